import { act, render, screen } from "@testing-library/react";
import { motionValue } from "framer-motion";
import { Field, Indicator, ThemeProvider } from "knurl";
import { generateSvg } from "knurl/export";
import { expect, test, vi } from "vitest";
import { describeConformance } from "../../support/conformance.js";
import { emulateMedia, nextFrame } from "../../support/input.js";

const lamp = () => screen.getByRole("img");
const WORDS = { onLabel: "Locked", offLabel: "Unlocked" };

describeConformance("Indicator", {
  element: (props) => <Indicator label="Lock" value blink {...WORDS} {...props} />,
  className: "knurl-indicator",
  textProp: "onLabel",
  badProps: [
    { value: "false" },
    { color: 5 },
    { parts: "none" },
    { offLabel: {} },
    { stale: "no" },
  ],
  operate(root) {
    const [picture, label] = ["svg", ".knurl-indicator-label"].map((selector) =>
      root.querySelector(selector).getBoundingClientRect(),
    );
    expect(picture.width).toBeGreaterThan(0);
    expect(picture.left < label.left).toBe(root.matches(":dir(ltr)"));
    expect(root.querySelector(".knurl-indicator-status").textContent).toBe("Locked");
  },
});

test.each([
  [{ value: true }, "Lock, on", "Lock"],
  [{ value: false, blink: true }, "Lock, off", "Lock"],
  [{ value: true, blink: true }, "Lock, on, blinking", "Lock"],
  [{}, "Lock, no data", "Lock"],
  [{ value: true, ...WORDS }, "Lock, Locked", "LockLocked"],
  [{ value: null, ...WORDS }, "Lock, no data", "Lockno data"],
  [{ value: true, stale: true, blink: true }, "Lock, on, stale", "Lockstale"],
])("%j is spoken as %j", (props, name, text) => {
  render(<Indicator label="Lock" {...props} />);
  expect(lamp()).toHaveAccessibleName(name);
  expect(lamp().textContent).toBe(text);
});

test("in a Field, its state follows the Field's label", () => {
  render(
    <Field label="Lock" description="Of the reference">
      <Indicator value={false} />
    </Field>,
  );
  expect(lamp()).toHaveAccessibleName("Lock off");
  expect(lamp()).toHaveAccessibleDescription("Of the reference");
});

test("its states differ by shape, and all take the same space", () => {
  const states = [true, false, null].flatMap((value) =>
    [false, true].map((stale) => (
      <Indicator key={`${value}${stale}`} {...{ value, stale }} {...WORDS} />
    )),
  );
  render(states);
  const lamps = screen.getAllByRole("img");
  const shapes = lamps.map((one) =>
    one.firstChild.innerHTML.replace(/ (fill|stroke)="[^"]*"/g, ""),
  );
  // With no data there is nothing to go stale, so those two look alike.
  expect(new Set(shapes).size).toBe(5);
  expect(new Set(lamps.map((one) => one.offsetWidth)).size).toBe(1);
});

test("a stale lamp keeps its last value when the data goes", () => {
  render(<Indicator label="Lock" value />).rerender(<Indicator label="Lock" value={null} stale />);
  expect(lamp()).toHaveAccessibleName("Lock, on, stale");
});

test("a stale lamp keeps the last value of a MotionValue, even one that was never rendered", () => {
  const value = motionValue(true);
  render(<Indicator label="Lock" value={value} stale />);
  act(() => [false, null].forEach((next) => value.set(next)));
  expect(lamp()).toHaveAccessibleName("Lock, off, stale");
});

test("a MotionValue changes it without rendering its parent", () => {
  const value = motionValue(false);
  const Parent = vi.fn(() => <Indicator label="Lock" value={value} />);
  render(<Parent />);
  act(() => value.set(true));
  expect([lamp().dataset.state, Parent.mock.calls.length]).toEqual(["on", 1]);
});

test("lamps blink in step, and have steady rays instead while motion is reduced", async () => {
  const first = render(<Indicator label="One" value blink />);
  await nextFrame();
  render(<Indicator label="Two" value blink />);
  const rays = getComputedStyle(first.container.querySelector(".knurl-indicator-rays"));
  const times = document.getAnimations().map((animation) => animation.currentTime);
  expect([times.length, new Set(times).size, rays.display]).toEqual([2, 1, "none"]);
  await emulateMedia({ reducedMotion: "reduce" });
  await expect.poll(() => document.getAnimations()).toEqual([]);
  expect(rays.display).not.toBe("none");
});

test("a theme gives it defaults, parts and words, on the page and in a file", async () => {
  const defaults = { Indicator: { stale: true, parts: { ring: { stroke: "#ff00ff" } } } };
  const scene = (
    <ThemeProvider defaults={defaults} messages={{ stale: "veraltet" }}>
      <Indicator label="Sperre" value />
    </ThemeProvider>
  );
  for (const markup of [render(scene).container.innerHTML, await generateSvg(scene)]) {
    expect(markup).toMatch(/#ff00ff.*>Sperre<.*>veraltet</s);
  }
});
