/** The worker of one run. */
import { Simulation, type CaseSpec } from "omegalab";
import { serve, transfer } from "../../core/serve.ts";
import { buffersOf } from "./packedFrame.ts";
import { Recorder, type Update } from "./recorder.ts";

let simulation: Simulation;
let recorder: Recorder;

function send(update: Update): Update {
  return transfer(update, update.snapshots.flatMap(buffersOf));
}

const calls = {
  start(aCase: CaseSpec, holdAt: number | null) {
    simulation = new Simulation(aCase);
    recorder = new Recorder(simulation, holdAt);
    return { layout: simulation.layout(), grains: simulation.grains() };
  },
  advance: (ms: number, snapshots: number) => send(recorder.advance(ms, snapshots)),
  capture: () => send(recorder.capture()),
  hold: (on: boolean) => simulation.hold(on),
};

export type RunCalls = typeof calls;

serve(calls);
