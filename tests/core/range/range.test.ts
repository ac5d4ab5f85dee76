import fc from "fast-check";
import { describe, expect, test, vi } from "vitest";
import { resolveRange } from "../../../src/core/range/range.js";
import {
  constrain,
  fromFraction,
  snap,
  stepFrom,
  toFraction,
} from "../../../src/core/range/stops.js";
import { withThumb } from "../../../src/core/value/values.js";

const RUNS = { seed: 20261221, numRuns: 3000 };

/** Ranges made of whole thousandths, so that integers can judge the floating-point results. */
const ranges = fc
  .record({
    low: fc.integer({ min: -5_000_000, max: 5_000_000 }),
    span: fc.integer({ min: 0, max: 2_000_000 }),
    stride: fc.oneof(fc.constantFrom(1, 10, 100, 250, 1000), fc.integer({ min: 1, max: 50_000 })),
    wrapping: fc.boolean(),
    invertedAppearance: fc.boolean(),
  })
  .map(({ low, span, stride, ...rest }) => ({
    low,
    stride,
    range: resolveRange({
      min: low / 1000,
      max: (low + span) / 1000,
      step: stride / 1000,
      ...rest,
    }),
  }));

const moves = fc.oneof(
  fc
    .integer({ min: -300, max: 300 })
    .filter(Boolean)
    .map((steps) => (range, value) => stepFrom(range, value, steps)),
  fc
    .double({ min: -1, max: 2, noNaN: true })
    .map((fraction) => (range) => fromFraction(range, fraction)),
  fc.double({ noNaN: true }).map((value) => (range) => snap(range, value)),
);

describe("for any range", () => {
  test("every move lands in range, on a step or at an end, with no rounding error", () => {
    fc.assert(
      fc.property(ranges, fc.array(moves, { minLength: 1 }), ({ range, low, stride }, sequence) => {
        let value = range.min;
        for (const move of sequence) {
          value = move(range, value);
          const thousandths = Math.round(value * 1000);
          expect(value).toBeGreaterThanOrEqual(range.min);
          expect(value).toBeLessThanOrEqual(range.max);
          expect(value).toBe(thousandths / 1000 + 0);
          expect(value === range.max || (thousandths - low) % stride === 0).toBe(true);
        }
      }),
      RUNS,
    );
  });

  test("a stop is found again where it is drawn", () => {
    fc.assert(
      fc.property(ranges, moves, ({ range }, move) => {
        const stop = move(range, range.min);
        expect(fromFraction(range, toFraction(range, stop))).toBe(stop);
      }),
      RUNS,
    );
  });

  test("a step down undoes a step up", () => {
    fc.assert(
      fc.property(ranges, moves, ({ range }, move) => {
        const stop = move(range, range.min);
        fc.pre(range.wrapping || stop < range.max);
        expect(stepFrom(range, stepFrom(range, stop, 1), -1)).toBe(stop);
      }),
      RUNS,
    );
  });
});

test("three steps of 0.1 give 0.3, and come to a plain 0 from -0.3", () => {
  expect(stepFrom(resolveRange({ step: 0.1 }), 0, 3)).toBe(0.3);
  expect(stepFrom(resolveRange({ min: -0.3, step: 0.1 }), -0.3, 3)).toBe(0);
});

test("small steps far from zero neither stick nor skip", () => {
  const range = resolveRange({ min: 1e9, max: 2e9, step: 0.001 });
  let value = range.min;
  for (let count = 0; count < 1000; count++) value = stepFrom(range, value, 1);
  expect(value).toBe(1e9 + 1);
});

test("a max between two steps is a stop of its own", () => {
  const range = resolveRange({ max: 10, step: 3, wrapping: true });
  expect([stepFrom(range, 9, 1), stepFrom(range, 10, 1), stepFrom(range, 10, -1)]).toEqual([
    10, 0, 9,
  ]);
  expect([snap(range, 9.4), snap(range, 9.6)]).toEqual([9, 10]);
});

test("from between two stops, a step goes to the next one", () => {
  const range = resolveRange({ step: 5 });
  expect([stepFrom(range, 7, 1), stepFrom(range, 7, -1)]).toEqual([10, 5]);
});

test("if max is below min, min is the only value", () => {
  vi.spyOn(console, "warn").mockImplementation(() => {});
  const range = resolveRange({ min: 5, max: 1, wrapping: true });
  expect([
    constrain(range, 3),
    stepFrom(range, 5, 1),
    fromFraction(range, 1),
    toFraction(range, 5),
  ]).toEqual([5, 5, 5, 0]);
});

test("a log scale gives each decade the same length", () => {
  const range = resolveRange({ min: 20, max: 20_000, scale: "log" });
  expect([1 / 3, 2 / 3, 1].map((fraction) => fromFraction(range, fraction))).toEqual([
    200, 2000, 20_000,
  ]);
});

test("a custom scale that gives NaN still leaves a valid value and place", () => {
  const range = resolveRange({ min: 1, scale: { toFraction: () => NaN, fromFraction: () => NaN } });
  expect([toFraction(range, 50), fromFraction(range, 0.5)]).toEqual([0, 1]);
});

test("the default text stops a few digits below the step", () => {
  expect(resolveRange({}).format(100 / 3)).toBe("33.333");
  expect(resolveRange({ step: 1e-6 }).format(0.000123)).toBe("0.000123");
});

test("a thumb stops at its neighbours", () => {
  expect([withThumb([10, 20, 30], 1, 99), withThumb([10, 20, 30], 1, 0)]).toEqual([
    [10, 30, 30],
    [10, 10, 30],
  ]);
});
