import { CapacityMeter, Dial, Gauge, Slider } from "knurl";
import { generateSvg } from "knurl/export";
import { describe, expect, test } from "vitest";

const labelsOf = async (element) =>
  [...(await generateSvg(element)).matchAll(/>([^<>]+)<\/(?:text|tspan)>/g)].map(
    (match) => match[1],
  );

describe.each([
  ["CapacityMeter", CapacityMeter, {}],
  ["CapacityMeter with round ticks", CapacityMeter, { ticks: "auto" }],
  ["Gauge", Gauge, { showValue: false }],
  ["Dial", Dial, { ticks: "auto", size: 200, showValue: false }],
  ["Slider", Slider, { ticks: "auto" }],
])("the scale of a %s", (_, Widget, own) => {
  test.each([
    { min: 49.99, max: 50.01, step: 0.001 },
    { min: 49.99, max: 50.01, step: 0.001, significantDigits: 3 },
    { min: 49.99, max: 50.01, step: 0.001, fixedDecimals: 1 },
    { min: 10_000, max: 10_010 },
    { min: 11, max: 19 },
  ])("has two or more labels, all different, with %j", async (range) => {
    const labels = await labelsOf(<Widget aria-label="Mains" unit="Hz" {...own} {...range} />);
    expect(labels.length).toBeGreaterThan(1);
    expect(labels).toEqual([...new Set(labels)]);
  });
});

test("with fixedPrefix, a gauge's scale is in the prefix of its readout", async () => {
  const labels = await labelsOf(
    <Gauge aria-label="Line" unit="Pa" max={1e6} value={62e4} fixedPrefix="k" />,
  );
  expect(labels).toEqual(expect.arrayContaining(["620 kPa", "600"]));
});
