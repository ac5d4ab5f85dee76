import { act, fireEvent, render, screen } from "@testing-library/react";
import { DoubleSpinBox, SpinBox, ThemeProvider } from "knurl";
import { hydrateRoot } from "react-dom/client";
import { renderToString } from "react-dom/server";
import { describe, expect, onTestFinished, test, vi } from "vitest";
import { cdp, userEvent } from "vitest/browser";
import { axeViolations, describeConformance } from "../../support/conformance.js";
import { mouse, pointIn, touch } from "../../support/input.js";
import {
  BAD_RANGE_PROPS,
  describeValueControl,
  press,
  recorder,
  valuesIn,
} from "../../support/valueControl.js";

for (const [name, Box, badProps] of [
  ["SpinBox", SpinBox, [...BAD_RANGE_PROPS, { base: 37 }, { locale: "no such locale" }]],
  ["DoubleSpinBox", DoubleSpinBox, [{ decimals: -1 }, { formatOptions: { style: "currency" } }]],
]) {
  describeConformance(name, {
    element: (props) => <Box label="Width" suffix=" px" {...props} />,
    className: "knurl-spin-box",
    textProp: "label",
    badProps,
    async operate(root) {
      await mouse.click(pointIn(root.querySelector(".knurl-spin-box-increase")));
      await userEvent.keyboard("{PageUp}");
      expect(valuesIn(root)).toEqual([11]);
    },
  });
  describeValueControl(name, Box, { notch: 1 });
}

const input = () => screen.getByRole("spinbutton");
const button = (name) => screen.getByRole("button", { name });
const replaceText = (keys) => press(`{ControlOrMeta>}a{/ControlOrMeta}${keys}`, input());
const selection = () => input().value.slice(input().selectionStart, input().selectionEnd);

function renderRecorded(props, Box = SpinBox) {
  const { log, props: callbacks } = recorder();
  const onInvalidText = (text, reason) => log.push(`invalid ${text} ${reason}`);
  render(
    <Box label="Width" defaultValue={5} {...callbacks} onInvalidText={onInvalidText} {...props} />,
  );
  return log;
}

describe("typing", () => {
  test("reports acceptable values, is never reformatted, and commits on Enter", async () => {
    const log = renderRecorded({}, DoubleSpinBox);
    await replaceText("1,5");
    expect(input()).toHaveValue("1,5");
    await userEvent.keyboard("{Enter}");
    expect(input()).toHaveValue("1.50");
    expect(log).toEqual(["change 1 text", "change 1.5 text", "commit 1.5 text"]);
  });

  test("without keyboardTracking waits for the blur", async () => {
    const log = renderRecorded({ keyboardTracking: false });
    await replaceText("2*(3+4){Tab}");
    expect(log).toEqual(["change 14 text", "commit 14 text"]);
  });

  test("is undone by Escape, which closes a dialog only the second time", async () => {
    render(
      <dialog>
        <SpinBox label="Width" defaultValue={5} />
      </dialog>,
    );
    const dialog = document.querySelector("dialog");
    dialog.showModal();
    await replaceText("42{Escape}");
    expect([input().value, dialog.open]).toEqual(["5", true]);
    await userEvent.keyboard("{Escape}");
    expect(dialog.open).toBe(false);
  });

  test.each([
    ["nearest", "99"],
    ["previous", "5"],
  ])("150 in 0..99 with correction %s gives %s, never 15", async (correction, text) => {
    renderRecorded({ correction });
    await replaceText("150{Enter}");
    expect(input()).toHaveValue(text);
  });

  test("that is refused keeps the value from before it, and says why until the next edit", async () => {
    const log = renderRecorded({ "aria-describedby": "hint" });
    await replaceText("2.5{Enter}");
    expect(log).toEqual(["change 2 text", "change 5 cancel", "invalid 2.5 not-integer"]);
    expect(input()).toHaveValue("5");
    expect(input()).toHaveAccessibleDescription("Whole numbers only");
    expect(screen.getByRole("alert")).toBeVisible();
    expect(await axeViolations(input().parentElement)).toEqual([]);
    await userEvent.keyboard("{ArrowUp}");
    expect(screen.queryByRole("alert")).toBeNull();
  });

  test("is the start of a step", async () => {
    renderRecorded({ keyboardTracking: false });
    await replaceText("40{ArrowUp}{Shift>}{ArrowUp}{/Shift}");
    expect(input()).toHaveValue("51");
  });

  test("works through an IME, whose Enter commits nothing", async () => {
    const log = renderRecorded({ keyboardTracking: false });
    await replaceText("");
    await cdp().send("Input.imeSetComposition", {
      text: "４２",
      selectionStart: 2,
      selectionEnd: 2,
    });
    fireEvent.keyDown(input(), { key: "Enter", isComposing: true });
    expect([input().value, log]).toEqual(["４２", []]);
    await cdp().send("Input.insertText", { text: "４２" });
    await userEvent.keyboard("{Enter}");
    expect(input()).toHaveValue("42");
  });

  test("refuses two pasted cells, which the input would join into one number", () => {
    const log = renderRecorded({ max: 9999 });
    const clipboardData = new DataTransfer();
    clipboardData.setData("text", "1\n234\n");
    act(() => input().dispatchEvent(new ClipboardEvent("paste", { clipboardData, bubbles: true })));
    expect(log).toEqual(["invalid 1\n234\n unreadable"]);
  });

  test("reaches onTextChange in full, as does a step", async () => {
    const onTextChange = vi.fn();
    renderRecorded({ prefix: "$", onTextChange });
    await replaceText("7{ArrowUp}");
    expect(onTextChange.mock.calls).toEqual([["$7"], ["$8"]]);
  });
});

