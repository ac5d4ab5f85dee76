import { render } from "@testing-library/react";
import { CapacityMeter, Dial, Slider, Spinner, SvgImage, ThemeProvider } from "knurl";
import { exportSvg, generateSvg } from "knurl/export";
import { describe, expect, test } from "vitest";
import { commands } from "vitest/browser";
import { BACKGROUNDS, Scene, SHAPES } from "../../stories/examples/Scene.js";
import { mouse, nextFrame } from "../support/input.js";

// The font is named because the two renderers choose different fonts for "system-ui".
const tokens = { fontFamily: '"DejaVu Sans", Arial, "Liberation Sans", sans-serif' };
const PAGE = { light: "#f6f7f9", dark: "#121419" };
/** The fraction of the drawn pixels that may differ, since the renderers antialias differently. */
const TOLERANCE = 0.08;

async function show(picture, mode) {
  await mouse.move({ x: 990, y: 690 });
  const page = {
    display: "grid",
    placeItems: "start",
    padding: 40,
    background: PAGE[mode],
    // resvg draws text without hinting.
    textRendering: "geometricPrecision",
  };
  const { container } = render(
    <ThemeProvider mode={mode} tokens={tokens} style={page}>
      {picture}
    </ThemeProvider>,
  );
  await nextFrame();
  return container.firstChild.firstChild;
}

/** Compares a file with the page, from the top left corner of the element. */
function difference(svg, element, mode) {
  const [, width, height] = /width="(.*?)" height="(.*?)"/.exec(svg).map(Number);
  const frame = window.frameElement.getBoundingClientRect();
  const { left, top } = element.getBoundingClientRect();
  const clip = { x: frame.left + left, y: frame.top + top, width, height };
  return commands.differenceFromResvg(svg, clip, PAGE[mode]);
}

const wide = { width: 300 };
const PICTURES = {
  Dial: <Dial value={30} size={160} label="Gain" showValue notchesVisible />,
  "disabled Dial": <Dial value={30} size={160} disabled />,
  Slider: <Slider value={[20, 60]} label="Band" showValue style={wide} />,
  "vertical Slider": <Slider value={40} orientation="vertical" />,
  CapacityMeter: <CapacityMeter value={70} label="Load" showValue style={wide} />,
  Spinner: <Spinner size={96} lineWidth={8} animationType="smooth" playing={false} />,
  "progress ring": (
    <Spinner
      size={96}
      lineWidth={8}
      value={60}
      background="#ddaa00"
      borderRadius={20}
      direction="counterclockwise"
    />
  ),
};
for (const shape of SHAPES) {
  for (const background of BACKGROUNDS) {
    PICTURES[`${shape} and ${background}`] = <Scene {...{ shape, background }} color="#f97316" />;
  }
}

describe.each(["light", "dark"])("resvg draws what the browser shows, in %s", (mode) => {
  test.each(Object.keys(PICTURES))("%s", async (name) => {
    const element = await show(PICTURES[name], mode);
    const generated = await generateSvg(PICTURES[name], { theme: { mode, tokens } });
    for (const svg of [generated, await exportSvg(element)]) {
      expect(svg).not.toMatch(/var\(|light-dark|class=|foreignObject/);
      expect(await difference(svg, element, mode)).toBeLessThan(TOLERANCE);
    }
  });

  test("a panel, with each thing in its place", async () => {
    const file = `<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 8 8"><style>circle{fill:url(#g)}</style>
      <linearGradient id="g"><stop stop-color="red"/><stop offset="1" stop-color="blue"/></linearGradient>
      <circle cx="4" cy="4" r="4"/></svg>`;
    const panel = await show(
      <div
        style={{
          display: "flex",
          flexWrap: "wrap",
          gap: 16,
          width: 420,
          padding: 16,
          border: "2px solid #888",
          borderRadius: 12,
          color: "var(--knurl-text)",
          font: `20px/24px ${tokens.fontFamily}`,
        }}
      >
        <b style={{ width: 110 }}>Channel one</b>
        <Dial value={70} />
        <SvgImage src={file} alt="" width={64} height={64} />
        <svg width={60} height={30} style={{ rotate: "30deg", color: "oklch(0.7 0.2 150)" }}>
          <rect width="100%" height="100%" fill="currentColor" />
        </svg>
        <div dir="rtl" style={wide}>
          <CapacityMeter value={30} label="Load" />
        </div>
        <Spinner size={48} lineWidth={6} playing={false} />
      </div>,
      mode,
    );
    await expect
      .poll(() => panel.querySelector("[data-status=ready]"), { timeout: 20_000 })
      .not.toBeNull();
    await nextFrame();
    for (const animation of document.getAnimations()) animation.currentTime = 1000;
    expect(await difference(await exportSvg(panel), panel, mode)).toBeLessThan(TOLERANCE);
  });
});

test("definitions from elsewhere, CSS geometry and animation are drawn as they are now", async () => {
  const wrapper = await show(
    <div>
      <svg width={240} height={120} style={{ display: "block" }}>
        <use href="#icon" width={60} height={60} color="crimson" fill="gold" />
        <use href="#icon" x={60} width={60} height={60} color="teal" style={{ "--eye": "blue" }} />
        <circle cx={150} cy={30} style={{ r: 25, fill: "rgb(0 0 200 / 0.5)" }} />
        <rect
          x={190}
          y={10}
          width={40}
          height={40}
          style={{ transformBox: "fill-box", transformOrigin: "center", rotate: "45deg" }}
        />
        <path d="M0 90H120" stroke="green" strokeWidth={30} pathLength={1} strokeDasharray="0.25" />
        <rect x={120} y={70} height={40}>
          <set attributeName="width" to={50} />
        </rect>
        <foreignObject x={180} y={70} width={60} height={40}>
          <div style={{ height: 40, background: "purple" }} />
        </foreignObject>
      </svg>
      <svg style={{ display: "none" }}>
        <symbol id="icon" viewBox="0 0 10 10">
          <rect width={10} height={10} fill="currentColor" />
          <circle cx={3} cy={5} r={2} />
          <circle cx={7} cy={5} r={2} style={{ fill: "var(--eye, white)" }} />
        </symbol>
      </svg>
    </div>,
    "light",
  );
  await nextFrame();
  const svg = await exportSvg(wrapper.firstChild);
  expect(svg).not.toMatch(/var\(|currentColor|foreignObject|<set/i);
  expect(await difference(svg, wrapper, "light")).toBeLessThan(0.005);
});

test("the comparison tells another value, and another theme", async () => {
  const dial = await show(<Dial value={30} size={160} />, "light");
  const others = [
    generateSvg(<Dial value={40} size={160} />),
    generateSvg(<Dial value={30} size={160} />, { theme: "dark" }),
  ];
  for (const svg of others)
    expect(await difference(await svg, dial, "light")).toBeGreaterThan(TOLERANCE);
});
