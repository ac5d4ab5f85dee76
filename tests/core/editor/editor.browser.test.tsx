import { fireEvent, render, screen } from "@testing-library/react";
import { Dial, Slider, ThemeProvider } from "knurl";
import { describe, expect, test, vi } from "vitest";
import { userEvent } from "vitest/browser";
import { axeViolations } from "../../support/conformance.js";
import { mouse, pointIn } from "../../support/input.js";
import { controlIn, press, recorder, valuesIn } from "../../support/valueControl.js";

const field = () => screen.queryByRole("textbox");

describe.each(Object.entries({ Dial, Slider }))("typing into a %s", (name, Control) => {
  const readout = () => document.querySelector(`.knurl-${name.toLowerCase()}-value`);
  function show(props) {
    const { log, props: callbacks } = recorder();
    const onSubmit = vi.fn((event) => event.preventDefault());
    render(
      <form onSubmit={onSubmit} style={{ width: 300, padding: 60 }}>
        <Control
          label="Cutoff"
          unit="Hz"
          max={20_000}
          defaultValue={12_345}
          showValue
          {...callbacks}
          {...props}
        />
      </form>,
    );
    return { log, onSubmit };
  }

  test("Enter opens a named field with the number selected, and commits what is typed", async () => {
    const { log, onSubmit } = show();
    await press("{Enter}");
    expect(field()).toHaveAccessibleName("Cutoff");
    expect([field().value, field().selectionStart, field().selectionEnd]).toEqual([
      "12.345 kHz",
      0,
      6,
    ]);
    expect(await axeViolations(document.forms[0])).toEqual([]);
    await userEvent.keyboard("2*1k5{Enter}");
    expect([log, field()]).toEqual([["change 3000 text", "commit 3000 text"], null]);
    expect(controlIn()).toHaveFocus();
    expect(onSubmit).not.toHaveBeenCalled();
  });

  test("refused text stays with its reason, and Escape gives up without closing a dialog", async () => {
    render(
      <dialog>
        <Control label="Cutoff" unit="Hz" />
      </dialog>,
    );
    document.querySelector("dialog").showModal();
    await press("{Enter}5 mhz{Enter}");
    expect(field()).toHaveAccessibleDescription("Ambiguous number");
    await userEvent.keyboard("{Escape}");
    expect([field(), valuesIn(), document.querySelector("dialog").open]).toEqual([null, [0], true]);
    expect(controlIn()).toHaveFocus();
  });

  test("leaving the field commits, within the range", async () => {
    const { log } = show();
    await press("{Enter}1M{Tab}");
    expect(log).toEqual(["change 20000 text", "commit 20000 text"]);
  });

  test("parse reads back a custom format", async () => {
    show({
      max: 100,
      defaultValue: 5,
      format: (value) => `L${value}`,
      parse: (text) => Number(text.slice(1)),
    });
    await press("{Enter}");
    expect(field()).toHaveValue("L5");
    await userEvent.keyboard("L9{Enter}");
    expect(valuesIn()).toEqual([9]);
  });

  test("it reads in the theme's locale", async () => {
    render(
      <ThemeProvider locale="de-DE">
        <Control label="Cutoff" max={9999} step={0.001} />
      </ThemeProvider>,
    );
    await press("{Enter}1,234{Enter}");
    expect(valuesIn()).toEqual([1.234]);
  });

  test("a screen reader's click opens it, unless it is read-only", () => {
    show({ readOnly: true });
    show();
    screen.getAllByRole("slider").forEach((control) => fireEvent.click(control));
    expect(screen.getAllByRole("textbox")).toHaveLength(1);
  });

  test("with editable, a click on the readout opens it and changes nothing", async () => {
    const { log } = show({ editable: true });
    await mouse.click(pointIn(readout(), 0.7, 0.7));
    expect(field()).toHaveFocus();
    expect(log).toEqual([]);
  });

  test("a double click on an editable readout still resets", async () => {
    show({ editable: true, resetValue: 440 });
    await userEvent.dblClick(readout());
    expect([valuesIn(), field()]).toEqual([[440], null]);
  });
});

test("a drag from a dial's editable readout drags", async () => {
  render(<Dial label="Gain" showValue editable defaultValue={10} />);
  const face = document.querySelector("svg");
  await mouse.drag(pointIn(face, 0.52, 0.52), pointIn(face, 0.9, 0.5));
  expect([valuesIn(), field()]).toEqual([[80], null]);
});

test("each number of a range's readout opens its own thumb", async () => {
  render(<Slider label="Band" showValue editable defaultValue={[20, 80]} />);
  await mouse.click(pointIn(screen.getByText("80")));
  await userEvent.keyboard("60{Enter}");
  expect(valuesIn()).toEqual([20, 60]);
  expect(screen.getAllByRole("slider")[1]).toHaveFocus();
});