describe("the prefix and suffix", () => {
  test("keep the caret and the selection out", async () => {
    renderRecorded({ prefix: "Ch ", suffix: " km" });
    await replaceText("");
    await expect.poll(selection).toBe("5");
    await userEvent.keyboard("{Home}{Backspace}1{End}{Delete}2");
    expect(input()).toHaveValue("Ch 152 km");
  });

  test("give way to specialValueText at min, which can be typed", async () => {
    renderRecorded({ min: 1, suffix: " km", specialValueText: "Auto" });
    await replaceText("auto{Enter}");
    expect([input().value, input().ariaValueText, ...valuesIn()]).toEqual(["Auto", "Auto", 1]);
  });
});

describe("custom text", () => {
  const MONTHS = ["January", "February", "March", "April", "May"];
  const starting = (text) =>
    MONTHS.filter((month) => month.toLowerCase().startsWith(text.toLowerCase()));
  const months = {
    max: 4,
    defaultValue: 0,
    textFromValue: (value) => MONTHS[value],
    valueFromText: (text) => MONTHS.indexOf(text),
    validate: (text) =>
      MONTHS.includes(text) ? "acceptable" : starting(text).length ? "intermediate" : "invalid",
    fixup: (text) => (starting(text).length === 1 ? starting(text)[0] : text),
  };

  test("drops invalid keys, and mends intermediate text on commit", async () => {
    renderRecorded(months);
    await replaceText("fxe");
    expect([input().value, ...valuesIn()]).toEqual(["fe", 0]);
    await userEvent.keyboard("{Enter}");
    expect([input().value, ...valuesIn()]).toEqual(["February", 1]);
  });

  test("is refused if it cannot be mended", async () => {
    const log = renderRecorded(months);
    await replaceText("ma{Enter}");
    expect([input().value, log]).toEqual(["January", ["invalid ma unreadable"]]);
  });
});

describe("a button", () => {
  function holdFor(milliseconds, props) {
    const log = renderRecorded({ max: 9999, defaultValue: 0, ...props });
    vi.useFakeTimers({ toFake: ["setTimeout", "clearTimeout"] });
    fireEvent.pointerDown(button("Increase"));
    act(() => vi.advanceTimersByTime(milliseconds));
    fireEvent.pointerUp(document.body);
    act(() => vi.advanceTimersByTime(5000));
    return log;
  }

  test("steps once a click, and keeps the focus in the field", async () => {
    const log = renderRecorded();
    await mouse.click(pointIn(button("Decrease")));
    expect(log).toEqual(["change 4 button", "commit 4 button"]);
    expect(input()).toHaveFocus();
  });

  test("steps once a tap, without calling up the on-screen keyboard", async () => {
    const log = renderRecorded();
    await touch.start(pointIn(button("Increase")));
    await touch.end();
    expect(log).toEqual(["change 6 button", "commit 6 button"]);
    expect(input()).not.toHaveFocus();
  });

  test("steps for a screen reader's click", () => {
    const log = renderRecorded();
    fireEvent.click(button("Increase"));
    expect(log).toEqual(["change 6 button", "commit 6 button"]);
  });

  test("repeats while held, and commits once", () => {
    expect(holdFor(800)).toEqual([
      ...[1, 2, 3, 4].map((value) => `change ${value} button`),
      "commit 4 button",
    ]);
  });

  test("speeds up when accelerated", () => {
    // At the steady pace, three seconds make 18 steps.
    expect(holdFor(3000, { accelerated: true }).length).toBeGreaterThan(60);
  });

  test("is a 24 px target, and is marked at the end of the range", () => {
    renderRecorded({ defaultValue: 0 });
    expect(button("Increase").getBoundingClientRect()).toMatchObject({ width: 24, height: 24 });
    expect([button("Decrease").ariaDisabled, button("Increase").ariaDisabled]).toEqual([
      "true",
      null,
    ]);
  });
});

