import { expect, test } from "vitest";
import {
  constrain,
  resolveSpinRange,
  stepFrom,
} from "../../../src/components/spin-box/spinRange.js";

const OPEN = { min: -Infinity, max: Infinity };

test("the defaults are Qt's", () => {
  expect(resolveSpinRange({})).toMatchObject({ min: 0, max: 99, step: 1, pageSteps: 10 });
  expect(resolveSpinRange({ decimals: 2 })).toMatchObject({ min: 0, max: 99.99, step: 1 });
});

test("the value and both ends round to the decimals, as in Qt", () => {
  const range = resolveSpinRange({ decimals: 2, min: -0.125, max: 2.555 });
  expect([range.min, range.max, constrain(range, 1.005), constrain(range, -0.001)]).toEqual([
    -0.13, 2.56, 1, 0,
  ]);
});

test("there may be up to 323 decimals", () => {
  const range = resolveSpinRange({ decimals: 999 });
  expect([
    range.decimals,
    constrain(range, 1.5e-300),
    stepFrom({ ...range, step: 0.2 }, 0.1, 1),
  ]).toEqual([323, 1.5e-300, 0.3]);
});

test("integers stay where they can be counted exactly", () => {
  const range = resolveSpinRange(OPEN);
  expect([constrain(range, 1e30), stepFrom(range, 2 ** 53 - 2, 1)]).toEqual([
    2 ** 53 - 1,
    2 ** 53 - 1,
  ]);
});

test("a step too small for the decimals still moves", () => {
  expect(stepFrom(resolveSpinRange({ decimals: 1, step: 0.01 }), 1, 1)).toBe(1.1);
});

test("wrapping stops at the end first, and never wraps to an infinite end", () => {
  const range = resolveSpinRange({ max: 20, wrapping: true });
  expect([stepFrom(range, 15, 10), stepFrom(range, 20, 10), stepFrom(range, 0, -1)]).toEqual([
    20, 0, 20,
  ]);
  expect(stepFrom(resolveSpinRange({ max: Infinity, wrapping: true }), 0, -1)).toBe(0);
});

test("as in Qt, a move from one end that spans a whole wrapping range lands on max", () => {
  const range = resolveSpinRange({ max: 20, wrapping: true });
  expect([stepFrom(range, 0, 30), stepFrom(range, 20, -30)]).toEqual([20, 20]);
});

test.each([
  [undefined, 1100, 1, 1200],
  [undefined, -1100, -1, -1200],
  [undefined, 99, 1, 100],
  [undefined, 100, -1, 99],
  [undefined, 1001, -1, 901],
  [undefined, 0, -1, -1],
  [3, 0.041, 1, 0.042],
  [3, 0, 1, 0.001],
  [3, 100.6, -1, 99.6],
  [3, 101, -1, 91],
  [3, -100, 1, -99],
])("with %s decimals, an adaptive step from %d by %d gives %d", (decimals, value, steps, next) => {
  expect(
    stepFrom(resolveSpinRange({ ...OPEN, decimals, stepType: "adaptive" }), value, steps),
  ).toBe(next);
});

test("a custom step is kept in range, and NaN from it changes nothing", () => {
  const range = resolveSpinRange({ stepBy: (value, steps) => value * 2 ** steps });
  expect([stepFrom(range, 16, 1), stepFrom(range, 64, 1), stepFrom(range, 16, NaN)]).toEqual([
    32, 99, 16,
  ]);
});
