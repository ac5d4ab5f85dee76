import { fireEvent, render } from "@testing-library/react";
import * as knurl from "knurl";
import { describe, expect, test } from "vitest";
import dial from "../../fixtures/qt/dial.json";
import doubleSpinBox from "../../fixtures/qt/double-spin-box.json";
import slider from "../../fixtures/qt/slider.json";
import spinBox from "../../fixtures/qt/spin-box.json";
import { pointIn } from "../../support/input.js";

function pressKey(control, key) {
  fireEvent.keyDown(control, { key, code: key });
  fireEvent.keyUp(control, { key, code: key });
}

function perform(control, { key, wheel, press, enter }) {
  if (key) pressKey(control, key);
  if (wheel) fireEvent.wheel(control, { deltaY: -100 * wheel });
  if (press) {
    const { x, y } = pointIn(control, ...press);
    fireEvent.pointerDown(control, { clientX: x, clientY: y });
    fireEvent.pointerUp(control, { clientX: x, clientY: y });
  }
  if (enter !== undefined) {
    fireEvent.change(control, { target: { value: enter } });
    pressKey(control, "Enter");
  }
}

describe.each(Object.entries({ dial, slider, spinBox, doubleSpinBox }))(
  "as Qt's %s",
  (_, { cases }) => {
    test.each(cases)("case %#: $props", ({ component, props, steps }) => {
      const Widget = knurl[component];
      const size = component === "Dial" ? { size: 400 } : {};
      const { container } = render(<Widget aria-label="Value" {...size} {...props} />);
      const control = container.querySelector("[aria-valuenow]");
      control.focus();

      const seen = steps.map((step) => {
        perform(control, step);
        const text = "text" in step ? { text: control.value } : {};
        return { ...step, value: Number(control.ariaValueNow), ...text };
      });
      // Qt's -0 is our 0.
      expect(seen).toEqual(steps.map((step) => ({ ...step, value: step.value + 0 })));
    });
  },
);
