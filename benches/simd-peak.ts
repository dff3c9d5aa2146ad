import binaryen from "binaryen";
import type { Browser } from "playwright-core";

const CHAINS = 12;
const LANES = 4;
const ROUNDS = 3e7;

/** The f32 GFLOP/s of one core in this browser, at its best. */
export async function simdPeak(browser: Browser): Promise<number> {
  const page = await browser.newPage();
  const milliseconds = await page.evaluate(
    async ([bytes, rounds]) => {
      const { instance } = await WebAssembly.instantiate(new Uint8Array(bytes));
      const spin = instance.exports.spin as (rounds: number, one: number) => number;
      const tries = Array.from({ length: 10 }, () => {
        const began = performance.now();
        spin(rounds, 1);
        return performance.now() - began;
      });
      return Math.min(...tries);
    },
    [[...spinner()], ROUNDS] as const,
  );
  await page.close();
  return (CHAINS * LANES * ROUNDS) / milliseconds / 1e6;
}

/**
 * A module whose `spin(rounds, 1)` does all the f32 arithmetic that simd128 allows: independent
 * chains, half multiplying and half adding. There is no fused multiply-add without relaxed SIMD.
 */
function spinner(): Uint8Array {
  const each = (line: (chain: number) => string): string =>
    Array.from({ length: CHAINS }, (_, chain) => line(chain)).join("\n");
  const module = binaryen.parseText(`(module
    (func (export "spin") (param $rounds i32) (param $one f32) (result f32) (local $k v128)
      ${each((i) => `(local $${i}c v128)`)}
      (local.set $k (f32x4.splat (local.get $one)))
      ${each((i) => `(local.set $${i}c (f32x4.splat (f32.const ${i + 2})))`)}
      (loop $again
        ${each((i) => `(local.set $${i}c (f32x4.${i % 2 ? "add" : "mul"} (local.get $${i}c) (local.get $k)))`)}
        (br_if $again (local.tee $rounds (i32.sub (local.get $rounds) (i32.const 1)))))
      ${each((i) => `(local.set $k (f32x4.add (local.get $k) (local.get $${i}c)))`)}
      (f32x4.extract_lane 0 (local.get $k))))`);
  module.setFeatures(binaryen.Features.SIMD128);
  return module.emitBinary();
}
