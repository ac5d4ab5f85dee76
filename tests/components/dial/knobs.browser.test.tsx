import { render, screen } from "@testing-library/react";
import { Dial, Slider } from "knurl";
import { describe, expect, test } from "vitest";
import { userEvent } from "vitest/browser";
import { mouse, pointIn } from "../../support/input.js";
import { textFaults } from "../../support/textFaults.js";
import { controlIn, press, recorder, valuesIn } from "../../support/valueControl.js";

const at = (degrees) =>
  pointIn(
    document.querySelector("svg"),
    0.5 + 0.4 * Math.sin((degrees * Math.PI) / 180),
    0.5 - 0.4 * Math.cos((degrees * Math.PI) / 180),
  );

/** Drags round the dial from the first angle through the others, a quarter turn at most at a time. */
async function turn(from, ...angles) {
  await mouse.press(at(from));
  for (const to of angles) {
    while (from !== to) {
      from += Math.max(-90, Math.min(90, to - from));
      await mouse.move(at(from));
    }
  }
  await mouse.up();
}

const dial = (props) => <Dial aria-label="Level" size={200} {...props} />;

test.each([{ relative: true }, { turns: 10 }, { stepsPerTurn: 360 }])(
  "with %j, a click changes nothing, even an unsteady one or one on a label",
  async (props) => {
    const { log, props: callbacks } = recorder();
    render(dial({ max: 30, step: 0.01, defaultValue: 1, marks: [29], ...props, ...callbacks }));
    await mouse.drag(at(140), at(141));
    await mouse.click(pointIn(document.querySelector(".knurl-dial-mark") ?? controlIn()));
    expect(log.filter((line) => line.startsWith("change"))).toEqual([]);
  },
);

test("a relative dial turns from where it is, and leaves an end as soon as the pointer turns back", async () => {
  render(dial({ relative: true, defaultValue: 10 }));
  await turn(120, 180);
  const turned = valuesIn();
  await turn(0, -180, -150);
  expect([...turned, ...valuesIn()]).toEqual([30, 10]);
});

test("a ten-turn pot takes a tenth of its range in a turn, and shows which turn it is on", async () => {
  render(dial({ turns: 10, max: 10, step: 0.05 }));
  await turn(90, 90 + 2.25 * 360);
  expect([valuesIn(), document.querySelector(".knurl-dial-turn").textContent]).toEqual([
    [2.25],
    "3/10",
  ]);
});

describe("an encoder", () => {
  const endless = { stepsPerTurn: 24, min: -Infinity, max: Infinity };

  test("moves its steps in a turn, either way and without end", async () => {
    render(dial({ ...endless, step: 0.1, showValue: true }));
    await turn(0, 450);
    const turned = valuesIn();
    await turn(0, -720);
    expect([...turned, ...valuesIn()]).toEqual([3, -1.8]);
    expect(document.body.innerHTML).not.toMatch(/NaN|Infinity/);
  });

  test("adds a coarse step, and leaves the finer digits alone", async () => {
    render(dial({ stepsPerTurn: 24, min: 1, max: 6e9, step: 1e6, defaultValue: 10_000_123 }));
    await press("{ArrowUp}");
    await turn(0, 30);
    expect(valuesIn()).toEqual([13_000_123]);
  });

  test("has no end for Home and End, and speaks its value", async () => {
    render(dial({ ...endless, defaultValue: 500 }));
    await press("{End}{Home}{ArrowUp}");
    expect([controlIn().ariaValueText, controlIn().ariaValueMax]).toEqual(["501", null]);
  });

  test("steps 1 Hz in 6 GHz, and stops at a finite end", async () => {
    render(dial({ stepsPerTurn: 24, unit: "Hz", max: 6e9, defaultValue: 6e9 - 3 }));
    await turn(0, 90, 60);
    expect([valuesIn(), controlIn().ariaValueText]).toEqual([[6e9 - 2], "5.999999998 GHz"]);
  });
});

const WAVES = ["Sine", "Square", "Triangle", "Sawtooth", "Noise"];
const marks = WAVES.map((label, index) => ({ value: index * 10, label }));

