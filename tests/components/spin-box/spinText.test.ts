import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { constrain, resolveSpinRange } from "../../../src/components/spin-box/spinRange.js";
import { parseText, formatValue } from "../../../src/components/spin-box/spinText.js";

const LOCALES =
  `en-US en-IN en-ZA de-DE de-CH de-AT fr-FR fr-CH fr-CA es-ES es-MX pt-BR pt-PT it-IT nl-NL sv-SE nb-NO
  fi-FI da-DK pl-PL cs-CZ hu-HU ru-RU uk-UA tr-TR el-GR he-IL ar-EG ar-MA fa-IR ur-IN hi-IN mr-IN bn-BD ne-NP my-MM
  th-TH-u-nu-thai ja-JP ko-KR zh-CN vi-VN id-ID`.split(/\s+/);
const SEED = 20261221;

const modelOf = (options = {}) =>
  resolveSpinRange({
    locale: "en-US",
    base: 10,
    decimals: 6,
    min: -Infinity,
    max: Infinity,
    ...options,
  });
const read = (text, options) => parseText(modelOf(options), text);

describe("text with one reading gives it in every locale", () => {
  test.each([
    ["11,11", 11.11],
    ["5.5", 5.5],
    ["0,123", 0.123],
    ["1234,567", 1234.567],
    ["1,2345", 1.2345],
    ["1.234,56", 1234.56],
    ["1,234.56", 1234.56],
    ["1 234,56", 1234.56],
    ["1\u202f234,56", 1234.56],
    ["1'234.56", 1234.56],
    ["1’234.56", 1234.56],
    ["1,234,567", 1234567],
    ["1.234.567", 1234567],
    ["12,34,567", 1234567],
    ["1 234", 1234],
    ["1.234,567", 1234.567],
    ["−5", -5],
    ["–5", -5],
    ["+5", 5],
    ["- 5", -5],
    [".5", 0.5],
    [",5", 0.5],
    ["5.", 5],
    ["-0", 0],
    ["1e3", 1000],
    ["1.5E-2", 0.015],
    ["42\t", 42],
    [" 42\r\n", 42],
    ["\u200e-42", -42],
    ["１２．５", 12.5],
    ["ー１２。５", -12.5],
    ["١٢٫٥", 12.5],
    ["١٫٢٣٤", 1.234],
    ["۱٬۲۳۴", 1234],
    ["𝟙𝟚", 12],
    ["2*(3+4)", 14],
    ["1920/2", 960],
    ["2^10", 1024],
    ["2^3^2", 512],
    ["-2^2", -4],
    ["2^-1", 0.5],
    ["10-2-3", 5],
    ["0,1 + 0,2", 0.3],
    ["3×4", 12],
    ["12abc", "unreadable"],
    ["1.2.3", "unreadable"],
    ["1,23,4", "unreadable"],
    ["1,234,5", "unreadable"],
    ["1 2", "unreadable"],
    ["1\t234", "unreadable"],
    ["1,234 567", "unreadable"],
    ["2²", "unreadable"],
    ["1½", "unreadable"],
    [".", "unreadable"],
    ["-", "unreadable"],
    ["1e", "unreadable"],
    ["e5", "unreadable"],
    ["2*", "unreadable"],
    ["(1+2", "unreadable"],
    ["2(3)", "unreadable"],
    ["0xFF", "unreadable"],
    ["Infinity", "unreadable"],
    ["5%", "unreadable"],
    ["(5)", "ambiguous"],
    ["1/0", "not-finite"],
    ["1/(1/0)", "not-finite"],
    ["1e999", "not-finite"],
    ["  ", "empty"],
    ["1".repeat(257), "too-long"],
  ])("%j is %s", (text, reading) => {
    expect(LOCALES.filter((locale) => !Object.is(read(text, { locale }), reading))).toEqual([]);
  });
});

test.each([
  ["1,234", "en-US", 1234],
  ["1,234", "de-DE", 1.234],
  ["1.234", "de-DE", 1234],
  ["1,234", "fr-FR", 1.234],
  ["1.234", "fr-FR", "ambiguous"],
  ["1,234", "de-CH", "ambiguous"],
  ["1.234", "es-ES", 1234],
  ["1.234e3", "de-DE", "ambiguous"],
])("the locale decides that %s in %s is %s", (text, locale, reading) => {
  expect(read(text, { locale })).toBe(reading);
});

const INTEGER = { decimals: undefined };
const EUROS = { locale: "de-DE", formatOptions: { style: "currency", currency: "EUR" } };

test.each([
  ["2.5", INTEGER, "not-integer"],
  ["7/2", INTEGER, "not-integer"],
  ["2.0", INTEGER, 2],
  ["0.1*30", INTEGER, 3],
  ["2.555", { decimals: 2 }, 2.56],
  ["", { allowEmpty: true }, null],
  ["$ km", { allowEmpty: true, prefix: "$", suffix: " km" }, null],
  ["5 KM", { suffix: " km" }, 5],
  ["5km", { suffix: " km" }, 5],
  ["5 m2", { suffix: " m2" }, 5],
  ["52", { suffix: " m2" }, 52],
  ["5 mi", { suffix: " km" }, "unreadable"],
  ["-$5", { prefix: "$" }, -5],
  ["$-5", { prefix: "$" }, -5],
  ["5$5", { prefix: "$" }, "unreadable"],
  ["ch3", { prefix: "Ch " }, 3],
  ["5 €", { prefix: "€ " }, 5],
  ["5 km\n", { suffix: " km" }, 5],
  ["1/250", { prefix: "1/" }, 250],
  ["5 kr.", { suffix: " kr." }, 5],
  ["0xFF", { ...INTEGER, base: 16 }, 255],
  ["1e-1", { ...INTEGER, base: 16 }, 29],
  ["ff", { ...INTEGER, base: 16, suffix: " F" }, 255],
  ["0b11", { ...INTEGER, base: 16 }, 0xb11],
  ["102", { ...INTEGER, base: 2 }, "unreadable"],
  ["-z", { ...INTEGER, base: 36 }, -35],
  [" AUTO ", { min: 3, specialValueText: "Auto" }, 3],
  ["auto km", { min: 3, specialValueText: "Auto", suffix: " km" }, 3],
  ["1.234,5 €", EUROS, 1234.5],
  ["€5", EUROS, 5],
  ["$5", EUROS, "unreadable"],
  ["7", { formatOptions: { style: "percent" } }, 0.07],
  ["12.5 %", { formatOptions: { style: "percent" } }, 0.125],
  ["1 liter", { formatOptions: { style: "unit", unit: "liter", unitDisplay: "long" } }, 1],
])("%j with %j is %s", (text, options, reading) => {
  expect(read(text, options)).toBe(reading);
});

