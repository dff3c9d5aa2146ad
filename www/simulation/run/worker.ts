/** The worker of one run. */
import { Simulation, type CaseSpec } from "omegalab";
import { serve, transfer } from "../../core/serve.ts";
import { buffersOf } from "./packedFrame.ts";
import { Recorder, type Move, type Update } from "./recorder.ts";

let recorder: Recorder;
let isStarted = false;

function send(update: Update): Update {
  return transfer(update, update.snapshots.flatMap(buffersOf));
}

function start(aCase: CaseSpec, holdAt: number | null) {
  const simulation = new Simulation(aCase);
  if (isStarted) recorder.simulation.free();
  [recorder, isStarted] = [new Recorder(simulation, holdAt), true];
  return { layout: simulation.layout(), grains: simulation.grains() };
}

const calls = {
  start,
  advance: (ms: number, snapshots: number) => send(recorder.advance(ms, snapshots)),
  capture: () => send(recorder.capture()),
  /** A solver cannot go back, but a case repeats exactly, so it is run again up to that row. */
  goTo(row: number, aCase: CaseSpec) {
    if (!isStarted) start(aCase, null);
    else if (row < recorder.lastRow)
      start(recorder.isByHand ? recorder.simulation.recordedCase() : aCase, null);
    recorder.skipTo(row);
  },
  steer: (moves: Move[], seconds: number) => send(recorder.steer(moves, seconds)),
};

export type RunCalls = typeof calls;

serve(calls);
