import { render } from "@testing-library/react";
import { DoubleSpinBox, SpinBox } from "knurl";
import { useState } from "react";
import { describe, expect, test } from "vitest";
import { userEvent } from "vitest/browser";
import { controlIn, press, recorder, valuesIn } from "../../support/valueControl.js";

const withCaret = () => {
  const { value, selectionEnd } = controlIn();
  return `${value.slice(0, selectionEnd)}|${value.slice(selectionEnd)}`;
};

test("with a unit, only the finished text is reported", async () => {
  const { log, props } = recorder();
  render(<DoubleSpinBox label="Level" unit="V" defaultValue={4.7e-9} {...props} />);
  expect(controlIn()).toHaveValue("4.7 nV");
  await press("{ControlOrMeta>}a{/ControlOrMeta}5 mV{Enter}");
  expect(log).toEqual(["change 0.005 text", "commit 0.005 text"]);
});

test("a step below the last of the significantDigits still moves", async () => {
  render(
    <DoubleSpinBox label="Tone" unit="Hz" max={1e9} significantDigits={6} defaultValue={1e7} />,
  );
  await press("{ArrowUp}");
  expect([controlIn().value, ...valuesIn()]).toEqual(["10.0001 MHz", 10_000_100]);
});

describe('stepType="digit"', () => {
  function Late({ Box, first, ...props }) {
    const [value, set] = useState(first);
    return (
      <Box
        label="Tone"
        stepType="digit"
        min={-1e9}
        max={1e9}
        value={value}
        onValueChange={(next) => setTimeout(() => set(next), 20)}
        {...props}
      />
    );
  }

  test.each([
    [{ unit: "Hz" }, 12_500, 2, "{ArrowUp}", "13|.5 kHz"],
    [{ unit: "Hz" }, 950, 1, "{ArrowUp}", "1.0|5 kHz"],
    [{ unit: "Hz" }, 900, 1, "{ArrowUp}{ArrowUp}", "1.1| kHz"],
    [{ unit: "Hz" }, 1050, 3, "{ArrowDown}", "9|50 Hz"],
    [{ unit: "V" }, 0.01, 1, "{ArrowDown}{ArrowDown}", "-1|0 mV"],
    [
      { unit: "Hz", max: 6e9, fixedPrefix: "M", fixedDecimals: 6 },
      2.4e9,
      11,
      "{ArrowUp}",
      "2400.000001| MHz",
    ],
    [{ unit: "V", fixedPrefix: "", fixedDecimals: 3 }, 0, 5, "{ArrowDown}", "-0.001| V"],
    [{ fixedDecimals: 3 }, 5, 5, "{ArrowUp}", "5.001|"],
    [{}, 99.5, 2, "{ArrowUp}", "100|.50"],
    [{}, 105, 1, "{ArrowDown}{ArrowDown}{ArrowDown}", "-1|95.00"],
    [{ locale: "de-DE", useGrouping: true }, 1234.5, 1, "{PageUp}", "11|.234,50"],
    [{ prefix: "Ch2 ", suffix: " m2" }, 7, 7, "{ArrowUp}", "Ch2 7.1|0 m2"],
    [{ Box: SpinBox, base: 16 }, 0xf8, 1, "{ArrowUp}", "10|8"],
  ])(
    "with %j, from %d with the caret at %d, %s gives %s",
    async (props, first, caret, keys, text) => {
      render(<Late Box={DoubleSpinBox} first={first} {...props} />);
      controlIn().focus();
      controlIn().setSelectionRange(caret, caret);
      await userEvent.keyboard(keys);
      await expect.poll(withCaret).toBe(text);
    },
  );

  test("moving the caret picks another digit", async () => {
    render(<SpinBox label="Count" stepType="digit" max={999} defaultValue={555} />);
    await press("{End}{ArrowUp}{ArrowLeft}{ArrowUp}");
    expect(withCaret()).toBe("56|6");
  });
});
