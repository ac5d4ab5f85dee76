import fc from "fast-check";
import { formatQuantity, parseQuantity } from "knurl";
import { describe, expect, test, vi } from "vitest";
import * as spin from "../../../src/components/spin-box/spinRange.js";
import { formatValue, parseText } from "../../../src/components/spin-box/spinText.js";
import { textToEdit } from "../../../src/core/editor/editorText.js";
import { meterAxis } from "../../../src/core/meter/meterAxis.js";
import { movePoint, roundToPlaces } from "../../../src/core/numbers/decimals.js";
import { resolveRange } from "../../../src/core/range/range.js";
import { snap, stepFrom } from "../../../src/core/range/stops.js";

const SEED = 20261224;
const spinBox = (options) => spin.resolveSpinRange({ locale: "en-US", base: 10, ...options });
const times = (count, start, next) => Array.from({ length: count }).reduce(next, start);

describe("a spin box", () => {
  test.each([
    [{ unit: "Hz", step: 12_500, max: 1e9 }, 145e6, 8, 145_100_000, "145.1 MHz"],
    [{ unit: "Hz", step: 12_500, max: 1e9 }, 145e6, 1, 145_012_500, "145.0125 MHz"],
    [{ unit: "Hz", decimals: 0, max: 6e9 }, 2.4e9, 1, 2_400_000_001, "2.400000001 GHz"],
    [{ unit: "V", step: 10 }, 1.23456, 1, 11.23456, "11.23456 V"],
    [{ unit: "V", step: 0.1 + 0.2 }, 0, 1, 0.3, "300 mV"],
    [{ unit: "V" }, Math.PI, 0, 3.14159, "3.14159 V"],
    [{ unit: "A", min: -10 }, 0.1 + 0.2 - 0.3, 0, 0, "0 A"],
    [{ unit: "V", fixedDecimals: 2, step: 0.001 }, 5, 1, 5.01, "5.01 V"],
    [{ unit: "V", fixedDecimals: 3, locale: "de-DE" }, 4, 1, 5, "5,000 V"],
    [{ decimals: 0, fixedDecimals: 2 }, 4, 1, 5, "5.00"],
  ])("with %j, from %d, %d steps give %d", (options, start, steps, value, text) => {
    const model = spinBox(options);
    const end = times(steps, spin.constrain(model, start), (at) => spin.stepFrom(model, at, 1));
    expect([end, formatValue(model, end)]).toEqual([value, text]);
  });

  test("keeps every typed digit that its step needs", () => {
    const model = spinBox({ unit: "Hz", step: 1, decimals: 0, max: 6e9 });
    expect(parseText(model, "433.920125M")).toBe(433_920_125);
  });

  test.each([
    [{ numberingSystem: "arab" }, 12.5, "١٢٫٥٠"],
    [{ style: "currency", currency: "USD", currencySign: "accounting" }, -5, "($5.00)"],
  ])("honours the formatOptions %j", (formatOptions, value, text) => {
    const model = spinBox({ formatOptions, decimals: 2, min: -99 });
    expect([formatValue(model, value), parseText(model, text)]).toEqual([text, value]);
  });

  test("warns that it ignores a notation", () => {
    const warn = vi.spyOn(console, "warn").mockImplementation(() => {});
    formatValue(spinBox({ formatOptions: { notation: "engineering" } }), 5);
    expect(warn).toHaveBeenCalledWith(expect.stringContaining("notation"));
    warn.mockRestore();
  });
});

test.each([
  [{ unit: "Hz", min: 10_000, max: 10_010 }, 10_001, "10.001 kHz"],
  [{ unit: "Hz", min: 10_000.5, max: 10_010 }, 10_001.5, "10.0015 kHz"],
  [{ unit: "Hz", max: 20_000, significantDigits: 2 }, 10_001, "10 kHz"],
  [{ unit: "V", step: 0.1 }, Math.PI, "3.142 V"],
  [{ unit: "V", min: -1, max: 1, step: 0.1 }, 0.1 + 0.2 - 0.3, "0 V"],
  [{ fixedDecimals: 1 }, 5, "5.0"],
])("a dial or slider with %j shows %d as %s", (options, value, text) => {
  expect(resolveRange(options).format(value)).toBe(text);
});

