/** What a lesson is made of. `Reading` lays it out as a page, and `Presentation` as slides. */
import type { ComponentChildren } from "preact";
import type { Destination } from "../../state/index.ts";
import type { Controls } from "./settings.ts";

export interface Lesson {
  title: string;
  /** A line for the index, which must not give the answer away. */
  teaser: string;
  /** A hook. Until the answer is revealed, the figure and its readings must not show it. */
  useContent: (isRevealed: boolean) => Content;
}

export interface Content {
  opening: ComponentChildren;
  question: Question;
  /** The first explains the answer. Each is one slide. */
  passages: Passage[];
  figure: ComponentChildren;
  readings: (Reading | false)[];
  controls: ComponentChildren;
  /** The figure's present state in the full tool. */
  link: { label: string; to: () => Destination };
}

export interface Question {
  text: ComponentChildren;
  choices: { label: string; isRight: boolean }[];
}

export interface Passage {
  text: ComponentChildren;
  /** The state that the text speaks of, with a value for each of the lesson's controls. */
  shows: Controls;
}

/** A number or a word, set large above the figure. */
export interface Reading {
  label: ComponentChildren;
  value: ComponentChildren;
}
