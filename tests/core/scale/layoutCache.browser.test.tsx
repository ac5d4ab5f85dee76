import { render } from "@testing-library/react";
import { CapacityMeter, Dial, Gauge, Slider, useDial } from "knurl";
import { Profiler } from "react";
import { describe, expect, test, vi } from "vitest";
import { nextFrame } from "../../support/input.js";

const labelsIn = (view) =>
  [...view.container.querySelectorAll("[class$=tick-label]")].map((label) => label.textContent);

describe.each(Object.entries({ Dial, Slider, Gauge, CapacityMeter }))("%s", (name, Widget) => {
  const isMeter = /Gauge|Meter/.test(name);
  const element = (value, props) => (
    <Widget
      label="Level"
      value={value}
      ticks="auto"
      showValue
      style={{ width: 240 }}
      {...(isMeter ? { zones: [{ from: 80, color: "red" }] } : { marks: [{ value: 33 }] })}
      {...props}
    />
  );

  test("does not lay its scale out again for a new value, with its lists and format inline", () => {
    const toFraction = vi.fn((value) => value / 100);
    const scale = { toFraction, fromFraction: (fraction) => fraction * 100 };
    const view = render(element(10, { scale, format: (value) => `${value}%` }));
    const callsToLayOut = toFraction.mock.calls.length;
    toFraction.mockClear();
    view.rerender(element(20, { scale, format: (value) => `${value}%` }));
    expect(callsToLayOut).toBeGreaterThan(30);
    expect(toFraction.mock.calls.length).toBeLessThan(6);
  });

  test("relabels its scale when an inline format gives new text", () => {
    const view = render(element(10, { format: (value) => `${value}C` }));
    view.rerender(element(10, { format: (value) => (value === 100 ? "hot" : `${value}C`) }));
    expect(labelsIn(view).at(-1)).toBe("hot");
  });

  test("gives a static part that is a function each new value", () => {
    const parts = { "tick-label": (props, { fraction }) => <text {...props}>{fraction}</text> };
    const view = render(element(10, { parts }));
    view.rerender(element(20, { parts }));
    expect(labelsIn(view)[0]).toBe("0.2");
  });

  test("renders at most twice as it mounts, and shares one ResizeObserver", async () => {
    const [onRender, observe] = [vi.fn(), vi.spyOn(ResizeObserver.prototype, "observe")];
    render(
      <Profiler id="panel" onRender={onRender}>
        {element(10)}
        {element(20)}
      </Profiler>,
    );
    await nextFrame();
    await nextFrame();
    expect([onRender.mock.calls.length, new Set(observe.mock.contexts).size]).toEqual([2, 1]);
  });
});

test("a dial of the size that it assumed renders once", async () => {
  const onRender = vi.fn();
  render(
    <Profiler id="dial" onRender={onRender}>
      <Dial label="Level" ticks="auto" showValue />
    </Profiler>,
  );
  await nextFrame();
  await nextFrame();
  expect(onRender).toHaveBeenCalledOnce();
});

test("useDial gives the same labels until the range changes", () => {
  const seen = new Set();
  const Knob = (props) => void seen.add(useDial({ marks: [0, 50], ...props }).labels);
  const view = render(<Knob value={1} />);
  view.rerender(<Knob value={2} />);
  view.rerender(<Knob value={2} max={60} />);
  expect(seen.size).toBe(2);
});
