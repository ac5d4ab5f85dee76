// @vitest-environment jsdom
import { act, cleanup, fireEvent, render, renderHook, screen } from "@testing-library/react";
import fc from "fast-check";
import { Dial, DoubleSpinBox, Slider, Switch, useSetpoint } from "knurl";
import { StrictMode, useState } from "react";
import { afterEach, beforeEach, describe, expect, test, vi } from "vitest";

beforeEach(() => void vi.useFakeTimers());
afterEach(() => {
  cleanup();
  vi.useRealTimers();
});

const wait = (ms) => act(() => vi.advanceTimersByTimeAsync(ms));
const KEY = { reason: "keyboard" };

/** A setpoint whose device is played by the test, which settles each write and sends each report. */
function setUp(first = 10, options = {}, returnsPromise = true) {
  const writes = [];
  function write(value) {
    if (!returnsPromise) return void writes.push({ value });
    return new Promise((resolve, reject) => writes.push({ value, resolve, reject }));
  }
  const view = renderHook(({ confirmed }) => useSetpoint(confirmed, write, options), {
    initialProps: { confirmed: first },
    wrapper: StrictMode,
  });
  return {
    ...view,
    sent: () => writes.map(({ value }) => value),
    shown: () => [view.result.current.value, view.result.current.pending],
    error: () => view.result.current.error,
    set: (value) => act(() => view.result.current.set(value)),
    call: (name, ...args) => act(() => view.result.current.controlProps[name](...args)),
    report: (confirmed) => view.rerender({ confirmed }),
    resolve: (index, result) => act(async () => writes[index].resolve(result)),
    reject: (index, reason) => act(async () => writes[index].reject(reason)),
  };
}

describe("a request shows until the device answers", () => {
  test.each([25, 24.5])("with %d after the write has resolved", async (answer) => {
    const device = setUp();
    device.set(25);
    await device.resolve(0);
    expect(device.shown()).toEqual([25, true]);
    device.report(answer);
    expect([...device.shown(), vi.getTimerCount()]).toEqual([answer, false, 0]);
  });

  test.each([25, 24.5])("with %d before the write resolves", async (answer) => {
    const device = setUp();
    device.set(25);
    device.report(answer);
    await device.resolve(0);
    expect([...device.shown(), vi.getTimerCount()]).toEqual([answer, false, 0]);
  });

  test("by resolving with the value that it already had", async () => {
    const device = setUp();
    device.set(10.2);
    await device.resolve(0, 10);
    expect([...device.shown(), device.error()]).toEqual([10, false, undefined]);
  });
});

test("one write is in flight at a time, and only the newest request waits", async () => {
  const device = setUp();
  [11, 12, 13].forEach(device.set);
  device.report(11);
  expect([device.sent(), device.shown()]).toEqual([[11], [13, true]]);
  await device.resolve(0);
  expect(device.sent()).toEqual([11, 13]);
});

test.each([
  ["exactly", [20, 30], [20, 30]],
  ["rounded", [20.4, 30.4], [20, 30]],
  ["clamped", [40, 20], [25, 20]],
  ["on the way back to where it was", [20, 10], [20, 10]],
])(
  "an older write that is answered %s does not pull the value back",
  async (_, values, answers) => {
    const device = setUp(10, {}, false);
    device.set(values[0]);
    await wait(200);
    device.set(values[1]);
    await wait(200);
    device.report(answers[0]);
    await wait(200);
    expect(device.shown()).toEqual([values[1], true]);
    device.report(answers[1]);
    expect(device.shown()).toEqual([answers[1], false]);
  },
);

test.each([
  [new RangeError("Too high"), "Too high"],
  ["Busy", "Busy"],
  [{ message: "Locked" }, "Locked"],
  [undefined, "The device refused the value"],
])(
  "a rejection with %o brings the value back, with an error until the next request",
  async (reason, message) => {
    const device = setUp();
    device.set(25);
    await device.reject(0, reason);
    expect([...device.shown(), device.error().message]).toEqual([10, false, message]);
    device.set(12);
    expect(device.error()).toBeUndefined();
  },
);

