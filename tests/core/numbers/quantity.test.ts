import fc from "fast-check";
import { expect, test } from "vitest";
import { parseWithUnit } from "../../../src/core/numbers/parseQuantity.js";
import { formatWithUnit } from "../../../src/core/numbers/formatQuantity.js";
import { constrain, resolveSpinRange } from "../../../src/components/spin-box/spinRange.js";
import { parseText, formatValue } from "../../../src/components/spin-box/spinText.js";

test.each([
  [4.7e-6, "F", "4.7 µF"],
  [12_500, "Hz", "12.5 kHz"],
  [-0.05, "V", "-50 mV"],
  [-0, "V", "0 V"],
  [999_999.9, "Hz", "1 MHz"],
  [0.00099996, "s", "1 ms"],
  [1500, "dBm", "1500 dBm"],
  [0.5, "%", "0.5 %"],
  [0.5, "°", "0.5°"],
  [1200, "°C", "1200 °C"],
  [1500, "m²", "1500 m²"],
  [1500, "kg", "1500 kg"],
  [1500, "Pa", "1.5 kPa"],
  [1500, "m/s", "1.5 km/s"],
  [2.5e30, "V", "2.5e30 V"],
  [-Infinity, "dB", "-∞ dB"],
])("%d %s is written %s", (value, unit, text) => {
  expect(formatWithUnit(value, { unit }, 4, String)).toBe(text);
});

test("siPrefix turns the prefix off", () => {
  expect(formatWithUnit(12_500, { unit: "Hz", siPrefix: false }, 4, String)).toBe("12500 Hz");
});

test.each([
  ["4.7uF", "F", 4.7e-6],
  ["4.7 \u00b5F", "F", 4.7e-6],
  ["4.7 \u03bcF", "F", 4.7e-6],
  ["4.7u", "F", 4.7e-6],
  ["4.7uf", "F", 4.7e-6],
  ["4k7", "Ω", 4700],
  ["4k7 \u2126", "Ω", 4700],
  ["2 kOhm", "Ω", 2000],
  ["10K", "Ω", 10_000],
  ["10 khz", "Hz", 10_000],
  ["2 ghz", "Hz", 2e9],
  ["1,5 kHz", "Hz", 1500],
  ["2*1.5k", "Hz", 3000],
  ["2*1.5 kHz", "Hz", 3000],
  ["1 kHz + 500 Hz", "Hz", 1500],
  ["(1+2) kHz", "Hz", 3000],
  ["1/2 Hz", "Hz", 0.5],
  ["5e-3 MV", "V", 5000],
  ["4.7 KV", "V", 4700],
  ["-50mV", "V", -0.05],
  ["42", "V", 42],
  ["1E3", "V", 1000],
  ["5 m", "m", 5],
  ["5 mm", "m", 0.005],
  ["5 cm", "m", 0.05],
  ["5 K", "K", 5],
  ["5 m/s", "m/s", 5],
  ["-6 db", "dB", -6],
  ["5 mHz", "Hz", 0.005],
  ["5 MHz", "Hz", 5e6],
  ["5 mhz", "Hz", "ambiguous"],
  ["5 mS", "s", "ambiguous"],
  ["5 f", "F", "ambiguous"],
  ["1/2 kHz", "Hz", "ambiguous"],
  ["2024-01-05", "V", "ambiguous"],
  ["5 A", "V", "unreadable"],
  ["5 mA", "V", "unreadable"],
  ["5 x", "V", "unreadable"],
  ["5 xV", "V", "unreadable"],
  ["5 kkV", "V", "unreadable"],
  ["5 V V", "V", "unreadable"],
  ["5 eV", "V", "unreadable"],
  ["1E", "V", "unreadable"],
  ["1.2k3", "V", "unreadable"],
  ["5k", "dB", "unreadable"],
  ["5 dBm", "dB", "unreadable"],
  ["5 km²", "m²", "unreadable"],
  ["5{3}", "V", "unreadable"],
])("%j in %s is %s", (text, unit, reading) => {
  expect(parseWithUnit(text, unit, { decimal: ".", group: "," })).toBe(reading);
});

const LOCALES =
  `en-US en-IN de-DE de-CH fr-FR es-ES pt-BR it-IT sv-SE fi-FI pl-PL ru-RU tr-TR he-IL ar-EG fa-IR
  bn-BD my-MM ja-JP zh-u-nu-hanidec`.split(/\s+/);

test.each(LOCALES)("in %s, whatever a unit writes, it reads back", (locale) => {
  const options = fc.record({
    unit: fc.constantFrom(
      "V",
      "Hz",
      "F",
      "Ω",
      "m",
      "T",
      "K",
      "Pa",
      "eV",
      "mol",
      "m/s",
      "m²",
      "kg",
      "dB",
      "dB(A)",
      "%",
      "°",
      "°C",
      "",
    ),
    significantDigits: fc.integer({ min: 1, max: 15 }),
    siPrefix: fc.boolean(),
    useGrouping: fc.boolean(),
  });
  const values = fc
    .tuple(
      fc.double({ min: -9.99, max: 9.99, noNaN: true }),
      fc.integer({ min: -24, max: 24 }),
      fc.boolean(),
    )
    .map(
      ([digits, power, isRound]) =>
        (isRound ? Math.round(digits * 1000) / 1000 : digits) * 10 ** power,
    );
  fc.assert(
    fc.property(options, values, (given, number) => {
      const model = resolveSpinRange({ ...given, locale, base: 10, min: -Infinity, max: Infinity });
      const value = constrain(model, number);
      const text = formatValue(model, value);
      expect([text, parseText(model, text)]).toEqual([text, value]);
    }),
    { seed: 20261221, numRuns: 400 },
  );
});
