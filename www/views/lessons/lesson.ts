/** What a lesson is made of. `Reading` lays it out as a page, and `Presentation` as slides. */
import type { ComponentChildren } from "preact";
import type { Destination } from "../../state/index.ts";
import type { Expected } from "./checkAnswer.ts";
import type { Controls } from "./settings.ts";

export interface Lesson {
  title: string;
  /** A line for the index, which must not give the answer away. */
  teaser: string;
  /** A hook. Until the answer is revealed, the figure and its readings must not show it. */
  useContent: (isRevealed: boolean) => Content;
  /** Keeps what the model says apart from what has been measured. */
  reality: () => Reality;
  exercises: () => [Exercise, Exercise];
}

export interface Content {
  opening: ComponentChildren;
  /** The state in which the lesson opens, where an earlier one would spoil it. */
  begins?: Controls;
  /** The state beside the last slides, on the real metal and the exercises. By default, the answer's. */
  ends?: Controls;
  question: Question;
  /** The first explains the answer. Each is one slide. */
  passages: Passage[];
  figure: ComponentChildren;
  readings: (Reading | false)[];
  /** The main one comes first: a phone shows the others only on request. */
  controls: ComponentChildren[];
  /** The figure's present state in the full tool. */
  link?: ToolLink;
}

export interface ToolLink {
  label: string;
  to: () => Destination;
}

export interface Question {
  text: ComponentChildren;
  /** Links hold a choice by its place in this list. */
  choices: Choice[];
}

export interface Choice {
  label: string;
  isRight: boolean;
  /** For a wrong choice: why it is tempting, and where it goes wrong. */
  reply?: string;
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

export interface Reality {
  model: ComponentChildren;
  real: ComponentChildren;
}

export interface Exercise extends Expected {
  text: ComponentChildren;
  /** The way to the answer, as a sentence that the answer completes. */
  working: string;
}