test("a write that throws is a rejection", () => {
  const { result } = renderHook(() => useSetpoint(1, () => JSON.parse("{")));
  act(() => result.current.set(2));
  expect([result.current.value, result.current.error.name]).toEqual([1, "SyntaxError"]);
});

test("a timeout brings the value back, and its error goes if the device confirms after all", async () => {
  const device = setUp();
  device.set(25);
  await wait(4999);
  expect(device.shown()).toEqual([25, true]);
  await wait(1);
  expect([...device.shown(), device.error().name]).toEqual([10, false, "TimeoutError"]);
  device.report(25);
  expect([...device.shown(), device.error()]).toEqual([25, false, undefined]);
});

test("a write that hangs holds up the next only until the timeout", async () => {
  const device = setUp(10, { timeout: 1000 });
  [11, 12].forEach(device.set);
  await wait(1000);
  await device.reject(0, new Error("Too late"));
  expect([device.sent(), device.shown(), device.error()]).toEqual([
    [11, 12],
    [12, true],
    undefined,
  ]);
});

test.each([null, undefined])(
  "while the device's value is %s, the control keeps the last one",
  async (away) => {
    const device = setUp();
    device.report(away);
    expect([device.result.current.value, device.result.current.controlProps.value]).toEqual([
      away,
      10,
    ]);
    device.set(25);
    await device.resolve(0);
    device.report(10);
    expect(device.shown()).toEqual([25, true]);
  },
);

describe("a gesture", () => {
  test('with send "commit" is followed on screen and written once', () => {
    const device = setUp(10, { send: "commit" });
    [11, 12].forEach((value) => device.call("onValueChange", value, KEY));
    device.report(9);
    expect([device.sent(), device.shown()]).toEqual([[], [12, false]]);
    device.call("onValueCommit", 12, KEY);
    expect([device.sent(), device.shown()]).toEqual([[12], [12, true]]);
  });

  test.each([
    ["commit", []],
    ["change", [11, 10]],
  ])("that is cancelled with send %j leaves the device where it was", (send, sent) => {
    const device = setUp(10, { send }, false);
    device.call("onValueChange", 11, { reason: "pointer" });
    device.call("onValueChange", 10, { reason: "cancel" });
    sent.forEach(device.report);
    device.report(7);
    expect([device.sent(), device.shown()]).toEqual([sent, [7, false]]);
  });
});

test("after unmounting, the last request is still sent and no timer is left", async () => {
  const device = setUp();
  [11, 12].forEach(device.set);
  device.unmount();
  await device.resolve(0);
  expect([device.sent(), vi.getTimerCount()]).toEqual([[11, 12], 0]);
});

describe("controlProps", () => {
  function Panel({ Control, first, log }) {
    const [confirmed, setConfirmed] = useState(first);
    const { controlProps } = useSetpoint(confirmed, async (value) => {
      log.push(value);
      await new Promise((resolve) => setTimeout(resolve, 800));
      setConfirmed(value);
    });
    return <Control aria-label="Level" {...controlProps} />;
  }

  test.each([
    ["Dial", Dial, "slider"],
    ["Slider", Slider, "slider"],
    ["DoubleSpinBox", DoubleSpinBox, "spinbutton"],
  ])("lose no slow key press on a %s", async (_, Control, role) => {
    const log = [];
    render(<Panel Control={Control} first={10} log={log} />);
    for (let press = 1; press <= 5; press++) {
      fireEvent.keyDown(screen.getByRole(role), { key: "ArrowUp" });
      fireEvent.keyUp(screen.getByRole(role), { key: "ArrowUp" });
      await wait(500);
      expect(screen.getByRole(role).getAttribute("aria-valuenow")).toBe(String(10 + press));
    }
    await wait(2000);
    expect(log.at(-1)).toBe(15);
  });

  test.each([false, null])("drive a Switch whose device starts as %s", async (first) => {
    const log = [];
    render(<Panel Control={Switch} first={first} log={log} />);
    const input = screen.getByRole("switch");
    fireEvent.click(input);
    expect([input.checked, input.getAttribute("aria-busy")]).toEqual([true, "true"]);
    await wait(800);
    expect([input.checked, input.getAttribute("aria-busy"), log]).toEqual([true, null, [true]]);
  });
});

