import { act, render, screen } from "@testing-library/react";
import { motionValue } from "framer-motion";
import { CapacityMeter, Gauge } from "knurl";
import { createRef, Profiler } from "react";
import { describe, expect, test, vi } from "vitest";
import { pointIn } from "../../support/input.js";

const meter = () => screen.getByRole("meter");
const part = (name) => meter().querySelector(`[class$="-${name}"]`);
const zones = [{ from: 12, color: "orange", label: "high" }];

describe.each(Object.entries({ CapacityMeter, Gauge }))("%s", (_, Meter) => {
  const element = (props) => (
    <Meter label="Supply" min={8} max={16} unit="V" showValue style={{ width: 240 }} {...props} />
  );

  test.each([null, NaN])("%s is no data: a dash, no fill and no needle", (value) => {
    vi.spyOn(console, "warn").mockImplementation(() => {});
    render(element({ value, zones }));
    expect([part("value").textContent, meter().ariaValueText]).toEqual(["–", "no data"]);
    expect([part("fill"), part("needle"), meter().dataset.noData]).toEqual([null, null, ""]);
  });

  test("off the scale, it gives a cue and the true number", () => {
    render(element({ value: 0.5 }));
    expect([part("value").textContent, meter().ariaValueText]).toEqual([
      "500 mV",
      "500 mV, below the scale",
    ]);
    expect([meter().ariaValueNow, meter().dataset.offScale, !!part("cue")]).toEqual([
      "8",
      "below",
      true,
    ]);
  });

  test("-Infinity is the bottom of the scale, and no fault", () => {
    render(element({ value: -Infinity, unit: "dB" }));
    expect([meter().ariaValueText, meter().ariaValueNow, part("cue")]).toEqual([
      "-∞ dB",
      "8",
      null,
    ]);
    expect(meter().outerHTML).not.toMatch(/NaN|Infinity/);
  });

  test("stale keeps the last value, and says so", () => {
    const view = render(element({ value: 12, stale: false }));
    const { height } = meter().getBoundingClientRect();
    view.rerender(element({ value: null, stale: true }));
    expect([meter().ariaValueText, part("status").textContent]).toEqual(["12 V, stale", "stale"]);
    expect(meter().getBoundingClientRect().height).toBe(height);
  });

  test("a zone and a target are shown, and spoken", () => {
    render(element({ value: 13, zones, target: 12.5 }));
    expect([meter().ariaValueText, part("status").textContent]).toEqual([
      "13 V, high, target 12.5 V",
      "high",
    ]);
    expect([!!part("zone"), !!part("target")]).toEqual([true, true]);
  });

  test("a MotionValue draws what a plain value does, with no render until its shape changes", () => {
    const value = motionValue(9);
    const onRender = vi.fn();
    const props = { zones, origin: 10, ...(Meter === CapacityMeter && { capacity: 15 }) };
    const live = (more) => (
      <Profiler id="live" onRender={onRender}>
        {element({ ...props, value, ...more })}
      </Profiler>
    );
    const [liveView, plainView] = [render(live()), render(element(props))];
    /** All that is seen or spoken. A shape with no length is neither. */
    const picture = ({ container }) =>
      [...container.querySelectorAll("*")]
        .filter(
          (one) =>
            !/^0%$/.test(one.getAttribute("width")) &&
            !(one.matches("[class$=stripes]") && one.x1.baseVal.value === one.x2.baseVal.value),
        )
        .map((one) =>
          [
            one.children.length || one.textContent,
            ...[...one.attributes].map(({ name, value }) => `${name}=${value}`).sort(),
          ]
            .join(" ")
            .replace(/^\d+ | data-glides=| style=transform:.*?;/g, ""),
        );
    const rendersFor = (...values) => {
      onRender.mockClear();
      for (const next of values) {
        act(() => value.set(next));
        plainView.rerender(element({ ...props, value: next }));
        expect(picture(liveView)).toEqual(picture(plainView));
      }
      return onRender.mock.calls.length;
    };
    expect(rendersFor(11, 13.25, 15.5, 8.5)).toBe(0);
    expect([rendersFor(null), rendersFor(7), rendersFor(13), rendersFor(9)]).toEqual([1, 1, 1, 0]);
    liveView.rerender(live());
    expect(rendersFor(13)).toBe(0);
  });

  test("a plain value that follows a MotionValue shows, even if that one began there", () => {
    const [value, ref] = [motionValue(9), createRef()];
    const view = render(element({ value, ref, zones }));
    act(() => value.set(15));
    view.rerender(element({ value: 9, ref, zones }));
    expect(ref.current).toBe(meter());
    const fresh = render(element({ value: 9, zones }));
    expect(view.container).toEqual(fresh.container);
  });

  test("a stale MotionValue keeps its last value", () => {
    const value = motionValue(9);
    render(element({ value, stale: true }));
    act(() => [12, null].forEach((next) => value.set(next)));
    expect(meter().ariaValueText).toBe("12 V, stale");
  });

  test("peakHold keeps the recent maximum, even one never rendered, and then stops its timer", () => {
    vi.useFakeTimers({ toFake: ["setTimeout", "clearTimeout", "performance"] });
    const value = motionValue(9);
    const peaks = [];
    render(
      element({
        value,
        peakHold: 1000,
        parts: { overlay: (_, { peakFraction }) => void peaks.push(peakFraction) },
      }),
    );
    const after = (milliseconds, ...values) => {
      act(() => vi.advanceTimersByTime(milliseconds));
      act(() => values.forEach((one) => value.set(one)));
      return peaks.at(-1);
    };
    expect([after(0, 16, 10), after(600, 14, 10), after(500), after(600)]).toEqual([
      1, 1, 0.75, 0.25,
    ]);
    expect([vi.getTimerCount(), !!part("peak")]).toEqual([0, true]);
  });
});

test("a vertical meter fills from its origin upwards, and can be 6 px wide", () => {
  render(
    <CapacityMeter
      aria-label="Level"
      orientation="vertical"
      ticks={0}
      min={-50}
      max={50}
      origin={0}
      value={25}
      style={{ width: 6, height: 200 }}
    />,
  );
  const [box, fill] = [meter(), part("fill")].map((one) => one.getBoundingClientRect());
  expect([box.width, fill.top - box.top, fill.bottom - box.top]).toEqual([6, 50, 100]);
  expect(fill.width).toBeCloseTo(4, 1);
});

test("a log meter gives each decade the same length", () => {
  render(
    <CapacityMeter
      aria-label="Level"
      scale="log"
      min={1}
      max={1000}
      value={10}
      ticks="auto"
      style={{ width: 300 }}
    />,
  );
  expect(part("fill").getBoundingClientRect().width).toBeCloseTo(100, 1);
  expect(pointIn(screen.getByText("100")).x - meter().getBoundingClientRect().left).toBeCloseTo(
    200,
    0,
  );
});
