import "./controls.css";
import "./surfaces.css";

export { Button, CopyButton } from "./Button.tsx";
export { Card, Fold, Note } from "./Card.tsx";
export { Checkbox, Segmented, Select, type Option } from "./choices.tsx";
export { download } from "./download.ts";
export { Miller } from "./Miller.tsx";
export { overbars } from "./overbars.ts";
export { FieldError, NumberField } from "./NumberField.tsx";
export { count, directionName, fixed, parseNumber, signed, significant } from "./numbers.ts";
export { LOAD_FAILURE, onDemand } from "./onDemand.tsx";
export { emptyField, LocalFields, refusedField, Results } from "./Results.tsx";
export { Slider } from "./Slider.tsx";
export { Sym, Term, VariantTag } from "./Sym.tsx";
export { Table, type Cell } from "./Table.tsx";
export { toCsv, type TableData } from "./tableText.ts";
export { Tabs } from "./Tabs.tsx";
