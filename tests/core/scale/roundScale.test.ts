import { scaleLinear } from "d3-scale";
import fc from "fast-check";
import { expect, test } from "vitest";
import { meterAxis } from "../../../src/core/meter/meterAxis.js";
import { textWidth } from "../../../src/core/scale/textWidth.js";
import { straightScale } from "../../../src/core/scale/straightScale.js";

function ticksOf(options, width) {
  return straightScale(false, 0, { width, height: 12, fontSize: 12 }).autoTicks(
    meterAxis(options, String),
  );
}
const labelsOf = (options, width) => ticksOf(options, width).flatMap((tick) => tick.label ?? []);

test.each([
  [{ min: -60, max: 6 }, 300, "-60 -50 -40 -30 -20 -10 0"],
  [{ min: -60, max: 6 }, 160, "-60 -40 -20 0"],
  [{ max: 1 }, 300, "0 0.2 0.4 0.6 0.8 1"],
  [{ max: 3, unit: "A", showValue: true }, 300, "0 0.5 1 1.5 2 2.5 3"],
  [{ max: 3000, unit: "V" }, 260, "0 V 1 kV 2 kV 3 kV"],
  [
    { min: 20, max: 20_000, scale: "log", unit: "Hz", showValue: true },
    600,
    "20 50 100 200 500 1k 2k 5k 10k 20k",
  ],
  [{ min: 20, max: 20_000, scale: "log", unit: "Hz", showValue: true }, 200, "100 1k 10k"],
  [{ min: 2, max: 8, scale: "log" }, 400, "2 3 4 5 6 7 8"],
  [{ min: 49.99, max: 50.01, unit: "Hz", showValue: true }, 160, "49.99 50 50.01"],
  [{ min: 11, max: 190, scale: "log" }, 60, "20 100"],
  [{ min: 1, max: 99 }, 50, "20 80"],
  [{ max: 1e6, unit: "Pa", fixedPrefix: "k", showValue: true }, 300, "0 200 400 600 800 1000"],
  [{ max: 2000, unit: "V", fixedPrefix: "", fixedDecimals: 2 }, 260, "0 V 1000 V 2000 V"],
])("%j in %d px is labelled %s", (options, width, labels) => {
  expect(labelsOf(options, width).join(" ")).toBe(labels);
});

test("minor ticks lie between the major ones, on round numbers too", () => {
  const ticks = ticksOf({ max: 100 }, 240);
  expect(ticks.map((tick) => tick.value)).toEqual(scaleLinear([0, 100], [0, 1]).ticks(20));
  expect(ticks.filter((tick) => tick.major).map((tick) => tick.value)).toEqual([
    0, 20, 40, 60, 80, 100,
  ]);
});

test.each([
  ["a square law", (value, min, max) => ((value - min) / (max - min)) ** 2],
  ["a cube law", (value, min, max) => ((value - min) / (max - min)) ** 3],
  ["amplitude", (value, _, max) => 10 ** ((value - max) / 20)],
])("a scale in dB that is tapered by %s has labels where there is room", (_, toFraction) => {
  const labels = labelsOf({ min: -60, max: 6, scale: { toFraction, fromFraction: Number } }, 300);
  expect(labels).toEqual(expect.arrayContaining(["-60", "-10", "-5", "0"]));
});

const finite = fc.double({ noNaN: true, noDefaultInfinity: true });
const ends = fc.oneof(
  fc.tuple(finite, finite),
  fc
    .tuple(fc.integer(), fc.integer(), fc.integer({ min: -12, max: 3 }))
    .map(([a, b, power]) => [a * 10 ** power, b * 10 ** power]),
  fc
    .tuple(finite, fc.double({ min: 0, max: 1e-9, noNaN: true }))
    .map(([a, share]) => [a, a - a * share]),
);

test("for any finite range, labels are round, in range, apart and few", () => {
  fc.assert(
    fc.property(ends, fc.integer({ min: 20, max: 3000 }), fc.boolean(), (pair, width, wantsLog) => {
      const [min, max] = pair.sort((a, b) => a - b);
      const isLog = wantsLog && min > 0;
      const ticks = ticksOf({ min, max, scale: isLog ? "log" : "linear" }, width);
      const majors = ticks.filter((tick) => tick.major);
      expect(ticks.length).toBeLessThanOrEqual(221);
      expect(
        ticks.filter(
          ({ value, fraction }) =>
            !(value >= min && value <= max && fraction >= 0 && fraction <= 1),
        ),
      ).toEqual([]);
      if (max - min > Math.max(-min, max) * 1e-12 && max - min > 1e-300)
        expect(majors.length).toBeGreaterThan(0);
      majors.slice(1).forEach((tick, index) => {
        const before = majors[index];
        expect(Number(tick.label)).toBe(tick.value);
        const room = ((textWidth(tick.label) + textWidth(before.label)) / 2) * 11;
        expect((tick.fraction - before.fraction) * width).toBeGreaterThanOrEqual(room);
        const step = isLog && max / min >= 10 ? tick.value : tick.value / 2 - before.value / 2;
        // Two labels alone may be any two round values.
        if (step > 1e-300 && majors.length > 2)
          expect((isLog && max / min >= 10 ? step : step * 2).toExponential(0)).toMatch(
            /^[125]e|Infinity/,
          );
      });
    }),
    { seed: 20261221, numRuns: 1500 },
  );
});
