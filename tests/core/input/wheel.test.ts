import { afterEach, expect, test, vi } from "vitest";
import { followWheel } from "../../../src/core/input/wheel.js";

const MODES = { DOM_DELTA_PIXEL: 0, DOM_DELTA_LINE: 1, DOM_DELTA_PAGE: 2 };

afterEach(() => void vi.useRealTimers());

function notchesOf(events, pause) {
  vi.useFakeTimers();
  const target = new EventTarget();
  let total = 0;
  const stop = followWheel(
    target,
    () => false,
    (notches) => (total -= notches),
    vi.fn(),
  );
  for (const event of events) {
    target.dispatchEvent(Object.assign(new Event("wheel"), MODES, { deltaMode: 0 }, event));
    vi.advanceTimersByTime(pause);
  }
  stop();
  return total;
}

test.each([
  ["Windows", { deltaY: 100, wheelDeltaY: -120 }],
  ["Windows at 110% zoom", { deltaY: 90.909, wheelDeltaY: -120 }],
  ["Windows set to six lines, at 110% zoom", { deltaY: 181.818, wheelDeltaY: -120 }],
  ["Linux", { deltaY: 120 }],
  ["older Linux", { deltaY: 53 }],
  ["Qt WebEngine", { deltaY: 60, wheelDeltaY: -120 }],
  ["macOS", { deltaY: 4.000244140625 }],
  ["macOS, as it is often quoted", { deltaY: 4.000244 }],
  ["Firefox", { deltaY: 3, deltaMode: 1 }],
  ["Firefox on macOS", { deltaY: 1, deltaMode: 1 }],
])("on %s, ten notches are ten, slow or fast", (_, event) => {
  const events = Array(10).fill(event);
  expect([notchesOf(events, 500), notchesOf(events, 20)]).toEqual([10, 10]);
});

test("one event can hold several notches", () => {
  expect([240, 300, -360].map((deltaY) => notchesOf([{ deltaY }], 0))).toEqual([2, 3, -3]);
});

test("a trackpad's deltas add up, even those that are as large as a notch", () => {
  const swipe = [4, 4, 12, 40, 53, 120, 53, 14].map((deltaY) => ({
    deltaY,
    wheelDeltaY: -3 * deltaY,
  }));
  expect([notchesOf(swipe.slice(0, 4), 16), notchesOf(swipe, 16)]).toEqual([0, 3]);
});