test.each([
  [{ unit: "Hz", min: 49.99, max: 50.01 }, 49.9925, "49.9925 Hz"],
  [{ unit: "Hz", min: 1e7, max: 1e7 + 1 }, 1e7 + 1, "10.000001 MHz"],
  [{ unit: "V", max: 30 }, 12.34567, "12.35 V"],
  [{ unit: "rpm", max: 20_000 }, 12_345.6, "12346 rpm"],
  [{ unit: "A", min: -10, max: 10 }, 0.1 + 0.2 - 0.3, "0 A"],
  [{ unit: "A", min: -10, max: 10 }, 1.1 + 2.2 - 3.3, "0 A"],
  [{ unit: "Pa", max: 1e5 }, 8e-8, "80 nPa"],
  [{ unit: "mbar", min: 1e-12, max: 1e3, scale: "log" }, 1e-11 / 3, "3.333e-12 mbar"],
  [{ unit: "Pa", max: 1e6, fixedPrefix: "k" }, 620_000, "620 kPa"],
  [{ format: () => "Infinity pool" }, 1, "Infinity pool"],
])("a meter or gauge with %j shows %d as %s", (options, value, text) => {
  expect(meterAxis(options, String).format(value)).toBe(text);
});

test.each([
  [{ step: 0.1, max: 1 }, Math.fround(0.7), 1, 0.8],
  [{ unit: "Hz", min: 10_000, max: 10_010 }, 10_000.9, 1, 10_002],
  [{ unit: "Hz", min: 10_000, max: 10_010 }, 10_002.1, -1, 10_001],
  [{ unit: "V" }, 1.9, 1, 2],
])(
  "with %j, from %d between the stops, a step of %d changes the text",
  (options, value, steps, next) => {
    expect(stepFrom(resolveRange(options), value, steps)).toBe(next);
  },
);

test("the field of a dial keeps fixedDecimals only while they hide no digit", () => {
  const texts = [5, 5.125].map((value) =>
    textToEdit({ unit: "V", fixedDecimals: 2 }, value, "", String),
  );
  expect(texts).toEqual(["5.00 V", "5.125 V"]);
});

describe("formatQuantity and parseQuantity", () => {
  test.each([
    [12_500, { unit: "Hz" }, "12.5 kHz"],
    [5, { unit: "V", fixedDecimals: 3 }, "5.000 V"],
    [0.0004, { unit: "V", fixedDecimals: 3 }, "400.000 µV"],
    [999.9996, { unit: "V", fixedDecimals: 3 }, "1.000 kV"],
    [-0.0004, { unit: "V", fixedDecimals: 3, fixedPrefix: "" }, "0.000 V"],
    [2.4e9, { unit: "Hz", fixedDecimals: 6, fixedPrefix: "M" }, "2400.000000 MHz"],
    [101_300, { unit: "Pa", fixedPrefix: "h" }, "1013 hPa"],
    [0.002, { unit: "F", fixedPrefix: "u" }, "2000 µF"],
    [1.5, { fixedDecimals: 2, locale: "ar-EG" }, "١٫٥٠"],
    [123_456.7, undefined, "123457"],
    [0.1 + 0.2 - 0.3, { unit: "A" }, "0 A"],
    [1e-15 / 3, { unit: "A" }, "333.3 aA"],
    [NaN, { unit: "V" }, "–"],
    [null, { unit: null }, "–"],
  ])("%s with %j is written %s", (value, options, text) => {
    expect(formatQuantity(value, options)).toBe(text);
  });

  test.each([
    ["4k7", { unit: "Ω" }, { value: 4700 }],
    ["433.92", { unit: "Hz", fixedPrefix: "M" }, { value: 433_920_000 }],
    ["5 Hz", { unit: "Hz", fixedPrefix: "M" }, { value: 5 }],
    ["5k", { unit: "Hz", fixedPrefix: "M" }, { value: 5000 }],
    ["100 + 5k", { unit: "Hz", fixedPrefix: "M" }, { reason: "ambiguous" }],
    ["1.500", { locale: "de-DE" }, { value: 1500 }],
    ["1e999", { unit: "V" }, { reason: "not-finite" }],
    ["5 A", { unit: "V" }, { reason: "unreadable" }],
    [" ", undefined, { reason: "empty" }],
  ])("%j with %j gives %j", (text, options, result) => {
    expect(parseQuantity(text, options)).toEqual(result);
  });

  test.each([
    [{ unit: "ms", fixedPrefix: "k" }, "1500 ms"],
    [{ unit: "V", fixedPrefix: "kilo" }, "1.5 kV"],
  ])("%j warns, and the prefix is not used", (options, text) => {
    const warn = vi.spyOn(console, "warn").mockImplementation(() => {});
    expect(formatQuantity(1500, options)).toBe(text);
    expect(warn).toHaveBeenCalledWith(expect.stringContaining("fixedPrefix"));
    warn.mockRestore();
  });
});