test.each([
  [1234.5, { decimals: 2 }, "1234.50"],
  [1234.5, { decimals: 2, useGrouping: true, locale: "de-DE" }, "1.234,50"],
  [-255, { ...INTEGER, base: 16 }, "-ff"],
  [1.5e300, { locale: "de-DE" }, "1,5e300"],
  [5e-300, { decimals: 323 }, "5e-300"],
  [0.5, { decimals: 2, formatOptions: { style: "percent" } }, "50%"],
  [-1200, { decimals: 0, formatOptions: { notation: "compact", signDisplay: "never" } }, "-1200"],
])("%d with %j is written %s", (value, options, text) => {
  expect(formatValue(modelOf(options), value)).toBe(text);
});

test.each(LOCALES)("in %s, a value's text reads back to it", (locale) => {
  const options = fc.record({
    decimals: fc.constantFrom(undefined, 0, 1, 2, 3, 6, 25, 323),
    useGrouping: fc.boolean(),
    prefix: fc.constantFrom("", "$", "Ch ", "-"),
    suffix: fc.constantFrom("", " m2", "°", " kr."),
    formatOptions: fc.constantFrom(
      undefined,
      { style: "percent" },
      { style: "currency", currency: "EUR" },
      { style: "currency", currency: "DKK", currencyDisplay: "code" },
      { style: "unit", unit: "kilometer-per-hour" },
      { minimumFractionDigits: 0, signDisplay: "always" },
    ),
  });
  const numbers = fc.oneof(
    fc.integer().map((whole) => whole / 1000),
    fc.integer({ min: -20_000, max: 20_000 }),
    fc.double({ noNaN: true }),
  );
  fc.assert(
    fc.property(options, numbers, (given, number) => {
      const model = modelOf({ ...given, locale });
      const value = constrain(model, number);
      const text = formatValue(model, value);
      expect([text, parseText(model, text)]).toEqual([text, value]);
    }),
    { seed: SEED, numRuns: 300 },
  );
});

test("any string gives a finite number or a reason", () => {
  const reasons = ["empty", "unreadable", "ambiguous", "not-integer", "not-finite", "too-long"];
  const texts = fc.oneof(
    fc.string({ unit: "binary", maxLength: 300 }),
    fc.string({ unit: fc.constantFrom(..."0123456789.,' e+-*/^()x٫１"), maxLength: 12 }),
    fc.constantFrom(
      "(".repeat(256),
      "-".repeat(255) + "1",
      "1,".repeat(128),
      "9^".repeat(127) + "9",
    ),
  );
  fc.assert(
    fc.property(
      texts,
      fc.constantFrom(...LOCALES),
      fc.constantFrom(10, 10, 2, 16, 36),
      (text, locale, base) => {
        const reading = read(text, { locale, base, prefix: "$", suffix: " km" });
        expect(Number.isFinite(reading) || reasons.includes(reading)).toBe(true);
      },
    ),
    { seed: SEED, numRuns: 5000 },
  );
});

test.each([
  ["5 mHz", " MHz", "ambiguous"],
  ["5mhz", " MHz", "ambiguous"],
  ["5 MV", " mV", "ambiguous"],
  ["5 Mb/s", " MB/s", "ambiguous"],
  ["5 mS", " ms", "ambiguous"],
  ["5 pA", " Pa", "ambiguous"],
  ["5 Nm", " nm", "ambiguous"],
  ["5mm", "m", "ambiguous"],
  ["5 khz", " kHz", 5],
  ["5 MHZ", " MHz", 5],
  ["5 ml", " mL", 5],
  ["5 PX", " px", 5],
  ["5 MIN", " min", 5],
])("%j with the suffix %j is %s", (text, suffix, reading) => {
  expect(read(text, { suffix })).toBe(reading);
});

test.each([
  ["2024-01-05", "ambiguous"],
  ["2024/12/25", "ambiguous"],
  ["12/05/2024", "ambiguous"],
  ["25-12-2024", "ambiguous"],
  ["1/5/24", "ambiguous"],
  ["2024-01", "ambiguous"],
  ["100-20-30", 50],
  ["1920/60/2", 16],
  ["12345678901234.56+1", 12345678901235.56],
])("%j, which may be a date, is %s", (text, reading) => {
  expect(read(text)).toBe(reading);
});

test("every numbering system reads its own digits", () => {
  const misread = Intl.supportedValuesOf("numberingSystem").filter((system) => {
    const model = modelOf({ locale: `zh-u-nu-${system}`, useGrouping: true });
    return parseText(model, formatValue(model, -1234567.089)) !== -1234567.089;
  });
  expect(misread).toEqual([]);
});
