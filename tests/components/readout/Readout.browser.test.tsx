import { act, render, screen } from "@testing-library/react";
import { motionValue } from "framer-motion";
import { Field, Readout, ThemeProvider } from "knurl";
import { generateSvg } from "knurl/export";
import { Profiler } from "react";
import { expect, test, vi } from "vitest";
import { describeConformance } from "../../support/conformance.js";

const part = (name, root = document) => root.querySelector(`.knurl-readout-${name}`);
const zones = [{ from: 12, color: "orange", label: "high" }];

describeConformance("Readout", {
  element: (props) => <Readout label="Supply" value={12.5} unit="V" zones={zones} {...props} />,
  className: "knurl-readout",
  textProp: "label",
  badProps: [{ significantDigits: 0 }, { zones: {} }, { value: "high" }],
  operate(root) {
    const [label, value] = ["label", "value"].map((name) =>
      part(name, root).getBoundingClientRect(),
    );
    expect(value.top).toBeCloseTo(label.bottom, 0);
    expect(part("value", root).textContent).toBe("12.5 V");
  },
});

test("it is named text in the theme's locale, and no live region", () => {
  render(
    <ThemeProvider locale="de-DE">
      <Field label="Supply">
        <Readout value={5} unit="V" fixedDecimals={3} />
      </Field>
    </ThemeProvider>,
  );
  expect(screen.getByRole("group", { name: "Supply" })).toHaveTextContent("5,000 V");
  expect(document.querySelector("output, [aria-live], [role=status], [aria-hidden]")).toBeNull();
});

test("it shows no data as a dash, and keeps its last value while stale", () => {
  const view = render(<Readout value={13} unit="V" zones={zones} />);
  const texts = [view.container.textContent];
  for (const props of [{ stale: true }, {}]) {
    view.rerender(<Readout value={null} unit="V" zones={zones} {...props} />);
    texts.push(view.container.textContent);
  }
  expect(texts).toEqual(["13 Vhigh", "13 Vstale", "–no data"]);
});

test.each([{}, { fixedDecimals: 3 }])(
  "with %j, its width does not depend on its value",
  (props) => {
    const value = motionValue(12);
    const { container } = render(<Readout value={value} unit="V" {...props} />);
    const widths = [12.5, 0.0004, -0.1234, 1, null, 999.9].map((next) => {
      act(() => value.set(next));
      return container.firstChild.getBoundingClientRect().width;
    });
    expect(new Set(widths).size).toBe(1);
  },
);

test("it grows for a longer number, and does not shrink back", () => {
  const view = render(<Readout value={123456789} />);
  const { width } = view.container.firstChild.getBoundingClientRect();
  view.rerender(<Readout value={1} />);
  expect(view.container.firstChild.getBoundingClientRect().width).toBe(width);
});

test("a MotionValue shows what a number does, with no render", () => {
  const [value, onRender] = [motionValue(1), vi.fn()];
  const live = render(
    <Profiler id="live" onRender={onRender}>
      <Readout value={value} unit="V" zones={zones} />
    </Profiler>,
  );
  const plain = render(<Readout value={1} unit="V" zones={zones} />);
  onRender.mockClear();
  for (const next of [13, null, Infinity, 0.004]) {
    act(() => value.set(next));
    plain.rerender(<Readout value={next} unit="V" zones={zones} />);
    expect(live.container).toEqual(plain.container);
  }
  expect(onRender).not.toHaveBeenCalled();
});

test("generateSvg draws its label, its number and its zone", async () => {
  const svg = await generateSvg(<Readout label="Supply" value={13} unit="V" zones={zones} />);
  expect([svg.match(/(?<=>)[^<\n]+(?=<\/text)/g), svg.includes('fill="orange"')]).toEqual([
    ["Supply", "13 V", "high"],
    true,
  ]);
});
