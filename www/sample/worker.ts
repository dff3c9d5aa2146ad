/** Reads textures and measured runs, and fits the runs, off the page's thread. */
import { fit, fractionCurve, read, readMeasurement, texture } from "omegalab";
import type {
  CaseSpec,
  FitOptions,
  MeasurementOptions,
  MeasurementSpec,
  TextureOptions,
} from "omegalab";
import { serve } from "../core/serve.ts";
import { candidates, HEAD_BYTES } from "./drop/candidates.ts";

async function bytesOf(content: Blob): Promise<Uint8Array> {
  return new Uint8Array(await content.arrayBuffer());
}

const calls = {
  texture: async (content: Blob, options: TextureOptions) =>
    texture(await bytesOf(content), options),
  run: async (content: Blob, options: MeasurementOptions) =>
    readMeasurement(await bytesOf(content), options),
  fit(run: MeasurementSpec, aCase: CaseSpec, options: FitOptions) {
    const report = fit(run, aCase, { ...options, allow_plateau: true });
    const { points, hydrostatic_start } = fractionCurve(report.case);
    return { report, curve: points, start: hydrostatic_start };
  },
  async identify(file: File) {
    const head = await bytesOf(file.slice(0, HEAD_BYTES));
    return candidates(head, file.size > HEAD_BYTES, { read, readMeasurement, texture });
  },
};

export type SampleCalls = typeof calls;
serve(calls);
