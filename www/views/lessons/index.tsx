import type { JSX } from "preact";
import { useEffect, useRef } from "preact/hooks";
import { route } from "../../state/index.ts";
import { LESSONS } from "./catalogue.ts";
import { Overview } from "./Overview.tsx";
import { Presentation } from "./Presentation.tsx";
import { Reading } from "./Reading.tsx";
import "./lessons.css";

/** #/lessons, #/lessons/3, and #/lessons/3/present/2 for that lesson's second slide. */
export default function Lessons(): JSX.Element {
  const [name, mode, slide] = route.value.rest as (string | undefined)[];
  const number = Number(name);
  useFreshStart(`${name}/${mode}`);
  if (!LESSONS[number]) return <Overview isLost={name !== undefined} />;
  return mode === "present" ? (
    <Presentation key={number} number={number} slide={slide} />
  ) : (
    <Reading key={number} number={number} />
  );
}

/** Another page of the view starts at its top, for the eye and for the keyboard. */
function useFreshStart(page: string): void {
  const shown = useRef(page);
  useEffect(() => {
    if (shown.current === page) return;
    shown.current = page;
    scrollTo(0, 0);
    document.querySelector("main")?.focus({ preventScroll: true });
  }, [page]);
}
