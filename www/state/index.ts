export { isEmbedded, linkTo, navigate, route, type Destination } from "./address.ts";
export { caseError, draftCase, editCase, fieldAt, filledCase, setCase, validCase } from "./case.ts";
export { notice } from "./notice.ts";
export { fieldName, plainWords } from "./plainWords.ts";
export { attempt, concerns, type InputProblem, type Outcome } from "./problems.ts";
export { bound, defineSettings, setting, type Stored } from "./settings.ts";