test("dragging the label scrubs a step every 4 px, or ten with Shift", async () => {
  const log = renderRecorded({ max: 999 });
  const from = pointIn(screen.getByText("Width"));
  await mouse.drag(from, { x: from.x + 42, y: from.y });
  expect(log.at(-1)).toBe("commit 15 pointer");
  await userEvent.keyboard("{Shift>}");
  await mouse.drag(from, { x: from.x + 10, y: from.y });
  await userEvent.keyboard("{/Shift}");
  expect(valuesIn()).toEqual([35]);
});

describe("in a form", () => {
  function renderForm(props) {
    const submitted = [];
    const onSubmit = (event) => {
      event.preventDefault();
      submitted.push(new FormData(event.target).get("width"));
    };
    render(
      <form onSubmit={onSubmit}>
        <DoubleSpinBox label="Width" name="width" suffix=" px" {...props} />
      </form>,
    );
    return submitted;
  }

  test("Enter submits the committed value, but not refused text", async () => {
    const submitted = renderForm({ keyboardTracking: false });
    await replaceText("abc{Enter}");
    await replaceText("150{Enter}");
    expect(submitted).toEqual(["99.99"]);
  });

  test("allowEmpty makes null a value", async () => {
    const onValueChange = vi.fn();
    const submitted = renderForm({ allowEmpty: true, defaultValue: 3, onValueChange });
    await replaceText("{Delete}{Enter}");
    expect([submitted, input().value, input().ariaValueNow]).toEqual([[""], "", null]);
    expect(onValueChange).toHaveBeenCalledExactlyOnceWith(null, { reason: "text" });
  });

  test("required holds back an empty field", async () => {
    const submitted = renderForm({ allowEmpty: true, required: true });
    await press("{Enter}", input());
    expect(input().validity.valueMissing).toBe(true);
    await userEvent.keyboard("{ArrowUp}{Enter}");
    expect(submitted).toEqual(["1"]);
  });

  test("a reset drops half-typed text", async () => {
    renderForm({ defaultValue: 3 });
    await replaceText("2*");
    act(() => document.forms[0].reset());
    expect(input()).toHaveValue("3.00 px");
  });
});

test.each([
  [SpinBox, {}, "numeric"],
  [DoubleSpinBox, {}, "decimal"],
  [DoubleSpinBox, { min: -1 }, "text"],
  [SpinBox, { base: 16 }, "text"],
])("the on-screen keyboard has the keys that case %# needs", (Box, props, inputMode) => {
  renderRecorded(props, Box);
  expect(input().inputMode).toBe(inputMode);
});

test("infinite ends stay out of the DOM, and a huge range keeps the field narrow", () => {
  renderRecorded({ min: -Infinity, max: 1e300, defaultValue: 1e200 }, DoubleSpinBox);
  expect([input().ariaValueMin, input().value]).toEqual([null, "1e200"]);
  expect(input().size).toBeLessThanOrEqual(18);
});

test.each([
  [{ style: "currency", currency: "JPY" }, "¥5"],
  [{ style: "currency", currency: "USD" }, "$5.00"],
  [{ style: "percent", maximumFractionDigits: 1 }, "500.0%"],
])("the decimals follow %o", (formatOptions, text) => {
  renderRecorded({ formatOptions }, DoubleSpinBox);
  expect(input()).toHaveValue(text);
});

test("the theme sets the locale and the labels", () => {
  render(
    <ThemeProvider locale="de-DE" messages={{ increase: "Mehr" }}>
      <DoubleSpinBox label="Breite" />
    </ThemeProvider>,
  );
  expect(input()).toHaveValue("0,00");
  expect(button("Mehr")).toBeVisible();
});

test("a browser whose language is no locale keeps the decimals and the currency", () => {
  vi.spyOn(navigator, "language", "get").mockReturnValue("C");
  vi.spyOn(console, "warn").mockImplementation(() => {});
  render(<DoubleSpinBox label="Price" formatOptions={{ style: "currency", currency: "EUR" }} />);
  expect(input()).toHaveValue("€0.00");
});

test("it hydrates in the server's locale, and then takes the browser's", async () => {
  vi.spyOn(navigator, "language", "get").mockReturnValue("de-DE");
  const error = vi.spyOn(console, "error");
  const element = <DoubleSpinBox label="Width" defaultValue={1.5} />;
  const container = document.body.appendChild(document.createElement("div"));
  container.innerHTML = renderToString(element);
  expect(input()).toHaveValue("1.50");
  const root = hydrateRoot(container, element);
  onTestFinished(() => {
    root.unmount();
    container.remove();
  });
  await expect.element(input()).toHaveValue("1,50");
  expect(error).not.toHaveBeenCalled();
});
