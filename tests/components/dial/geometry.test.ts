import { describe, expect, test } from "vitest";
import { dialLayout, handleLayout } from "../../../src/components/dial/geometry.js";
import { locateOnDial } from "../../../src/components/dial/locate.js";
import { resolveRange } from "../../../src/core/range/range.js";

function layoutOf(options, fraction = 0) {
  const range = resolveRange(options);
  const layout = dialLayout(range);
  return { ...layout, ...handleLayout(range, layout, { fraction, text: "" }) };
}

function locator(options, fraction = 0.5) {
  const locate = locateOnDial(resolveRange(options), layoutOf(options, fraction));
  return (degrees, shiftKey = false) => {
    const radians = (degrees * Math.PI) / 180;
    return locate({ x: 0.5 + Math.sin(radians) / 2, y: 0.5 - Math.cos(radians) / 2, shiftKey });
  };
}

test("the sweep is 300 degrees with the gap at the bottom", () => {
  expect(layoutOf({}, 0.5)).toMatchObject({ startAngle: 210, sweep: 300, angle: 360 });
});

test("a wrapping dial starts at the bottom, and its ends are a step apart", () => {
  expect(layoutOf({ max: 359, wrapping: true }, 1)).toMatchObject({
    startAngle: 180,
    sweep: 360,
    angle: 539,
  });
});

test("an inverted wrapping dial still has min at the bottom", () => {
  expect(layoutOf({ max: 359, wrapping: true, invertedAppearance: true }).originAngle % 360).toBe(
    180,
  );
});

test("the value arc starts at the origin", () => {
  expect(layoutOf({ min: -50, max: 50, origin: 0 }).originAngle).toBe(360);
});

describe("notches", () => {
  test.each([
    [{ size: 400 }, 1],
    [{ size: 50 }, 3],
    [{ size: 100, notchTarget: 26 }, 10],
    [{ size: 100, max: 1, step: 0.01, notchTarget: 8 }, 0.03],
  ])("with %o lie %d apart", (options, notchSize) => {
    expect(layoutOf(options).notchSize).toBe(notchSize);
  });

  test("are uniform, and major at page steps", () => {
    const { notches } = layoutOf({ max: 20, notchesVisible: true });
    expect(notches.map(({ angle }) => Math.round(angle))).toEqual(
      Array.from({ length: 21 }, (_, index) => 210 + 15 * index),
    );
    expect(notches.flatMap(({ major }, index) => (major ? [index] : []))).toEqual([0, 10, 20]);
  });

  test("of a range of a million are no more than fit", () => {
    expect(layoutOf({ size: 100, max: 1e6, notchesVisible: true }).notches).toHaveLength(71);
  });
});

describe("a pointer", () => {
  test("in the gap goes to the nearer end", () => {
    expect(locator({})(179)).toBeGreaterThan(1);
    expect(locator({})(181)).toBeLessThan(0);
  });

  test("follows startAngle and sweep", () => {
    expect(locator({ startAngle: -90, sweep: 180 })(45)).toBeCloseTo(0.75);
  });

  test("moves ten times finer with Shift, and does not jump when Shift is let go", () => {
    const locate = locator({});
    locate(0);
    expect(locate(30, true)).toBeCloseTo(0.51);
    expect(locate(60)).toBeCloseTo(0.61);
  });
});
