import { expect, test } from "vitest";
import { resolveSpinRange } from "../../../src/components/spin-box/spinRange.js";
import { numberSpanIn, parseText } from "../../../src/components/spin-box/spinText.js";
import { numberSpan, parseTypedText } from "../../../src/core/numbers/typedQuantity.js";

test.each([
  ["5 mV", "V", "5"],
  ["-1,5 V", "V", "-1,5"],
  ["5 mm", "m", "5"],
  ["5 m", "m", "5"],
  ["5 ms", "ms", "5"],
  ["45°", "°", "45"],
  ["1.5 k", "", "1.5"],
  ["2.5e30 V", "V", "2.5e30"],
  ["1500 1/min", "1/min", "1500"],
  ["٥ mV", "V", "٥"],
  ["Off", "V", "Off"],
  ["-∞ dB", "dB", "-∞ dB"],
  ["12", undefined, "12"],
])("the number in %j with the unit %j is %j", (text, unit, number) => {
  expect(text.slice(...numberSpan(text, { unit }))).toBe(number);
});

const SUPPLY = { unit: "V", min: 0, max: 30 };
const RADIO = { unit: "Hz", min: 9000, max: 6e9 };

test.each([
  ["50 mV", "5 mV", SUPPLY, 0.05],
  ["20 mV", "5 mV", SUPPLY, 0.02],
  ["20", "5 mV", SUPPLY, 20],
  ["50", "5 mV", SUPPLY, 0.05],
  ["50000 mV", "5 mV", SUPPLY, "out-of-range"],
  ["50000", "5 mV", SUPPLY, "out-of-range"],
  ["2 V mV", "5 mV", SUPPLY, 2],
  ["3V3 mV", "5 mV", SUPPLY, 3.3],
  ["2k mV", "5 mV", SUPPLY, 2000],
  ["2m V", "5 V", SUPPLY, 0.002],
  ["2 mV", "5 V", SUPPLY, 0.002],
  ["50 V", "5 V", SUPPLY, 50],
  ["50 V", "5 mV", SUPPLY, 50],
  ["5+2 mV", "5 mV", SUPPLY, 0.007],
  ["1V+2 mV", "5 mV", SUPPLY, "ambiguous"],
  ["2 A mV", "5 mV", SUPPLY, "unreadable"],
  ["1e mV", "5 mV", SUPPLY, "unreadable"],
  [" mV", "5 mV", SUPPLY, "empty"],
  ["101", "100 MHz", RADIO, 101e6],
  ["50000 MHz", "100 MHz", RADIO, 50_000],
  ["50000 MHz", "100 MHz", { ...RADIO, wasReplaced: true }, 5e10],
  ["50000", "100 MHz", { ...RADIO, fixedPrefix: "M" }, 5e10],
  ["1G MHz", "100 MHz", { ...RADIO, fixedPrefix: "M" }, 1e9],
  ["1.5 s ms", "20 ms", { unit: "ms", min: 0, max: 5000 }, 1500],
])("%j typed over %j with %j is %s", (typed, shownText, options, reading) => {
  expect(parseTypedText(typed, options, { decimal: "." }, { ...options, shownText })).toBe(reading);
});

test("a spin box's own prefix, suffix, special text and empty value work with a kept unit", () => {
  const around = { prefix: "Out: ", suffix: " DC", specialValueText: "Off", allowEmpty: true };
  const model = resolveSpinRange({ ...SUPPLY, ...around, locale: "en-US", base: 10 });
  const shownText = "Out: 5 mV DC";
  const read = (number) => parseText(model, `Out: ${number} mV DC`, { shownText });
  expect(numberSpanIn(model, shownText)).toEqual([5, 6]);
  expect(["50", "2 V", "off", ""].map(read)).toEqual([0.05, 2, 0, null]);
});
