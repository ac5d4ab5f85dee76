// @vitest-environment jsdom
import { act, cleanup, fireEvent, render } from "@testing-library/react";
import fc from "fast-check";
import { Dial, DoubleSpinBox, Slider, SpinBox } from "knurl";
import { useRef, useState } from "react";
import { afterEach, beforeEach, describe, expect, test, vi } from "vitest";

beforeEach(() => {
  vi.useFakeTimers({ toFake: ["setTimeout", "clearTimeout", "performance"] });
  // jsdom has no pointer events and no layout. Every box is 200 px square.
  vi.stubGlobal(
    "PointerEvent",
    class extends MouseEvent {
      pointerId = 1;
    },
  );
  vi.spyOn(Element.prototype, "getBoundingClientRect").mockReturnValue(new DOMRect(0, 0, 200, 200));
});
afterEach(() => {
  cleanup();
  vi.useRealTimers();
  vi.unstubAllGlobals();
});

const PARENTS = {
  prompt: (set, value) => set(value),
  late: (set, value) => setTimeout(() => set(value), 100),
  debounced(set, value, timer) {
    clearTimeout(timer.current);
    timer.current = setTimeout(() => set(value), 150);
  },
  refusing: (set, value) => value <= 55 && set(value),
  rounding: (set, value) => set(Math.round(value / 5) * 5),
};

const wait = (milliseconds) => act(() => vi.advanceTimersByTime(milliseconds));
const control = () => document.querySelector("[aria-valuenow]");
const shown = () => Number(control().getAttribute("aria-valuenow"));

function setUp(Control, answer) {
  const seen = { changes: [], commits: [], max: 100, held: 50 };
  function Parent({ max }) {
    const [value, setValue] = useState(50);
    const timer = useRef();
    const set = (next) => setValue((seen.held = next));
    return (
      <Control
        aria-label="Level"
        max={max}
        value={value}
        onValueChange={(next) => {
          seen.changes.push({ value: next, max: seen.max });
          answer(set, next, timer);
        }}
        onValueCommit={(next) => seen.commits.push({ value: next, max: seen.max })}
      />
    );
  }
  const view = render(<Parent max={100} />);
  act(() => control().focus());
  const setMax = (max) => view.rerender(<Parent max={(seen.max = max)} />);
  return { seen, setMax };
}

/** Each gesture calls `between` after each of its inputs, and says how far the input should step. */
const GESTURES = {
  key({ direction, count }, between) {
    const key = direction > 0 ? "ArrowUp" : "ArrowDown";
    for (let index = 0; index < count; index++) {
      fireEvent.keyDown(control(), { key, code: key, repeat: index > 0 });
      between({ steps: direction });
    }
    fireEvent.keyUp(control(), { key, code: key });
  },
  wheel({ direction, count }, between) {
    for (let index = 0; index < count; index++) {
      fireEvent.wheel(control(), { deltaY: -100 * direction });
      between({ steps: direction * (control().localName === "input" ? 1 : 3) });
    }
    wait(210);
  },
  point({ direction, count, target }, between) {
    const button = document.querySelector(
      direction > 0 ? "[aria-label=Increase]" : "[aria-label=Decrease]",
    );
    const surface = button ?? document.querySelector("svg");
    const at = (index) => ({ clientX: (target * 2 + index * 17) % 200, clientY: 20 });
    fireEvent.pointerDown(surface, at(0));
    between(button ? { steps: direction } : { isAbsolute: true });
    for (let index = 1; !button && index < count; index++) {
      fireEvent.pointerMove(surface, at(index));
      between({ isAbsolute: true });
    }
    fireEvent.pointerUp(surface, at(count - 1));
  },
};

const scripts = fc.array(
  fc.record({
    kind: fc.constantFrom("key", "wheel", "point", "type"),
    direction: fc.constantFrom(1, -1),
    count: fc.integer({ min: 1, max: 6 }),
    target: fc.integer({ min: 0, max: 100 }),
    pause: fc.constantFrom(0, 30, 120, 700),
    maxBefore: fc.option(fc.integer({ min: 30, max: 100 }), { freq: 2 }),
    maxDuring: fc.option(fc.integer({ min: 30, max: 100 }), { freq: 2 }),
  }),
  { minLength: 1, maxLength: 7 },
);

describe.each(Object.entries({ Dial, Slider, SpinBox, DoubleSpinBox }))("%s", (_, Control) => {
  test.each(Object.keys(PARENTS))("with a %s parent", (name) => {
    const accepts = ["prompt", "late", "debounced"].includes(name);
    const play = (script) => {
      const { seen, setMax } = setUp(Control, PARENTS[name]);
      const last = () => seen.changes.at(-1)?.value ?? 50;
      let expected = 50;
      let heading = 0;

      for (const gesture of script) {
        const isTyped = gesture.kind === "type" && control().localName === "input";
        // A turn right behind a late parent looks just like one behind a refusing parent.
        wait(gesture.direction === heading ? gesture.pause : 700);
        if (gesture.maxBefore) setMax(gesture.maxBefore);
        const before = { changes: seen.changes.length, commits: seen.commits.length };
        let hasPointed = false;
        heading = gesture.direction;

        const between = ({ steps, isAbsolute }) => {
          const from = Math.min(expected, seen.max);
          const stepped = Math.max(0, Math.min(seen.max, from + steps));
          if (isAbsolute) [expected, heading, hasPointed] = [last(), 0, true];
          else if (stepped !== from) expected = stepped;
          if (accepts) expect(Math.min(last(), seen.max)).toBe(Math.min(expected, seen.max));
          expect(shown()).toBe(Math.min(seen.held, seen.max));
          wait(30);
          if (gesture.maxDuring) setMax(gesture.maxDuring);
        };
        if (isTyped) {
          fireEvent.change(control(), { target: { value: `${gesture.target}.0` } });
          if (gesture.maxDuring) setMax(gesture.maxDuring);
          fireEvent.keyDown(control(), { key: "Enter" });
          [expected, heading] = [Math.min(gesture.target, seen.max), 0];
          if (accepts) expect(Math.min(last(), seen.max)).toBe(expected);
        } else {
          (GESTURES[gesture.kind] ?? GESTURES.key)(gesture, between);
        }

        const hasChanged = seen.changes.length > before.changes;
        expect(seen.commits.length - before.commits).toBe(hasChanged || hasPointed ? 1 : 0);
        if (hasChanged && name !== "refusing") expect(seen.commits.at(-1).value).toBe(last());
        expected = last();
      }

      wait(1000);
      expect(
        [...seen.changes, ...seen.commits].filter(({ value, max }) => value < 0 || value > max),
      ).toEqual([]);
      if (accepts) expect(shown()).toBe(Math.min(expected, seen.max));
    };
    fc.assert(fc.property(scripts, play).afterEach(cleanup), {
      seed: Number(process.env.SEED ?? 20261221),
      numRuns: Number(process.env.RUNS ?? 25),
    });
  });
});
