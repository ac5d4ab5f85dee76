import fc from "fast-check";
import { expect, test } from "vitest";
import { arrange } from "../../../src/components/modals/layout.js";

const stack = (x, y, ...heights) => ({
  placement: { x, y },
  items: heights.map((height) => ({ width: 300, height })),
});
const tops = (stacks, width) => arrange(stacks, { width, height: 600 }).map((box) => box.top);

test("stacks in different columns leave each other alone", () => {
  expect(tops([stack(0, 0, 500), stack(1, 0.5, 100)], 1000)).toEqual([0, 250]);
});

test("the centre stack moves aside for a tall stack above or below it", () => {
  expect(tops([stack(0, 0, 400), stack(0, 0.5, 100)], 1000)).toEqual([0, 416]);
  expect(tops([stack(0, 1, 400), stack(0, 0.5, 100)], 1000)).toEqual([84, 200]);
});

test("no two boxes overlap, and they stay in the area whenever one column would fit", () => {
  const fraction = fc.integer({ min: 0, max: 4 }).map((quarters) => quarters / 4);
  const heights = fc.array(fc.integer({ min: 20, max: 200 }), { minLength: 1, maxLength: 4 });
  const stacks = fc.array(fc.tuple(fraction, fraction, heights), { maxLength: 9 });
  const property = fc.property(stacks, fc.integer({ min: 300, max: 1400 }), (given, width) => {
    const boxes = arrange(
      given.map(([x, y, sizes]) => stack(x, y, ...sizes)),
      { width, height: 600 },
    );
    const fits = boxes.reduce((sum, box) => sum + box.height + 16, -16) <= 600;
    boxes.forEach((a, index) => {
      expect(a.top).toBeGreaterThanOrEqual(0);
      if (fits) expect(a.top + a.height).toBeLessThanOrEqual(600);
      const touches = (b) =>
        Math.abs(a.left - b.left) < 300 &&
        a.top < b.top + b.height + 16 &&
        b.top < a.top + a.height + 16;
      expect(boxes.slice(index + 1).filter(touches)).toEqual([]);
    });
  });
  fc.assert(property, { seed: 4, numRuns: 300 });
});