describe.each(Object.entries({ Dial, Slider }))("a %s", (_, Control) => {
  const selector = (props) => (
    <Control aria-label="Wave" restrictToMarks marks={marks} {...props} />
  );
  const spokenAfter = async (keys) => (await press(keys), controlIn().ariaValueText);

  test("as a selector moves from mark to mark by keys and the wheel", async () => {
    render(selector({ wrapping: true, min: -5, max: 100 }));
    const spoken = [controlIn().ariaValueText];
    for (const keys of ["{ArrowUp}", "{PageUp}", "{End}", "{ArrowUp}", "{ArrowDown}", "{Home}"]) {
      spoken.push(await spokenAfter(keys));
    }
    expect(spoken.map((text) => WAVES.indexOf(text))).toEqual([0, 1, 2, 4, 0, 4, 0]);
    await mouse.move(pointIn(controlIn()));
    await mouse.wheel(-100);
    await expect.poll(valuesIn).toEqual([10]);
  });

  test("as a selector is dragged only to marks", async () => {
    const { log, props } = recorder();
    render(selector({ ...props, style: { width: 300 } }));
    const svg = document.querySelector("svg");
    await mouse.drag(pointIn(svg, 0.4, 0.4), pointIn(svg, 0.53, 0.4));
    expect(log.filter((line) => !/ (0|[1-4]0) /.test(line))).toEqual([]);
    expect(valuesIn()).toEqual([20]);
  });

  test.each([
    ["triangle", 20, undefined],
    ["saw", 30, undefined],
    ["s", 0, "Ambiguous number"],
    ["20", 0, "Not a valid value"],
  ])("as a selector reads %s as %d", async (text, value, error) => {
    render(selector());
    await press(`{Enter}${text}{Enter}`);
    expect([valuesIn(), screen.queryByRole("alert")?.textContent]).toEqual([[value], error]);
  });

  test.each(["100%", "200%"])("as a selector keeps every label at %s text", async (fontSize) => {
    const sizes = [
      {},
      { style: { width: 150 } },
      Control === Dial ? { size: 150 } : { orientation: "vertical" },
    ];
    const { container } = render(
      sizes.map((props, index) => <div key={index}>{selector(props)}</div>),
    );
    expect(await textFaults(container, fontSize)).toEqual([]);
    const labels = [...container.querySelectorAll("[class$=-mark]")].map((one) => one.textContent);
    expect(labels).toEqual(sizes.flatMap(() => WAVES));
  });

  test("as a selector spaces marks evenly if their values would crowd them", async () => {
    const marks = [0.2, 2, 20, 200, 1000];
    const { container } = render(
      <Control aria-label="Range" unit="V" {...{ marks }} restrictToMarks />,
    );
    expect(await textFaults(container, "100%")).toEqual([]);
    const svg = document.querySelector("svg");
    expect(svg.getBoundingClientRect().height).toBeLessThan(150);
    await mouse.click(pointIn(svg, 0.5, Control === Dial ? 0.35 : 0.5));
    expect(controlIn().ariaValueText).toBe("20 V");
  });

  test.each([
    [{ marks: [0, 0.00001, 0.00002, 1] }, ["0.00001", "0.00002"]],
    [{ marks: [1, 1.0001, 1.0002, 2], unit: "V" }, ["1.0001 V", "1.0002 V"]],
  ])("as a selector with %j shows every digit of a mark", async (props, texts) => {
    render(<Control aria-label="Trim" restrictToMarks showValue {...props} />);
    const shown = [];
    while (shown.length < texts.length) {
      await press("{ArrowUp}");
      shown.push(document.querySelector("[class$=-value]").textContent);
    }
    expect(shown).toEqual(texts);
  });

  test("shows and accepts its specialValueText", async () => {
    render(<Control aria-label="Fader" min={-60} max={10} unit="dB" specialValueText="-∞ dB" />);
    expect(controlIn().ariaValueText).toBe("-∞ dB");
    expect(await spokenAfter("{Enter}-6{Enter}")).toBe("-6 dB");
    await userEvent.keyboard("{Enter}-inf{Enter}");
    expect(valuesIn()).toEqual([-60]);
  });
});

test.each([
  ["inside", 96],
  ["inside", 64],
  ["below", 64],
])("dials with their readouts %s at %d px line up", (valuePosition, size) => {
  const ranges = [{ max: 9 }, { max: 100, unit: "%" }, { max: 30, unit: "V" }];
  render(
    ranges.map((range, index) => (
      <Dial key={index} label="Level" showValue {...{ valuePosition, size, ...range }} />
    )),
  );
  const distinct = (selector, read) =>
    new Set([...document.querySelectorAll(selector)].map(read)).size;
  expect(distinct(".knurl-dial-value", (one) => getComputedStyle(one).fontSize)).toBe(1);
  expect(distinct(".knurl-dial-label", (one) => one.getBoundingClientRect().top)).toBe(1);
  expect(document.querySelectorAll("svg .knurl-dial-value")).toHaveLength(
    valuePosition === "inside" ? 3 : 0,
  );
});
