import { render } from "@testing-library/react";
import { Dial, ThemeProvider } from "knurl";
import { expect, test } from "vitest";
import { userEvent } from "vitest/browser";
import { describeConformance } from "../../support/conformance.js";
import { mouse, pointIn } from "../../support/input.js";
import {
  BAD_RANGE_PROPS,
  controlIn,
  describeValueControl,
  recorder,
  valuesIn,
} from "../../support/valueControl.js";

describeConformance("Dial", {
  element: (props) => <Dial label="Gain" showValue notchesVisible {...props} />,
  className: "knurl-dial",
  textProp: "label",
  badProps: [
    ...BAD_RANGE_PROPS,
    { size: NaN },
    { sweep: 0 },
    { startAngle: NaN },
    { origin: NaN },
    { notchTarget: 0 },
    { scale: "log" },
  ],
  async operate(root) {
    const face = root.querySelector("svg");
    await mouse.drag(pointIn(face, 0.5, 0.1), pointIn(face, 0.9, 0.5));
    await userEvent.keyboard("{ArrowUp}");
    expect(root.ariaValueNow).toBe("81");
  },
});

describeValueControl("Dial", Dial, { notch: 3 });

const offset = ({ x, y }, right, down) => ({ x: x + right, y: y + down });

test("the picture is a square of the given size, and a label takes space under it", () => {
  render(
    <>
      <Dial label="Gain" size={120} />
      <p style={{ margin: 0 }} />
    </>,
  );
  const face = controlIn().querySelector("svg");
  expect(face.getBoundingClientRect()).toMatchObject({ width: 120, height: 120 });
  const label = document.querySelector(".knurl-dial-label").getBoundingClientRect();
  expect(label.bottom).toBeLessThanOrEqual(document.querySelector("p").getBoundingClientRect().top);
});

test("notches are one path, drawn only on request", () => {
  render(
    <>
      <Dial label="Plain" />
      <Dial label="Notched" max={20} notchesVisible />
    </>,
  );
  const paths = document.querySelectorAll(".knurl-dial-notches");
  expect([...paths].map((path) => path.getAttribute("d").match(/M/g).length)).toEqual([21]);
});

test.each([
  ["vertical", 0, -40],
  ["horizontal", 40, 0],
])("a %s drag is relative, and Shift makes it fine", async (dragMode, right, down) => {
  render(
    <div style={{ padding: 100 }}>
      <Dial label="Gain" dragMode={dragMode} defaultValue={30} />
    </div>,
  );
  const start = pointIn(controlIn(), 0.25, 0.25);
  await mouse.drag(start, offset(start, right, down));
  expect(valuesIn()).toEqual([50]);
  await userEvent.keyboard("{Shift>}");
  await mouse.drag(start, offset(start, right, down));
  await userEvent.keyboard("{/Shift}");
  expect(valuesIn()).toEqual([52]);
});

test("a relative drag wraps around a wrapping dial", async () => {
  render(<Dial label="Phase" dragMode="horizontal" wrapping max={359} defaultValue={350} />);
  await mouse.drag(pointIn(controlIn()), offset(pointIn(controlIn()), 50, 0));
  expect(valuesIn()).toEqual([80]);
});

test("a double click returns to resetValue, if there is one", async () => {
  const { log, props } = recorder();
  const view = render(<Dial label="Pan" dragMode="vertical" defaultValue={30} {...props} />);
  await userEvent.dblClick(controlIn());
  expect(valuesIn()).toEqual([30]);
  view.rerender(
    <Dial label="Pan" dragMode="vertical" defaultValue={30} resetValue={50} {...props} />,
  );
  await userEvent.dblClick(controlIn());
  expect(log.slice(-2)).toEqual(["change 50 reset", "commit 50 reset"]);
});

test("the readout and the spoken text follow format, else the theme's locale", () => {
  render(
    <ThemeProvider locale="de-DE">
      <Dial aria-label="A" showValue step={0.5} value={1.5} />
      <Dial aria-label="B" showValue value={3} format={(value) => `${value} dB`} />
    </ThemeProvider>,
  );
  const dials = [...document.querySelectorAll("[role=slider]")];
  expect(dials.map((dial) => [dial.textContent, dial.ariaValueText])).toEqual([
    ["1,5", "1,5"],
    ["3 dB", "3 dB"],
  ]);
});

test.each([{}, { display: "block" }])(
  "a press moves nothing on the page, with %j",
  async (style) => {
    const { container } = render(
      <div>
        <Dial label="Gain" style={style} /> <span>beside</span>
      </div>,
    );
    const boxes = () =>
      [...container.querySelectorAll("div, svg, span")].map((one) =>
        one.getBoundingClientRect().toJSON(),
      );
    const atRest = boxes();
    await mouse.press(pointIn(controlIn(), 0.5, 0.1));
    expect([controlIn().dataset.dragging, boxes()]).toEqual(["", atRest]);
    await mouse.up();
  },
);
