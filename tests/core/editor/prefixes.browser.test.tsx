import { render, screen } from "@testing-library/react";
import testingLibraryUser from "@testing-library/user-event";
import { Dial, DoubleSpinBox, Field, Slider } from "knurl";
import { describe, expect, test, vi } from "vitest";
import { userEvent } from "vitest/browser";
import { mouse, pointIn } from "../../support/input.js";
import { recorder, valuesIn } from "../../support/valueControl.js";

const input = () => document.querySelector("input[type=text]");
const message = () => screen.queryByRole("alert")?.textContent;
const selectedText = () => input().value.slice(input().selectionStart, input().selectionEnd);

describe.each(Object.entries({ DoubleSpinBox, Dial, Slider }))("typing into a %s", (_, Control) => {
  /** Shows a control of 0..30 V at 5 mV, and tabs into its text. */
  async function open(props) {
    const { log, props: callbacks } = recorder();
    const submitted = [];
    const onSubmit = (event) => {
      event.preventDefault();
      submitted.push(new FormData(event.target).get("volts"));
    };
    const own = { unit: "V", max: 30, step: 0.001, defaultValue: 0.005, ...callbacks, ...props };
    render(
      <form onSubmit={onSubmit} style={{ width: 300, padding: 40 }}>
        <button type="button" autoFocus />
        <Control aria-label="Voltage" name="volts" {...own} />
        <button style={{ display: "block", marginTop: 60 }}>Save</button>
      </form>,
    );
    await userEvent.keyboard(Control === DoubleSpinBox ? "{Tab}" : "{Tab}{Enter}");
    return { log, submitted };
  }

  test("only the number is selected, by Tab or Enter, Ctrl+A and a triple click", async () => {
    await open({ defaultValue: 0.025 });
    const selections = [selectedText()];
    await userEvent.keyboard("{End}{ControlOrMeta>}a{/ControlOrMeta}");
    selections.push(selectedText());
    await userEvent.keyboard("{End}");
    await userEvent.tripleClick(input());
    expect([...selections, selectedText()]).toEqual(["25", "25", "25"]);
  });

  test.each([
    ["50", {}, 0.05],
    ["2V", {}, 2],
    ["2 V", {}, 2],
    ["3V3", {}, 3.3],
    ["2k", { max: 5000 }, 2000],
    ["101", { unit: "Hz", max: 6e9, step: 1, defaultValue: 1e8 }, 101e6],
    ["9000", { unit: "Hz", max: 6e9, step: 1, defaultValue: 1e8 }, 9000],
  ])("%s typed over the number with %j gives %d", async (text, props, value) => {
    await open(props);
    await userEvent.keyboard(`${text}{Enter}`);
    expect([valuesIn(), message()]).toEqual([[value], undefined]);
  });

  test.each([
    ["12", 12],
    ["50", 0.05],
    ["7 mV", 0.007],
  ])("%s in place of the whole text gives %d", async (text, value) => {
    await open();
    await userEvent.fill(input(), text);
    await userEvent.keyboard("{Enter}");
    expect(valuesIn()).toEqual([value]);
  });

  test("user-event's clear replaces the whole text", async () => {
    await open();
    await testingLibraryUser.clear(input());
    await testingLibraryUser.keyboard("12{Enter}");
    expect(valuesIn()).toEqual([12]);
  });

  test("a number that is out of range by both readings is refused, and not clamped", async () => {
    const { log } = await open();
    await userEvent.keyboard("50000{Enter}");
    expect([log, message()]).toEqual([[], "Out of range"]);
  });

  test("a prefix that the user wrote has one reading, even if it is the one that was shown", async () => {
    await open({ unit: "Hz", max: 2e8, step: 1, defaultValue: 1e8 });
    await userEvent.fill(input(), "500 MHz");
    await userEvent.keyboard("{Enter}");
    expect([valuesIn(), message()]).toEqual([[2e8], "Limited to 200 MHz"]);
  });

  test("a clamp is shown and announced, is no error, and goes with the next input", async () => {
    await open({ defaultValue: 5 });
    await userEvent.keyboard("50{Enter}");
    expect([valuesIn(), message()]).toEqual([[30], "Limited to 30 V"]);
    expect(screen.getByRole("alert")).toBeVisible();
    expect(document.querySelector("[aria-invalid]")).toBeNull();
    await userEvent.keyboard("{ArrowDown}");
    expect(message()).toBeUndefined();
  });

  test('with correction="previous", a number out of range is refused', async () => {
    const { log } = await open({ defaultValue: 5, correction: "previous" });
    await userEvent.keyboard("50{Enter}");
    expect([log, message()]).toEqual([[], "Out of range"]);
  });

  test("the click that makes it refuse text submits nothing, and the next click does", async () => {
    const { submitted } = await open({ defaultValue: 5 });
    await userEvent.keyboard("1e");
    await mouse.click(pointIn(screen.getByText("Save")));
    expect([submitted, message()]).toEqual([[], "Not a valid value"]);
    await mouse.click(pointIn(screen.getByText("Save")));
    expect(submitted).toEqual(["5"]);
  });

  test("text that is refused on Tab does not block a later click", async () => {
    const { submitted } = await open({ defaultValue: 5 });
    await userEvent.keyboard("1e{Tab}");
    expect(message()).toBe("Not a valid value");
    await mouse.click(pointIn(screen.getByText("Save")));
    expect(submitted).toEqual(["5"]);
  });
});

test("a slider says so when a typed number is rounded to a step, or stopped by another thumb", async () => {
  render(<Slider aria-label="Band" step={5} defaultValue={[20, 80]} />);
  await userEvent.keyboard("{Tab}{Enter}33{Enter}");
  expect([valuesIn(), message()]).toEqual([[35, 80], "Rounded to 35"]);
  await userEvent.keyboard("{Enter}95{Enter}");
  expect([valuesIn(), message()]).toEqual([[80, 80], "Limited to 80"]);
});

test.each([
  [{ fixedDecimals: 3, fixedPrefix: "" }, "0.0004", 0, "Rounded to 0.000 V"],
  [{}, "1.2345678", 1.23457, "Rounded to 1.23457 V"],
  [{}, "0.1+0.2", 0.3, undefined],
])("a spin box with %j says whether it rounded %s", async (props, text, value, said) => {
  render(<DoubleSpinBox aria-label="Voltage" unit="V" defaultValue={5} {...props} />);
  await userEvent.keyboard(`{Tab}${text}{Enter}`);
  expect([valuesIn(), message()]).toEqual([[value], said]);
});

test("a Field shows a clamp without marking its control as invalid", async () => {
  const onInvalidText = vi.fn();
  render(
    <Field label="Voltage">
      <DoubleSpinBox unit="V" max={30} defaultValue={5} onInvalidText={onInvalidText} />
    </Field>,
  );
  await userEvent.keyboard("{Tab}50{Enter}");
  expect(input()).toHaveAccessibleDescription("Limited to 30 V");
  expect([input().ariaInvalid, onInvalidText.mock.calls]).toEqual([null, []]);
});
