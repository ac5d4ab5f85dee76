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
  [0.5, "in", "0.5 in"],
  [1013, "hPa", "1013 hPa"],
  [1500, "1/min", "1500 1/min"],
  [1500, "mmHg", "1500 mmHg"],
  [0.5, "ft/s", "0.5 ft/s"],
  [0.5, "t", "0.5 t"],
  [1500, "counts", "1500 counts"],
  [1500, "Nm³/h", "1500 Nm³/h"],
  [1500, "s-1", "1500 s-1"],
  [0.5, "L/min", "500 mL/min"],
  [0.5, "Vpp", "500 mVpp"],
  [1500, "Ohm", "1.5 kOhm"],
  [1500, "\u2126", "1.5 k\u2126"],
  [1500, "var", "1.5 kvar"],
  [1500, "bit/s", "1.5 kbit/s"],
  [0.002, "cd/m²", "2 mcd/m²"],
])("%d %s is written %s", (value, unit, text) => {
  expect(formatWithUnit(value, { unit }, 4, String)).toBe(text);
});

test("siPrefix turns the prefix off", () => {
  expect(formatWithUnit(12_500, { unit: "Hz", siPrefix: false }, 4, String)).toBe("12500 Hz");
});

test.each([
  ["psi", "1.5 kpsi"],
  ["counts", "1.5 kcounts"],
  ...["hPa", "kg", "ms", "mmHg", "KiB", "kcal", "dBm", "%", "m²", "1/min"].map((unit) => [
    unit,
    `1500 ${unit}`,
  ]),
])("with siPrefix passed as true, 1500 %s is written %s", (unit, text) => {
  expect(formatWithUnit(1500, { unit, siPrefix: true }, 4, String)).toBe(text);
});

test.each([
  ["4R7", "Ω", 4.7],
  ["4r7 Ω", "Ω", 4.7],
  ["R47", "Ω", 0.47],
  ["330R", "Ω", 330],
  ["330R", "Ohm", 330],
  ["2 kΩ", "Ohm", 2000],
  ["330R", "kΩ", 0.33],
  ["330R", "V", "unreadable"],
  ["3V3", "V", 3.3],
  ["-1v8", "V", -1.8],
  ["3V3", "mV", 3300],
  ["3V3", "A", "unreadable"],
  ["1.2V3", "V", "unreadable"],
  ["1.5 s", "ms", 1500],
  ["250 us", "ms", 0.25],
  ["1 s + 5 ms", "ms", 1005],
  ["5k", "ms", "unreadable"],
  ["1 kPa", "hPa", 10],
  ["500 g", "kg", 0.5],
  ["1 m²", "mm²", "unreadable"],
  ["5 min", "in", "unreadable"],
  ["5m", "ft", "unreadable"],
  ["\ufe635\ufe622", "V", -3],
  ["5\ufe6a", "%", 5],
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
