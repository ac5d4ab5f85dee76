import { act, render } from "@testing-library/react";
import { motionValue } from "framer-motion";
import { CapacityMeter, ThemeProvider } from "knurl";
import { expect, test, vi } from "vitest";
import { describeConformance } from "../../support/conformance.js";

describeConformance("CapacityMeter", {
  element: (props) => <CapacityMeter label="Disc" showValue value={95} capacity={90} {...props} />,
  className: "knurl-capacity-meter",
  textProp: "label",
  badProps: [{ value: NaN }, { min: NaN }, { max: -5 }, { capacity: NaN }, { ticks: -1 }],
  operate(root) {
    const boxOf = (name) =>
      root.querySelector(`.knurl-capacity-meter-${name}`).getBoundingClientRect();
    const [track, overflow] = [boxOf("track"), boxOf("overflow")];
    const along = (x) =>
      (root.matches(":dir(rtl)") ? track.right - x : x - track.left) / track.width;
    const ends = [along(overflow.left), along(overflow.right)].sort();
    expect(ends).toEqual([expect.closeTo(0.9, 2), expect.closeTo(0.95, 2)]);
    expect([
      root.ariaValueNow,
      root.querySelector(".knurl-capacity-meter-value").textContent,
    ]).toEqual(["95", "95"]);
    // The scale has labels only once the meter has measured itself.
    expect(root.querySelectorAll(".knurl-capacity-meter-tick-label").length).toBeGreaterThan(4);
  },
});

const meter = () => document.querySelector("[role=meter]");
const parts = (name) => [...document.querySelectorAll(`.knurl-capacity-meter-${name}`)];
const labels = () => parts("tick-label").map((label) => label.textContent);

/** Where each of these parts starts and ends, in px from the meter's left edge. */
function spans(name) {
  const origin = meter().getBoundingClientRect().left;
  return parts(name)
    .map((part) => part.getBoundingClientRect())
    .map(({ left, right }) => [Math.round(left - origin), Math.round(right - origin)]);
}

const disc = (props, width = 750) => (
  <div style={{ width }}>
    <CapacityMeter aria-label="Disc" max={750} capacity={700} {...props} />
  </div>
);

test("it fills its container's width, 30 px high", () => {
  render(disc({}));
  expect(meter().getBoundingClientRect()).toMatchObject({ width: 750, height: 30 });
});

test("each inner tick has a centred label", () => {
  render(disc({}));
  const values = [75, 150, 225, 300, 375, 450, 525, 600, 675];
  expect(labels()).toEqual(values.map(String));
  spans("tick-label").forEach(([left, right], index) =>
    expect(Math.abs((left + right) / 2 - values[index])).toBeLessThanOrEqual(1),
  );
});

test("725 overflows from 700 to 725, with stripes and spoken text", () => {
  render(disc({ value: 725 }));
  expect([spans("fill"), spans("overflow"), parts("stripes").length]).toEqual([
    [[0, 700]],
    [[700, 725]],
    1,
  ]);
  expect([meter().ariaValueText, meter().dataset.over]).toEqual(["725, over capacity", ""]);
});

test("a value at the capacity does not overflow", () => {
  render(disc({ value: 700 }));
  expect([spans("overflow"), meter().ariaValueText]).toEqual([[], "700"]);
});

test("a value past max fills the bar, and is still told in full", () => {
  render(
    <ThemeProvider locale="de" messages={{ overCapacity: (value) => `${value}, zu viel` }}>
      {disc({ value: 900.5 })}
    </ThemeProvider>,
  );
  expect([spans("overflow"), meter().ariaValueNow, meter().ariaValueText]).toEqual([
    [[700, 750]],
    "750",
    "900,5, zu viel",
  ]);
});

test("zones colour the bar from their thresholds, and the highest reached is spoken", () => {
  const zones = [
    { from: 500, color: "orange", label: "high" },
    { from: 200, color: "green" },
    { from: 650, color: "red" },
  ];
  render(disc({ value: 600, zones }));
  expect(spans("fill")).toEqual([
    [0, 200],
    [200, 500],
    [500, 600],
  ]);
  expect(
    parts("fill")
      .slice(1)
      .map((part) => part.getAttribute("fill")),
  ).toEqual(["green", "orange"]);
  expect(meter().ariaValueText).toBe("600, high");
});

test("ticks counts divisions, and labels have no rounding error", () => {
  const view = render(disc({ min: -0.3, max: 0.1, capacity: 0, ticks: 4 }));
  expect(labels()).toEqual(["-0.2", "-0.1", "0"]);
  view.rerender(disc({ ticks: 0 }));
  expect([labels(), parts("tick")]).toEqual([[], []]);
});

test.each([400, 250, 120])("labels thin out before they overlap at %d px", async (width) => {
  const format = (value) => `${value} MB`;
  const view = render(disc({ format }));
  view.rerender(disc({ format }, width));
  await expect.poll(() => labels().length).toBeLessThan(9);
  const edges = [0, ...spans("tick-label").flat(), width];
  expect(edges).toEqual(edges.toSorted((a, b) => a - b));
  expect(labels().length).toBeGreaterThan(0);
  expect(parts("tick")).toHaveLength(9);
});

test("labels are fitted to the width of the bar, which padding narrows", async () => {
  const format = (value) => `${value} MB`;
  render(disc({ format, style: { boxSizing: "border-box", paddingRight: 600 } }));
  await expect.poll(() => labels().length).toBeLessThan(3);
});

test("right to left, it fills from the right", () => {
  render(disc({ dir: "rtl", value: 300 }));
  expect(spans("fill")).toEqual([[450, 750]]);
});

test("it follows a MotionValue without rendering its parent", () => {
  const value = motionValue(100);
  const Parent = vi.fn(() => disc({ value }));
  render(<Parent />);
  act(() => value.set(400));
  expect(spans("fill")).toEqual([[0, 400]]);
  expect(Parent).toHaveBeenCalledOnce();
});
