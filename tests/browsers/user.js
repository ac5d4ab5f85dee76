import assert from "node:assert/strict";
import { PNG } from "pngjs";
import { eventually } from "./eventually.js";

/** The things that a person does and sees, over any driver. Targets are CSS selectors. */
export function createUser(driver) {
  const { evaluate } = driver;
  const box = (selector) =>
    eventually(() =>
      evaluate((s) => document.querySelector(s).getBoundingClientRect().toJSON(), selector),
    );

  /** A point at fractions of an element's box. */
  async function point(selector, across = 0.5, down = 0.5) {
    const { x, y, width, height } = await box(selector);
    return { x: Math.round(x + width * across), y: Math.round(y + height * down) };
  }

  async function hold(from, whileHeld) {
    await driver.move(from);
    await driver.down();
    try {
      await whileHeld?.();
    } finally {
      await driver.up();
    }
  }

  /** Presses a key, or a chord such as "Control+a". */
  async function press(chord) {
    const keys = chord.split("+");
    for (const key of keys) await driver.keyDown(key);
    for (const key of keys.reverse()) await driver.keyUp(key);
  }

  const expect = (script, argument, expected) =>
    eventually(async () => assert.deepEqual(await evaluate(script, argument), expected));

  return {
    evaluate,
    box,
    point,
    hold,
    press,
    expect,
    move: driver.move,
    async click(selector, across, down) {
      // What slides in would be somewhere else by the time of the press.
      await box(selector);
      await expect(
        () =>
          document
            .getAnimations()
            .some((one) => one.playState === "running" && one.effect.getTiming().iterations === 1),
        null,
        false,
      );
      await hold(await point(selector, across, down));
    },
    drag: (from, ...path) =>
      hold(from, async () => {
        for (const next of path) await driver.move(next);
      }),
    async retype(text) {
      for (const key of ["Control+a", ...text]) await press(key);
    },
    expectText: (selector, text) =>
      expect((s) => document.querySelector(s)?.textContent ?? null, selector, text),
    expectCount: (selector, count) =>
      expect((s) => document.querySelectorAll(s).length, selector, count),
    expectStyle: (selector, property, value) =>
      expect(
        ([s, name]) => getComputedStyle(document.querySelector(s))[name],
        [selector, property],
        value,
      ),
    /** What the page's form would submit under a name. */
    expectValue: (name, ...values) =>
      expect((n) => new FormData(document.forms[0]).getAll(n).map(Number), name, values),
    expectFocus: (selector) => expect((s) => document.activeElement.matches(s), selector, true),
    /** What is really on the screen at a point. */
    expectColor: ({ x, y }, expected) =>
      eventually(async () => {
        const { data, width } = PNG.sync.read(await driver.screenshot());
        const start = (y * width + x) * 4;
        const actual = [...data.subarray(start, start + 3)];
        const isClose = actual.every((channel, index) => Math.abs(channel - expected[index]) < 24);
        assert.ok(isClose, `The pixel at ${x}, ${y} is ${actual}, not ${expected}.`);
      }),
  };
}
