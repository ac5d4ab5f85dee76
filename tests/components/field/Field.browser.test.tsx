import { render, screen } from "@testing-library/react";
import { CapacityMeter, Dial, Field, Slider, SpinBox } from "knurl";
import { describe, expect, test, vi } from "vitest";
import { axeViolations, describeConformance } from "../../support/conformance.js";
import { mouse, pointIn, touch } from "../../support/input.js";
import { controlIn, press } from "../../support/valueControl.js";

describeConformance("Field", {
  element: (props) => (
    <Field label="Gain" description="In steps." error="Too loud." required {...props}>
      <Dial />
    </Field>
  ),
  className: "knurl-field",
  textProp: "label",
  async operate(root) {
    const dial = controlIn(root);
    await mouse.click(pointIn(root.querySelector(".knurl-field-label")));
    expect(root.getRootNode().activeElement).toBe(dial);
    const textOf = (name) =>
      dial
        .getAttribute(name)
        .split(" ")
        .map((id) => root.getRootNode().getElementById(id).textContent)
        .join(" ");
    expect(textOf("aria-labelledby")).toMatch(/^Gain/);
    expect(textOf("aria-describedby")).toBe("Too loud. In steps.");
  },
});

describe.each(Object.entries({ Dial, Slider, SpinBox }))("around a %s", (_, Control) => {
  test("it names, describes and marks the control", async () => {
    const { container } = render(
      <Field label="Gain" description="In steps." error="Too loud." required>
        <Control id="own" aria-describedby="more" />
        <p id="more">More.</p>
      </Field>,
    );
    expect(controlIn()).toHaveAccessibleName("Gain");
    expect(controlIn()).toHaveAccessibleDescription("Too loud. In steps. More.");
    expect(controlIn().matches("[required], [aria-required=true]")).toBe(true);
    expect(controlIn().ariaInvalid).toBe("true");
    expect(await axeViolations(container)).toEqual([]);
  });

  test("a click on the label focuses it, and one on a button in the label does not", async () => {
    render(
      <Field
        label={
          <>
            <span>Gain</span> <button>Help</button>
          </>
        }
      >
        <Control />
      </Field>,
    );
    await mouse.click(pointIn(screen.getByText("Help")));
    expect(controlIn()).not.toHaveFocus();
    await mouse.click(pointIn(screen.getByText("Gain")));
    expect(controlIn()).toHaveFocus();
  });

  test("aria-invalid alone has the invalid look", () => {
    render(<Control label="Gain" aria-invalid />);
    const outline = document.querySelector(".knurl-dial-knob, .knurl-slider-thumb, input");
    const { stroke, borderTopColor } = getComputedStyle(outline);
    expect([stroke, borderTopColor]).toContain("rgb(208, 36, 36)");
  });

  test("an outside label names and focuses it, with no Field", async () => {
    render(
      <>
        <label htmlFor="gain">Gain</label>
        <Control id="gain" />
      </>,
    );
    expect(controlIn()).toHaveAccessibleName("Gain");
    await mouse.click(pointIn(screen.getByText("Gain")));
    expect(controlIn()).toHaveFocus();
  });
});

test("it names and describes a meter", () => {
  render(
    <Field label="Disc" description="700 MB.">
      <CapacityMeter />
    </Field>,
  );
  expect(controlIn()).toHaveAccessibleName("Disc");
  expect(controlIn()).toHaveAccessibleDescription("700 MB.");
});

test("a spin box's validation error takes the error's place, until the next edit", async () => {
  render(
    <Field label="Count" error="Too few.">
      <SpinBox />
    </Field>,
  );
  await press("x{Enter}");
  expect(screen.getByRole("alert")).toHaveClass("knurl-field-error");
  expect(controlIn()).toHaveAccessibleDescription("Not a valid value");
  await press("{ArrowUp}");
  expect(controlIn()).toHaveAccessibleDescription("Too few.");
});

const tap = async (point) => {
  await touch.start(point);
  await touch.end();
};

test.each([
  [
    "a Field, and the mouse",
    <Field label="Count">
      <SpinBox />
    </Field>,
    mouse.click,
  ],
  [
    "a Field, and a finger",
    <Field label="Count">
      <SpinBox />
    </Field>,
    tap,
  ],
  [
    "a bare spin box",
    <div>
      <SpinBox label="Count" />
    </div>,
    mouse.click,
  ],
])("a refusal does not move a button from under a click, with %s", async (_, control, click) => {
  const onClick = vi.fn();
  render(
    <>
      {control}
      <button onClick={onClick}>Save</button>
    </>,
  );
  await press("x");
  await click(pointIn(screen.getByText("Save"), 0.5, 0.3));
  await expect.poll(() => onClick.mock.calls.length).toBe(1);
  expect(screen.getByRole("alert")).toBeVisible();
});