test("against any device, no request is lost, no writes overlap, and it ends on the device's value", async () => {
  const devices = fc.record({
    latencies: fc.array(fc.integer({ min: 0, max: 1500 }), { minLength: 1, maxLength: 4 }),
    reportLag: fc.constantFrom(0, 0, 30, 700),
    grain: fc.constantFrom(1, 1, 5),
    limit: fc.constantFrom(100, 20),
    refusesFrom: fc.constantFrom(100, 25),
    resolvesWithValue: fc.boolean(),
  });
  const steps = fc.array(
    fc.record({
      action: fc.oneof({ weight: 5, arbitrary: fc.nat(30) }, fc.constantFrom("drop", "return")),
      pause: fc.constantFrom(0, 20, 300, 900, 6000),
    }),
    { minLength: 1, maxLength: 10 },
  );
  const property = fc.asyncProperty(devices, steps, async (spec, script) => {
    const device = { value: 0, isAway: false, busy: 0, mostBusy: 0, writes: [] };
    const shown = [];
    let report;
    async function write(value) {
      const latency = spec.latencies[device.writes.push(value) % spec.latencies.length];
      device.mostBusy = Math.max(device.mostBusy, ++device.busy);
      await new Promise((resolve) => setTimeout(resolve, latency));
      device.busy--;
      if (device.isAway || value >= spec.refusesFrom) throw new Error("Refused");
      const taken = Math.min(spec.limit, Math.round(value / spec.grain) * spec.grain);
      device.value = taken;
      if (spec.reportLag === 0) report(taken);
      else setTimeout(() => report(device.isAway ? null : taken), spec.reportLag);
      return spec.resolvesWithValue ? taken : undefined;
    }
    const { result, unmount } = renderHook(
      () => {
        const [confirmed, setConfirmed] = useState(0);
        report = setConfirmed;
        const setpoint = useSetpoint(confirmed, write);
        shown.push(setpoint.value);
        return setpoint;
      },
      { wrapper: StrictMode },
    );
    // Each timer runs in a batch of its own, so that every report is rendered.
    async function pass(ms) {
      let isOver = false;
      setTimeout(() => (isOver = true), ms);
      while (!isOver) await act(() => vi.advanceTimersToNextTimerAsync());
    }
    const isFaithful =
      spec.grain === 1 &&
      spec.limit + spec.refusesFrom === 200 &&
      script.every(({ action }) => action !== "drop");

    let last;
    for (const { action, pause } of [...script, { action: "return", pause: 20_000 }]) {
      if (typeof action === "number") {
        last = action;
        shown.length = 0;
        act(() => result.current.set(action));
        expect(result.current.value).toBe(action);
      } else if (device.isAway !== (action === "drop")) {
        device.isAway = action === "drop";
        act(() => report(device.isAway ? null : device.value));
      }
      await pass(pause);
      if (isFaithful && last !== undefined)
        expect([...new Set(shown)].filter((one) => one !== last)).toEqual([]);
    }
    expect(device.writes.at(-1)).toBe(last);
    expect(device.mostBusy).toBeLessThanOrEqual(1);
    expect(result.current).toMatchObject({ value: device.value, pending: false });
    if (isFaithful) expect(result.current.error).toBeUndefined();
    expect(vi.getTimerCount()).toBe(0);
    unmount();
  });
  await fc.assert(property, { seed: 20261224, numRuns: 300 });
});
