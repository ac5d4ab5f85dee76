import { expect, test } from "vitest";
import { keepInView, MAX_ZOOM, viewportOf, zoomed } from "../../src/diagram/zoom/camera.js";

const rect = (x, y, width, height) => ({ x, y, width, height });
const layout = {
  box: { width: 400, height: 100 },
  natural: { width: 20, height: 20 },
  viewBox: rect(10, 0, 50, 50),
  fit: "contain",
  preserveAspectRatio: "",
};

test.each([
  [{}, rect(-65, 0, 200, 50)],
  [{ fit: "cover" }, rect(10, 18.75, 50, 12.5)],
  [{ fit: "fill", preserveAspectRatio: "none" }, rect(10, 0, 50, 50)],
  [{ natural: { width: 40, height: 10 }, preserveAspectRatio: "xMinYMid" }, rect(10, 0, 200, 50)],
])("at home, the view is all that the box shows: %j", (more, home) => {
  expect(viewportOf({ ...layout, ...more }).home).toEqual(home);
});

test("zoom stops at its limits, and all the way out is home", () => {
  const viewport = viewportOf(layout);
  const closest = zoomed(viewport, viewport.home, 1e9, { x: 0.5, y: 0.1 });
  expect(closest.width).toBe(200 / MAX_ZOOM);
  expect(keepInView(viewport, zoomed(viewport, closest, 1e-9, { x: 1, y: 1 }))).toEqual(
    viewport.home,
  );
});

test("a picture that covers its box can be panned to its edge, and no further", () => {
  const viewport = viewportOf({ ...layout, fit: "cover" });
  expect(keepInView(viewport, { ...viewport.home, x: 99, y: -99 })).toEqual(rect(10, 0, 50, 12.5));
});
