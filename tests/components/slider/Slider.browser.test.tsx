import { render, renderHook } from "@testing-library/react";
import { Slider, ThemeProvider, useSlider } from "knurl";
import { describe, expect, test } from "vitest";
import { userEvent } from "vitest/browser";
import { describeConformance } from "../../support/conformance.js";
import { mouse, pointIn, touch } from "../../support/input.js";
import {
  BAD_RANGE_PROPS,
  controlIn,
  describeValueControl,
  press,
  recorder,
  valuesIn,
} from "../../support/valueControl.js";

const along = (fraction, root = document) =>
  pointIn(root.querySelector(".knurl-slider > svg"), fraction);
const thumbs = () => [...document.querySelectorAll("[role=slider]")];

describeConformance("Slider", {
  element: (props) => <Slider label="Level" showValue ticks marks={[0, 50, 100]} {...props} />,
  className: "knurl-slider",
  textProp: "label",
  badProps: [...BAD_RANGE_PROPS, { origin: NaN }, { ticks: -1 }],
  async operate(root) {
    const target = along(0.8, root);
    await mouse.drag(along(0.5, root), target);
    expect(controlIn(root).ariaValueNow).toBe(root.matches(":dir(rtl)") ? "20" : "80");
    expect(pointIn(controlIn(root)).x).toBeCloseTo(target.x, 0);
  },
});

describeValueControl("Slider", Slider, { notch: 3 });

test("it fills its container, and keeps a thumb at the end inside it", () => {
  const { container } = render(
    <div style={{ width: 300, display: "flex" }}>
      <Slider aria-label="Level" value={100} />
    </div>,
  );
  const thumb = document.querySelector(".knurl-slider-thumb").getBoundingClientRect();
  expect(
    Math.abs(container.firstChild.getBoundingClientRect().right - thumb.right),
  ).toBeLessThanOrEqual(1);
  expect(controlIn().getBoundingClientRect().width).toBeGreaterThanOrEqual(24);
});

test.each([
  [{}, 75],
  [{ invertedAppearance: true }, 25],
])("a vertical slider with %o reads a press near the top as %d", async (props, value) => {
  render(
    <Slider label="Level" showValue orientation="vertical" style={{ height: 260 }} {...props} />,
  );
  const point = pointIn(document.querySelector(".knurl-slider > svg"), 0.5, 0.25);
  await mouse.click(point);
  expect([controlIn().ariaOrientation, ...valuesIn()]).toEqual(["vertical", value]);
  expect(pointIn(controlIn()).y).toBeCloseTo(point.y, 0);
});

test("a thumb that is picked up off centre does not jump", async () => {
  render(<Slider aria-label="Level" max={1000} defaultValue={500.5} />);
  await mouse.click(pointIn(controlIn(), 0.9));
  expect(valuesIn()).toEqual([500.5]);
});

test("a click on the label focuses the thumb, and changes nothing", async () => {
  render(<Slider label="A long label for the level" defaultValue={50} />);
  await mouse.click(pointIn(document.querySelector(".knurl-slider-label"), 0.5, 0.3));
  expect(controlIn()).toHaveFocus();
  expect(valuesIn()).toEqual([50]);
});

test("the fill runs from the origin", () => {
  render(<Slider aria-label="Balance" min={-50} max={50} origin={0} value={-20} />);
  const fill = document.querySelector(".knurl-slider-fill");
  expect([fill.getAttribute("x1"), fill.getAttribute("x2")]).toEqual(["50%", "30%"]);
});

test.each([
  [{ ticks: 4 }, 5],
  [{ ticks: true }, 11],
  [{ ticks: true, max: 1e6 }, 101],
])("%o draws %d ticks", (props, count) => {
  render(<Slider aria-label="Level" {...props} />);
  expect(document.querySelectorAll(".knurl-slider-tick")).toHaveLength(count);
});

test("marks show their label or their formatted value, if they are in range", () => {
  render(
    <Slider
      aria-label="Level"
      format={(value) => `${value}%`}
      marks={[25, { value: 100, label: "Full" }, 120]}
    />,
  );
  expect(
    [...document.querySelectorAll(".knurl-slider-mark")].map((mark) => mark.textContent),
  ).toEqual(["25%", "Full"]);
});

