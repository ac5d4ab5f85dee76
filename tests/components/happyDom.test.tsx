// @vitest-environment happy-dom
import { cleanup, render } from "@testing-library/react";
import { afterEach, expect, test } from "vitest";
import { CapacityMeter, Dial, Gauge, Slider } from "../../src/index.js";

afterEach(cleanup);

// In happy-dom an SVG element has no clientWidth, though the window has a ResizeObserver.
test.each([
  ["Dial", Dial],
  ["Slider", Slider],
  ["CapacityMeter", CapacityMeter],
  ["Gauge", Gauge],
])("a %s draws its scale where elements cannot be measured", (_, Widget) => {
  const { container } = render(<Widget label="Level" value={40} min={0} max={100} ticks="auto" />);
  expect(container.innerHTML).not.toContain("NaN");
  expect(container.textContent).toContain("100");
});
