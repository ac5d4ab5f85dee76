import { act, render, screen } from "@testing-library/react";
import { Field, Switch, ThemeProvider } from "knurl";
import { generateSvg } from "knurl/export";
import { expect, test, vi } from "vitest";
import { userEvent } from "vitest/browser";
import { describeConformance } from "../../support/conformance.js";
import { mouse, pointIn } from "../../support/input.js";

const input = () => screen.getByRole("switch");
const root = () => document.querySelector(".knurl-switch");
const clickPicture = (within = root()) => mouse.click(pointIn(within.querySelector("svg")));
const formData = () => Object.fromEntries(new FormData(document.querySelector("form")));

describeConformance("Switch", {
  element: (props) => <Switch label="Output" reading={false} {...props} />,
  className: "knurl-switch",
  textProp: "label",
  badProps: [{ checked: "false" }, { reading: 1 }, { parts: "none" }, { onCheckedChange: {} }],
  async operate(element) {
    await clickPicture(element);
    expect(element.querySelector("input").checked).toBe(true);
  },
});

test("the picture, the label and the space bar each change it, inside one gesture", async () => {
  const log = [];
  render(
    <Switch
      label="Output"
      onGestureStart={() => log.push("start")}
      onCheckedChange={(checked, { reason }) => log.push(`${checked} ${reason}`)}
      onGestureEnd={() => log.push("end")}
    />,
  );
  await clickPicture();
  await userEvent.keyboard(" ");
  await mouse.click(pointIn(screen.getByText("Output")));
  expect(log.join()).toBe("start,true pointer,end,start,false keyboard,end,start,true pointer,end");
});

test("a state that the parent rejects is not shown", async () => {
  const onCheckedChange = vi.fn();
  render(<Switch label="Output" checked={false} onCheckedChange={onCheckedChange} />);
  await clickPicture();
  expect(onCheckedChange).toHaveBeenCalledExactlyOnceWith(true, { reason: "pointer" });
  expect(input()).not.toBeChecked();
});

test.each([
  ["disabled", { disabled: true }, false, {}],
  ["in a disabled fieldset", {}, true, {}],
  ["read-only", { readOnly: true }, false, { output: "on" }],
])("it does not change when it is %s", async (_, props, isFieldsetDisabled, data) => {
  const onCheckedChange = vi.fn();
  render(
    <form>
      <fieldset disabled={isFieldsetDisabled}>
        <Switch label="Output" name="output" defaultChecked {...props} {...{ onCheckedChange }} />
      </fieldset>
    </form>,
  );
  await clickPicture();
  await userEvent.keyboard(" ");
  expect([input().checked, formData(), onCheckedChange.mock.calls]).toEqual([true, data, []]);
  expect(root().hasAttribute("data-disabled")).toBe(!props.readOnly);
});

test("a form submits and resets it, from outside too", async () => {
  render(
    <>
      <form id="bench" />
      <Switch label="Output" form="bench" name="output" value="live" />
    </>,
  );
  await clickPicture();
  expect(formData()).toEqual({ output: "live" });
  act(() => document.querySelector("form").reset());
  expect([formData(), root().hasAttribute("data-checked")]).toEqual([{}, false]);
  await clickPicture();
  expect(formData()).toEqual({ output: "live" });
});

test("a controlled state outlasts a reset", () => {
  const form = (checked) => (
    <form>
      <Switch label="Output" name="output" checked={checked} />
    </form>
  );
  render(form(false)).rerender(form(true));
  act(() => document.querySelector("form").reset());
  expect(formData()).toEqual({ output: "on" });
});

test("a Field names, describes, requires and toggles it", async () => {
  render(
    <Field label="Interlock" error="Must be on" required>
      <Switch />
    </Field>,
  );
  expect(input()).toHaveAccessibleName("Interlock");
  expect(input()).toHaveAccessibleDescription("Must be on");
  expect([input().ariaInvalid, input().validity.valueMissing]).toEqual(["true", true]);
  await mouse.click(pointIn(screen.getByText("Interlock")));
  expect(input()).toBeChecked();
});

test("a reading that differs and pending are shown and spoken, and move nothing", () => {
  const view = render(<Switch label="Output" checked reading />);
  const before = root().getBoundingClientRect().toJSON();
  expect(input()).not.toHaveAccessibleDescription();
  view.rerender(<Switch label="Output" checked reading={false} pending />);
  expect(input()).toHaveAccessibleDescription("actually off");
  expect(root().innerText).toContain("actually off");
  expect([input().ariaBusy, root().dataset.pending]).toEqual(["true", ""]);
  expect(root().getBoundingClientRect().toJSON()).toEqual(before);
});

test("null is a prop that was not given", async () => {
  const warn = vi.spyOn(console, "warn");
  const names = "checked defaultChecked value reading pending parts id aria-label onCheckedChange";
  render(
    <Switch label="Output" {...Object.fromEntries(names.split(" ").map((name) => [name, null]))} />,
  );
  await clickPicture();
  expect(screen.getByRole("switch", { name: "Output" })).toBeChecked();
  expect(warn).not.toHaveBeenCalled();
});

test("a theme gives it defaults, parts and words, on the page and in a file", async () => {
  const defaults = { Switch: { reading: true, parts: { thumb: { fill: "#ff00ff" } } } };
  const scene = (
    <ThemeProvider
      defaults={defaults}
      messages={{ on: "an", actualState: (state) => `ist ${state}` }}
    >
      <Switch label="Ausgang" />
    </ThemeProvider>
  );
  for (const markup of [render(scene).container.innerHTML, await generateSvg(scene)]) {
    expect(markup).toMatch(/#ff00ff.*>Ausgang<.*>ist an</s);
  }
});
