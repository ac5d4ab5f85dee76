import { act, render } from "@testing-library/react";
import fc from "fast-check";
import { motionValue } from "framer-motion";
import { CapacityMeter, Gauge } from "knurl";
import { describe, expect, test, vi } from "vitest";

const rootIn = (view) => view.container.firstElementChild;
const useFakeClock = () =>
  vi.useFakeTimers({ toFake: ["setTimeout", "clearTimeout", "performance"] });

/** What is seen and spoken. A fill with no length is neither, and only a plain value glides. */
const pictureOf = (view) =>
  [...view.container.querySelectorAll("*")]
    .filter((element) => !element.matches("[class$=fill][width='0%']"))
    .map((element) => [
      element.children.length === 0 ? element.textContent : "",
      ...[...element.attributes]
        .filter(({ name }) => !["data-glides", "style"].includes(name))
        .map(({ name, value }) => `${name}=${value}`)
        .sort(),
    ])
    .join("\n");

describe.each(Object.entries({ CapacityMeter, Gauge }))("%s", (_, Meter) => {
  const element = (props) => (
    <Meter aria-label="Level" showValue style={{ width: 240 }} {...props} />
  );

  test("keeps the last painted value as its stale one when it renders again", () => {
    const value = motionValue(10);
    const view = render(element({ value }));
    act(() => value.set(90));
    view.rerender(element({ value, stale: true }));
    act(() => value.set(null));
    view.rerender(element({ value, stale: true, max: 200 }));
    expect(rootIn(view).ariaValueText).toBe("90, stale");
  });

  test.each([2 ** 31, 1e12, Infinity])("holds a peak for a peakHold of %d", (peakHold) => {
    useFakeClock();
    let peak;
    const parts = { overlay: (_, state) => void (peak = state.peakFraction) };
    const view = render(element({ value: 90, peakHold, parts }));
    view.rerender(element({ value: 10, peakHold, parts }));
    act(() => vi.advanceTimersByTime(2 ** 31 - 10));
    expect(peak).toBe(0.9);
    act(() => vi.advanceTimersByTime(20));
    expect(peak).toBe(peakHold === 2 ** 31 ? 0.1 : 0.9);
  });

  test("shows the same for a MotionValue and for numbers, and keeps its root, whatever happens", () => {
    useFakeClock();
    const zones = [{ from: 60, color: "orange", label: "high" }];
    const steps = fc.oneof(
      {
        weight: 4,
        arbitrary: fc.record({ value: fc.constantFrom(null, 5, 40, 88.88, 95, -123456) }),
      },
      fc.record({ wait: fc.constantFrom(300, 800) }),
      fc.record({ stale: fc.boolean() }),
      fc.record({ max: fc.constantFrom(100, 200) }),
      fc.record({ peakHold: fc.constantFrom(0, 500, 1000) }),
      fc.record({ isLive: fc.boolean() }),
    );
    const property = fc.property(fc.array(steps, { minLength: 8, maxLength: 25 }), (script) => {
      const live = motionValue(5);
      let props = { value: 5, isLive: true, stale: false, peakHold: 1000, zones };
      if (Meter === CapacityMeter) props.capacity = 80;
      const plain = ({ isLive, ...rest }) => element(rest);
      const mixed = () => plain({ ...props, value: props.isLive ? live : props.value });
      const [actual, expected] = [render(mixed()), render(plain(props))];
      const root = rootIn(actual);
      try {
        for (const { wait = 0, ...change } of script) {
          props = { ...props, ...change };
          act(() => void (live.set(props.value), vi.advanceTimersByTime(wait)));
          if (!wait && !(props.isLive && "value" in change)) actual.rerender(mixed());
          expected.rerender(plain(props));
          expect(pictureOf(actual)).toEqual(pictureOf(expected));
          expect(rootIn(actual)).toBe(root);
        }
      } finally {
        [actual, expected].forEach((view) => view.unmount());
      }
    });
    fc.assert(property, { seed: 20261224, numRuns: 25 });
  });
});

test("a live meter has an overflow part only while it is over its capacity", () => {
  const value = motionValue(10);
  const view = render(<CapacityMeter aria-label="Disc" capacity={80} value={value} />);
  const count = () => view.container.querySelectorAll("[class$=overflow], [class$=stripes]").length;
  const counts = [count()];
  for (const next of [90, 20, null, 95, 5]) {
    act(() => value.set(next));
    counts.push(count());
  }
  expect(counts).toEqual([0, 2, 0, 0, 2, 0]);
});

test("a zone holds its `from` only if it is inclusive", () => {
  const spoken = (inclusive) => {
    const zones = [{ from: 1, color: "red", label: "tripped", inclusive }];
    return rootIn(render(<Gauge aria-label="State" max={2} value={1} zones={zones} />))
      .ariaValueText;
  };
  expect([spoken(false), spoken(true)]).toEqual(["1", "1, tripped"]);
});

test.each([750, 1000])("751 in a capacity of 750 and a max of %d is seen and said", (max) => {
  const zones = [{ from: 700, color: "orange", label: "nearly full" }];
  const props = { max, zones, capacity: 750, showValue: true, style: { width: 240 } };
  const root = rootIn(render(<CapacityMeter aria-label="Disc" value={751} {...props} />));
  expect(root.querySelector("[class$=status]").textContent).toBe("over capacity");
  expect(root.querySelector("[class$=overflow]").getBoundingClientRect().width).toBeGreaterThan(4);
});