test("right to left, the label stands at the right and is not mirrored", () => {
  const { container } = render(<Slider dir="rtl" label="Level" />);
  const label = document.querySelector(".knurl-slider-label");
  expect(label.getBoundingClientRect().right).toBeCloseTo(
    container.getBoundingClientRect().right,
    -1,
  );
  expect(label.closest("svg")).toBeNull();
});

test("right to left, the thumb goes the way that the arrow points", async () => {
  render(<Slider dir="rtl" label="Level" defaultValue={50} />);
  const before = pointIn(controlIn()).x;
  await press("{ArrowLeft}");
  expect(valuesIn()).toEqual([51]);
  expect(pointIn(controlIn()).x).toBeLessThan(before);
});

describe("with several thumbs", () => {
  test("each has a name of its own, and the others as its limits", () => {
    render(
      <ThemeProvider messages={{ thumb: (index) => ["von", "bis"][index] }}>
        <Slider label="Band" defaultValue={[80, 20]} />
      </ThemeProvider>,
    );
    expect(
      thumbs().map((thumb) => [
        thumb.ariaLabel,
        thumb.ariaValueMin,
        thumb.ariaValueNow,
        thumb.ariaValueMax,
      ]),
    ).toEqual([
      ["Band von", "0", "20", "80"],
      ["Band bis", "20", "80", "100"],
    ]);
  });

  test("a press takes the nearest, which stops at its neighbour", async () => {
    const { log, props } = recorder();
    render(<Slider label="Band" defaultValue={[20, 50, 80]} {...props} />);
    await mouse.drag(along(0.6), along(0.95));
    expect(log.at(-1)).toBe("commit 20,80,80 pointer");
    expect(thumbs()[1]).toHaveFocus();
  });

  test("keys move the focused one", async () => {
    render(<Slider label="Band" defaultValue={[20, 80]} />);
    await press("{End}");
    await userEvent.keyboard("{Tab}{PageUp}");
    expect(valuesIn()).toEqual([80, 90]);
  });

  test.each([
    [0.3, [30, 50]],
    [0.7, [50, 70]],
  ])("two that lie on one another part towards %d", async (fraction, values) => {
    render(<Slider label="Band" defaultValue={[50, 50]} />);
    await mouse.drag(along(0.5), along(fraction));
    expect(valuesIn()).toEqual(values);
  });

  test.each([true, false])("two fingers move two at once, with tracking %s", async (tracking) => {
    render(<Slider label="Band" defaultValue={[20, 80]} tracking={tracking} />);
    await touch.start(along(0.2));
    await touch.start(along(0.2), along(0.8));
    await touch.move(along(0.4), along(0.6));
    await touch.end();
    expect(valuesIn()).toEqual([40, 60]);
  });

  test("a form gets each under the one name", () => {
    render(
      <form>
        <Slider label="Band" name="band" defaultValue={[20, 80]} />
      </form>,
    );
    expect(new FormData(document.forms[0]).getAll("band")).toEqual(["20", "80"]);
  });
});

test.each([
  [{ value: 5, label: "Shown", "aria-label": "Gain" }, [undefined, undefined], ["Gain"]],
  [{ value: 5, "aria-labelledby": "name" }, [undefined, undefined], ["name"]],
  [{ value: [2, 8], label: "Band" }, ["group", "Band"], ["Band minimum", "Band maximum"]],
  [{ value: [2, 8], "aria-labelledby": "name" }, ["group", "name"], ["minimum", "maximum"]],
])("the hook names the group and the thumbs of %j", (options, group, names) => {
  const { rootProps, thumbs } = renderHook(() => useSlider(options)).result.current;
  const nameOf = (props) => props["aria-labelledby"] ?? props["aria-label"];
  expect([rootProps.role, nameOf(rootProps)]).toEqual(group);
  expect(thumbs.map(({ props }) => nameOf(props))).toEqual(names);
});

test("a range's readout is one text, which a test can find", () => {
  const view = render(<Slider label="Band" showValue defaultValue={[20, 80]} />);
  expect(view.getByText("20 – 80")).toHaveClass("knurl-slider-value");
});
