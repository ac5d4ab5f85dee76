import { render, screen } from "@testing-library/react";
import { CapacityMeter, Field, Slider, SpinBox, ThemeProvider } from "knurl";
import { generateSvg } from "knurl/export";
import { expect, test } from "vitest";
import { emulateTouchScreen, nextFrame, pointIn, swipe, touch } from "../support/input.js";
import { valuesIn } from "../support/valueControl.js";

const one = (selector) => document.querySelector(selector);
const boxOf = (selector) => one(selector).getBoundingClientRect();
const tokens = { thumbSize: "24px", trackSize: "10px", barSize: "20px" };

test("tokens size a slider's thumb and track, and a meter's bar", () => {
  render(
    <ThemeProvider tokens={tokens}>
      <Slider aria-label="Level" />
      <CapacityMeter aria-label="Level" value={50} />
    </ThemeProvider>,
  );
  expect(one(".knurl-slider-thumb").getBBox().width + 2).toBe(24);
  expect(getComputedStyle(one(".knurl-slider-track")).strokeWidth).toBe("10px");
  expect(boxOf(".knurl-capacity-meter-fill").height).toBeCloseTo(20, 1);
  expect(boxOf(".knurl-capacity-meter-tick").top).toBeGreaterThan(
    boxOf(".knurl-capacity-meter-fill").bottom,
  );
});

test("a generated file follows those tokens too", async () => {
  const slider = await generateSvg(<Slider />, { theme: { tokens } });
  expect([slider.includes('r="11"'), slider.includes('stroke-width="10"')]).toEqual([true, true]);
  expect(await generateSvg(<CapacityMeter ticks={0} />, { theme: { tokens } })).toContain(
    'height="30"',
  );
});

test("in a dense theme, a spin box's buttons paint inside its border", () => {
  render(
    <ThemeProvider tokens={{ controlHeight: "1.5rem" }}>
      <SpinBox aria-label="Count" />
    </ThemeProvider>,
  );
  const [button, field] = [boxOf(".knurl-spin-box-increase"), boxOf("input")];
  const { borderTopWidth, backgroundClip } = getComputedStyle(one(".knurl-spin-box-increase"));
  expect([button.height, backgroundClip]).toEqual([24, "padding-box"]);
  expect(button.top + parseFloat(borderTopWidth)).toBeGreaterThan(field.top + 1);
});

test.each([
  ["Gain", 300],
  ["The gain of the second stage, after the filter and before the limiter", 300],
  ["The gain of the second stage, after the filter", 160],
])("in a Field, a slider's readout shares the last line of the label %s", (label, width) => {
  render(
    <Field label={label}>
      <Slider showValue unit="dB" style={{ width }} />
    </Field>,
  );
  const words = document.createRange();
  words.selectNodeContents(screen.getByText(label));
  const readout = boxOf(".knurl-slider-value");
  expect(readout.bottom).toBeCloseTo(boxOf(".knurl-field-label").bottom, 0);
  const overlaps = ({ bottom, right }) => bottom > readout.top + 2 && right > readout.left;
  expect([...words.getClientRects()].filter(overlaps)).toEqual([]);
});

test.each([true, false])(
  "with a touch screen declared %s, a swipe from a fader's scale scrolls, and a tap on it sets the value",
  async (isDeclared) => {
    if (isDeclared) await emulateTouchScreen();
    render(
      <div id="page" style={{ height: 300, overflow: "auto" }}>
        <Slider
          aria-label="Fader"
          orientation="vertical"
          min={-60}
          marks={[-60, 50, 100]}
          showValue
          editable
        />
        <div style={{ height: 900 }} />
      </div>,
    );
    await nextFrame();
    expect(boxOf(".knurl-slider-value").height).toBeGreaterThanOrEqual(24);
    await touch.start(pointIn(screen.getByText("50")));
    await touch.end();
    await expect.poll(valuesIn).toEqual([50]);
    await swipe(pointIn(screen.getByText("-60"), 0.7), 0, -90);
    await expect.poll(() => one("#page").scrollTop).toBeGreaterThan(30);
    expect(valuesIn()).toEqual([50]);
  },
);
