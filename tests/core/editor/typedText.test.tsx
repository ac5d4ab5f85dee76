// @vitest-environment jsdom
import { cleanup, fireEvent, render } from "@testing-library/react";
import fc from "fast-check";
import { Dial, DoubleSpinBox, Slider } from "knurl";
import { expect, test } from "vitest";

const POWERS = { µ: -6, m: -3, "": 0, k: 3, M: 6 };
const scaled = (digits, power) => Number(`${digits}e${power}`);

const cases = fc.record({
  unit: fc.constantFrom("V", "Hz", "bar", "Ω"),
  stepPower: fc.integer({ min: -6, max: 2 }),
  steps: fc.integer({ min: 10, max: 9e6 }),
  start: fc.double({ min: 0, max: 1, noNaN: true }),
  digits: fc.integer({ min: 0, max: 99_999_999 }),
  prefix: fc.option(fc.constantFrom(...Object.keys(POWERS))),
  keepsUnit: fc.boolean(),
});

test.each(Object.entries({ DoubleSpinBox, Dial, Slider }))(
  "a %s sends no value but a reading of the typed text, unless it says so",
  (_, Control) => {
    const property = fc.property(cases, (given) => {
      const { unit, stepPower, steps, start, digits, prefix, keepsUnit } = given;
      const sent = [];
      render(
        <Control
          aria-label="Level"
          unit={unit}
          step={scaled(1, stepPower)}
          max={scaled(steps, stepPower)}
          defaultValue={scaled(Math.round(steps * start ** 4), stepPower)}
          onValueChange={(value) => sent.push(value)}
        />,
      );
      fireEvent.keyDown(document.querySelector("[aria-valuenow]"), { key: "Enter" });
      const input = document.querySelector("input");
      const shownUnit = input.value.slice(input.value.indexOf(" "));
      const own = prefix === null ? `${digits}` : `${digits}${prefix}${unit}`;
      const value = keepsUnit ? own + shownUnit : own;
      fireEvent.input(input, { target: { value, selectionEnd: own.length } });
      fireEvent.keyDown(input, { key: "Enter" });

      const powers =
        prefix === null ? [0, POWERS[shownUnit.slice(1, -unit.length)]] : [POWERS[prefix]];
      const readings = powers.map((power) => scaled(digits, power));
      const message = document.querySelector("[role=alert]")?.textContent;
      if (/^(Limited|Rounded) to /.test(message)) return;
      expect(sent.filter((one) => !readings.includes(one))).toEqual([]);
      const shown = Number(document.querySelector("[aria-valuenow]").getAttribute("aria-valuenow"));
      expect(message ? sent : readings).toEqual(message ? [] : expect.arrayContaining([shown]));
    });
    fc.assert(property.afterEach(cleanup), { seed: 20261224, numRuns: 150 });
  },
);