test("rounding by arithmetic agrees with rounding the written digits", () => {
  const cases = [fc.integer(), fc.integer({ min: -12, max: 6 }), fc.integer({ min: 1, max: 4 })];
  fc.assert(
    fc.property(...cases, (digits, power, dropped) => {
      const kept = Math.sign(digits) * Math.round(Math.abs(digits) / 10 ** dropped);
      const expected = movePoint(kept, power + dropped) + 0;
      expect(roundToPlaces(movePoint(digits, power), -power - dropped)).toBe(expected);
    }),
    { seed: SEED, numRuns: 2000 },
  );
});

describe("for random units, ranges and steps", () => {
  const setups = fc
    .record({
      unit: fc.constantFrom("V", "Hz", "Ω", "m", "ms", "hPa", "in", "1/min", "dBm", "°", "m/s", ""),
      stepDigits: fc.constantFrom(1, 2, 5, 25, 125, 3, 1024),
      power: fc.integer({ min: -12, max: 6 }),
      first: fc.oneof(fc.integer({ min: -20, max: 20 }), fc.integer({ min: -1e9, max: 1e9 })),
      count: fc.integer({ min: 1, max: 20 }),
      room: fc.integer({ min: 0, max: 1e6 }),
    })
    .map(({ unit, stepDigits, power, first, count, room }) => {
      const at = (index) => movePoint(first + index * stepDigits, power);
      const step = movePoint(stepDigits, power);
      return { options: { unit, step, min: at(-room), max: at(count + room) }, at, count };
    });

  function checkWalk({ at, count }, start, move, write, read) {
    let value = start;
    for (let index = 1; index <= count; index++) {
      const next = move(value, 1);
      expect(next).toBe(at(index));
      expect(write(next)).not.toBe(write(value));
      expect([write(next), read(write(next))]).toEqual([write(next), next]);
      value = next;
    }
    expect(times(count, value, (from) => move(from, -1))).toBe(at(0));
  }

  test("a spin box steps exactly, comes back, and reads what it shows", () => {
    fc.assert(
      fc.property(setups, (setup) => {
        const model = spinBox(setup.options);
        checkWalk(
          setup,
          spin.constrain(model, setup.at(0)),
          (value, steps) => spin.stepFrom(model, value, steps),
          (value) => formatValue(model, value),
          (text) => parseText(model, text),
        );
      }),
      { seed: SEED, numRuns: 300 },
    );
  });

  test("a dial or slider steps exactly, comes back, and reads what it shows", () => {
    fc.assert(
      fc.property(setups, (setup) => {
        const range = resolveRange(setup.options);
        checkWalk(
          setup,
          snap(range, setup.at(0)),
          (value, steps) => stepFrom(range, value, steps),
          range.format,
          (text) => parseQuantity(text, setup.options).value,
        );
      }),
      { seed: SEED, numRuns: 300 },
    );
  });

  test("a spin box comes back to a typed value that lies between its steps", () => {
    const starts = fc.tuple(fc.integer({ min: -999_999, max: 999_999 }), fc.nat(8));
    fc.assert(
      fc.property(starts, fc.constantFrom(0.001, 0.25, 1, 10, 12_500), ([digits, places], step) => {
        const model = spinBox({ unit: "V", step, min: -Infinity, max: Infinity });
        const start = movePoint(digits, -places);
        const top = times(7, start, (value) => spin.stepFrom(model, value, 1));
        expect(times(7, top, (value) => spin.stepFrom(model, value, -1))).toBe(start);
      }),
      { seed: SEED, numRuns: 300 },
    );
  });
});
