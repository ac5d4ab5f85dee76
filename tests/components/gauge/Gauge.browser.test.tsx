import { act, render, screen } from "@testing-library/react";
import { motionValue, spring } from "framer-motion";
import { Gauge } from "knurl";
import { expect, test } from "vitest";
import { describeConformance } from "../../support/conformance.js";
import { emulateMedia, nextFrame, pointIn } from "../../support/input.js";
import { textFaults } from "../../support/textFaults.js";

describeConformance("Gauge", {
  element: (props) => (
    <Gauge
      label="Pressure"
      value={62}
      target={50}
      {...props}
      style={{ width: 200, ...props.style }}
    />
  ),
  className: "knurl-gauge",
  textProp: "label",
  badProps: [
    { min: NaN },
    { max: -5 },
    { sweep: 0 },
    { startAngle: NaN },
    { ticks: -1 },
    { target: NaN },
    { peakHold: NaN },
    { significantDigits: 0, unit: "V" },
  ],
  operate(root) {
    const [needle, hub] = ["needle", "hub"].map((name) =>
      pointIn(root.querySelector(`.knurl-gauge-${name}`)),
    );
    const degrees = (Math.atan2(needle.x - hub.x, hub.y - needle.y) * 180) / Math.PI;
    // The sweep is 270 degrees about the top, and it is not mirrored right to left.
    expect(Math.abs(degrees - (0.62 - 0.5) * 270)).toBeLessThan(3);
    expect([root.ariaValueNow, root.querySelector(".knurl-gauge-value").textContent]).toEqual([
      "62",
      "62",
    ]);
    expect(root.querySelectorAll(".knurl-gauge-tick-label").length).toBeGreaterThan(2);
  },
});

const gauge = () => screen.getByRole("meter");
const needle = () => document.querySelector(".knurl-gauge-needle");
const half = (props) => <Gauge aria-label="Level" sweep={180} style={{ width: 300 }} {...props} />;

test("it is fluid, and a half gauge is about half as high", () => {
  render(half({ value: 50 }));
  const { width, height } = gauge().getBoundingClientRect();
  expect(width).toBe(300);
  expect(height / width).toBeCloseTo(0.55, 1);
});

test("the needle stops at the end of the scale", () => {
  render(half({ value: 250 }));
  expect([needle().getAttribute("transform"), gauge().ariaValueText]).toEqual([
    "rotate(90)",
    "250, above the scale",
  ]);
});

test("the needle glides the long way round, and the text does not lag", async () => {
  const view = render(half({ value: 0, sweep: 270 }));
  await nextFrame();
  view.rerender(half({ value: 100, sweep: 270 }));
  expect(document.querySelector(".knurl-gauge-value")).toHaveTextContent("100");
  const [glide] = needle().getAnimations();
  glide.pause();
  glide.currentTime = 100;
  expect(pointIn(needle()).y).toBeLessThan(
    pointIn(document.querySelector(".knurl-gauge-hub")).y - 30,
  );
});

test("nothing glides under reduced motion, or for a MotionValue", async () => {
  const value = motionValue(0);
  const view = render(half({ value }));
  await nextFrame();
  act(() => value.set(100));
  expect(gauge().getAnimations({ subtree: true })).toEqual([]);
  await emulateMedia({ reducedMotion: "reduce" });
  view.rerender(half({ value: 20 }));
  expect(gauge().getAnimations({ subtree: true })).toEqual([]);
});

test("a small gauge sets its labels closer before it gives up an end", () => {
  render(<Gauge aria-label="Output" max={30} value={12} style={{ width: 80 }} />);
  const labels = [...document.querySelectorAll(".knurl-gauge-tick-label")];
  expect(labels.map((label) => label.textContent)).toEqual(["0", "10", "20", "30"]);
});

test("the arc variant has no needle", () => {
  render(half({ value: 50, variant: "arc" }));
  expect([needle(), !!document.querySelector(".knurl-gauge-fill")]).toEqual([null, true]);
});

test.each(["100%", "200%"])(
  "at %s text, no size or shape has text that collides or strays",
  async (fontSize) => {
    const shapes = [
      {},
      { sweep: 180 },
      { sweep: 90, startAngle: 0 },
      { sweep: 360 },
      { sweep: 120 },
      { sweep: 200, startAngle: 45 },
      { sweep: 320 },
    ];
    const ranges = [
      { value: 62 },
      { min: -1500, max: 1500, value: -1234.5, unit: "mbar" },
      { min: 20, max: 2e4, scale: "log", unit: "Hz", value: 999.9 },
    ];
    const all = [80, 160, 400].flatMap((width) =>
      shapes.flatMap((shape) =>
        ["needle", "arc"].flatMap((variant) =>
          ranges.map((range) => ({ ...shape, ...range, variant, style: { width } })),
        ),
      ),
    );
    const { container } = render(
      all.map((props, index) => (
        <Gauge key={index} aria-label={JSON.stringify(props)} {...props} />
      )),
    );
    expect(await textFaults(container, fontSize)).toEqual([]);
  },
);

test("the documented spring reaches 99% in 300 ms, as a VU meter does", () => {
  const motion = spring({ keyframes: [0, 100], stiffness: 182.25, damping: 21.87 });
  expect(motion.next(300).value).toBeCloseTo(99, 0);
});
