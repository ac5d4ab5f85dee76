import { loadSvg } from "knurl";
import { expect, test } from "vitest";
import { cases } from "../fixtures/qt/svg-renderer.json";

function expectClose(actual, expected, tolerance, what) {
  for (const key of Object.keys(expected)) {
    expect(Math.abs(actual[key] - expected[key]), `${what} ${key}`).toBeLessThan(tolerance);
  }
}

test.each(cases.map((recorded, index) => [index, recorded]))(
  "measures file %i as QSvgRenderer does",
  async (_, { source, defaultSize, viewBox, exists, elements }) => {
    const renderer = await loadSvg(source);
    expect(renderer.defaultSize).toEqual(defaultSize);
    expect(renderer.viewBox).toEqual(viewBox);
    for (const id in exists) expect(renderer.elementExists(id), id).toBe(exists[id]);
    for (const [id, { bounds, transform }] of Object.entries(elements)) {
      const { a, b, c, d, e, f } = renderer.transformForElement(id);
      expectClose(renderer.boundsOnElement(id), bounds, 0.1, `bounds of ${id}`);
      expectClose([a, b, c, d, e, f], transform, 0.001, `transform of ${id}`);
    }
  },
);
