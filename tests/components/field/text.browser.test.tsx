import { render, screen } from "@testing-library/react";
import { CapacityMeter, Dial, DoubleSpinBox, Gauge, Slider, SpinBox } from "knurl";
import { expect, test } from "vitest";
import { AnyText } from "../../../stories/customising/AnyText.js";
import { nextFrame } from "../../support/input.js";
import { textFaults } from "../../support/textFaults.js";

const boxOf = (selector) => document.querySelector(selector).getBoundingClientRect();
const textsOf = (selector) =>
  [...document.querySelectorAll(selector)].map((one) => one.textContent);

test.each([
  [320, "100%", "ltr"],
  [320, "200%", "ltr"],
  [320, "100%", "rtl"],
  [320, "200%", "rtl"],
  [900, "200%", "ltr"],
])("long text holds at %d px, %s and %s", async (width, fontSize, dir) => {
  const { container } = render(
    <div style={{ width }} dir={dir}>
      <AnyText />
    </div>,
  );
  expect(await textFaults(container, fontSize)).toEqual([]);
  expect(container.firstChild.scrollWidth).toBe(width);
  expect(getComputedStyle(document.querySelector(".knurl-dial-label")).fontSize).toBe(
    fontSize === "200%" ? "24px" : "12px",
  );
});

test.each([Dial, Slider, SpinBox, CapacityMeter, Gauge])(
  "a label is HTML, and any node names widget %#",
  (Widget) => {
    render(
      <Widget
        label={
          <>
            Gain <b>left</b>
          </>
        }
      />,
    );
    expect(document.querySelector("[aria-valuenow]")).toHaveAccessibleName("Gain left");
    expect(screen.getByText("left").parentElement).toBeInstanceOf(HTMLElement);
  },
);

test("a node names each of several thumbs", () => {
  render(<Slider label={<i>Band</i>} defaultValue={[20, 80]} />);
  expect(screen.getAllByRole("slider")[1]).toHaveAccessibleName("Band maximum");
  expect(screen.getByRole("group")).toHaveAccessibleName("Band");
});

test("marks thin out evenly, and keep their ends", () => {
  const marks = Array.from({ length: 21 }, (_, index) => index * 50);
  render(<Slider aria-label="Level" max={1000} marks={marks} style={{ width: 240 }} />);
  expect(textsOf(".knurl-slider-mark")).toEqual(["0", "200", "400", "600", "800", "1000"]);
});

test("a dial keeps its end marks, under it if they do not fit around it", async () => {
  const marks = [{ value: 0, label: "Minimum" }, 50, { value: 100, label: "Maximum" }];
  const { container } = render(<Dial aria-label="Level" marks={marks} />);
  expect(textsOf(".knurl-dial-mark")).toEqual(["50", "Minimum", "Maximum"]);
  expect(await textFaults(container, "100%")).toEqual([]);
});

test("a dial's readout goes under it when it cannot be 10 px inside", () => {
  render(<Dial aria-label="Level" size={48} max={1e6} value={123_456} showValue />);
  expect(boxOf(".knurl-dial-value").top).toBeGreaterThanOrEqual(boxOf("svg").bottom);
});

test.each([
  [Dial, { size: 40 }],
  [Slider, { orientation: "vertical" }],
  [Slider, { label: "A label that nearly fills its row", style: { width: 260 } }],
  [CapacityMeter, { orientation: "vertical" }],
])("a changing readout moves nothing, in case %#", (Widget, props) => {
  const element = (value) => (
    <div style={{ display: "flex" }}>
      <Widget aria-label="Level" unit="Hz" max={20_000} showValue value={value} {...props} />
      <hr />
    </div>
  );
  const view = render(element(0));
  const before = [boxOf("hr").toJSON(), boxOf("svg").toJSON()];
  view.rerender(element(18_880));
  expect([boxOf("hr").toJSON(), boxOf("svg").toJSON()]).toEqual(before);
});

test.each([{ width: 48 }, { width: 200 }])("CSS sizes a dial: %j", async (style) => {
  render(<Dial label="Gain" showValue style={style} />);
  await nextFrame();
  expect([boxOf(".knurl-dial").width, boxOf("svg").width, boxOf("svg").height]).toEqual(
    Array(3).fill(style.width),
  );
});

test.each([
  [{ style: { width: 48 } }, [48, 48]],
  [{ size: 56, style: { maxWidth: 70 } }, [70, 56]],
])("a word that is too long breaks, and does not shrink a dial of %j", (props, widths) => {
  render(<Dial label="Resonanzfrequenz" {...props} />);
  expect([boxOf(".knurl-dial").width, boxOf("svg").width]).toEqual(widths);
});

test("a spin box that a row stretches keeps its buttons in its field", () => {
  render(<SpinBox label="Copies" style={{ height: 120 }} />);
  const middleOf = ({ top, bottom }) => (top + bottom) / 2;
  expect(middleOf(boxOf("button"))).toBe(middleOf(boxOf("input")));
});

test("a spin box is never crushed below its text, but takes a width that it is given", async () => {
  const { container } = render(
    <>
      <div style={{ display: "flex", width: 300 }}>
        <Slider aria-label="Rate" />
        <DoubleSpinBox aria-label="Rate" max={99_999} value={12_345.67} suffix=" Hz" />
      </div>
      <table style={{ width: 40 }}>
        <tbody>
          <tr>
            <td>
              <SpinBox aria-label="Count" value={40} />
            </td>
          </tr>
        </tbody>
      </table>
    </>,
  );
  expect(await textFaults(container, "100%")).toEqual([]);
  render(
    <SpinBox
      aria-label="Narrow"
      className="narrow"
      max={1e6}
      value={123_456}
      style={{ width: 90 }}
    />,
  );
  expect(boxOf(".narrow input").width).toBe(90);
});
