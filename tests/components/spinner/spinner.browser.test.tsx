import { render, renderHook, screen } from "@testing-library/react";
import { Spinner, ThemeProvider, useSpinnerClock } from "knurl";
import { exportSvg, generateSvg } from "knurl/export";
import { renderToString } from "react-dom/server";
import { describe, expect, onTestFinished, test, vi } from "vitest";
import { commands } from "vitest/browser";
import styles from "../../../src/styles.css?inline";
import { describeConformance } from "../../support/conformance.js";
import { emulateMedia, nextFrame } from "../../support/input.js";

describeConformance("Spinner", {
  element: (props) => <Spinner {...props} />,
  className: "knurl-spinner",
  textProp: "label",
  badProps: [
    { size: NaN },
    { lineWidth: -1 },
    { speed: 0 },
    { value: NaN },
    { delay: Infinity },
    { borderRadius: NaN },
  ],
  async operate(root) {
    const turning = root.querySelector(".knurl-rotor");
    const isReduced = matchMedia("(prefers-reduced-motion: reduce)").matches;
    const animated = () => getComputedStyle(turning)[isReduced ? "opacity" : "transform"];
    const before = animated();
    await expect.poll(animated).not.toBe(before);
    expect([root.role, root.offsetWidth, turning.offsetWidth]).toEqual(["progressbar", 24, 24]);
    const arcs = [...root.querySelectorAll(".knurl-spinner-arc")];
    expect(arcs.map((one) => getComputedStyle(one).stroke)).toEqual([
      expect.stringMatching(/^rgb/),
      expect.stringMatching(/^rgb/),
    ]);
  },
});

const rotor = () => document.querySelector(".knurl-spinner > .knurl-rotor");
const arc = () => document.querySelector(".knurl-spinner circle:last-child");

function angle(element = rotor()) {
  const { a, b } = new DOMMatrix(getComputedStyle(element).transform);
  return ((Math.atan2(b, a) * 180) / Math.PI + 360) % 360;
}

function span() {
  const halves = [...document.querySelectorAll(".knurl-spinner-half > svg")];
  if (halves.length > 0) return angle(halves[0]) + angle(halves[1]);
  return parseFloat(getComputedStyle(arc()).strokeDasharray);
}

const cssAnimations = () => document.getAnimations().flatMap((one) => one.animationName ?? []);

async function seek(time) {
  await nextFrame();
  await nextFrame();
  for (const animation of document.getAnimations()) animation.currentTime = time;
}

describe("Spinner", () => {
  test.each([
    [{}, 90],
    [{ speed: 2 }, 180],
    [{ direction: "counterclockwise" }, 270],
  ])("with %o, has turned to %d degrees after 300 ms", async (props, expected) => {
    render(<Spinner {...props} />);
    await seek(300);
    expect(angle()).toBeCloseTo(expected, 1);
  });

  test("smooth is a fixed quarter with round caps, and animates only a transform", async () => {
    render(<Spinner animationType="smooth" />);
    await seek(700);
    expect(span()).toBe(90);
    expect(arc().getTotalLength()).toBeCloseTo(360, -1);
    expect(getComputedStyle(arc()).strokeLinecap).toBe("round");
    expect(document.getAnimations().map((one) => one.animationName)).toEqual(["knurl-turn"]);
  });

  test("bounce follows a sine from 10 to 340 degrees", async () => {
    render(<Spinner />);
    for (const time of [0, 400, 900, 1800, 2500]) {
      await seek(time);
      expect(span()).toBeCloseTo(175 - 165 * Math.cos((2 * Math.PI * time) / 3600), 0);
    }
  });

  test("bounce animates nothing but the transforms of whole boxes", async () => {
    render(<Spinner />);
    await seek(0);
    for (const { effect } of document.getAnimations()) {
      const { offset, computedOffset, easing, composite, ...styles } = effect.getKeyframes()[0];
      expect([Object.keys(styles), effect.target.ownerSVGElement ?? null]).toEqual([
        ["transform"],
        null,
      ]);
    }
    expect(document.getAnimations()).toHaveLength(4);
  });

  test.each([
    [24, 0],
    [16, 700],
    [40, 300],
    [24, 1500],
  ])("bounce, %d px thick after %d ms, looks like one plain arc", async (lineWidth, time) => {
    const { container } = render(<Spinner size={96} {...{ lineWidth }} playing={false} />);
    await seek(time);
    const radius = 48 - lineWidth / 2;
    const degrees = 175 - 165 * Math.cos((2 * Math.PI * time) / 3600);
    const plain = `<svg xmlns="http://www.w3.org/2000/svg" viewBox="-48 -48 96 96">
      <circle r="${radius}" fill="none" stroke="#2563eb" stroke-width="${lineWidth}"
        stroke-linecap="round" stroke-dasharray="${(degrees * Math.PI * radius) / 180} 999"
        transform="rotate(${time * 0.3 - 90})"/></svg>`;
    const [frame, box] = [frameElement, container.firstChild].map((one) =>
      one.getBoundingClientRect(),
    );
    const clip = { x: frame.x + box.x, y: frame.y + box.y, width: 96, height: 96 };
    for (const svg of [plain, await exportSvg(container.firstChild)]) {
      expect(await commands.differenceFromResvg(svg, clip, "#fff")).toBeLessThan(0.08);
    }
  });

  test.each([
    { speed: 3 },
    { direction: "counterclockwise" },
    { speed: 0.4, direction: "counterclockwise" },
    { playing: false },
  ])("does not jump on a change to %o", async (props) => {
    const { rerender } = render(<Spinner />);
    await seek(5300);
    const before = [angle(), span()];
    rerender(<Spinner {...props} />);
    expect(angle()).toBeCloseTo(before[0], 0);
    expect(span()).toBeCloseTo(before[1], 0);
  });

  test("wakes the main thread for no iteration in ten minutes", async () => {
    render(<Spinner animationType="smooth" />);
    await seek(600_300);
    expect(rotor().getAnimations()[0].effect.getComputedTiming().currentIteration).toBe(0);
    expect(angle()).toBeCloseTo(90, 0);
  });

  test("bounce fires no event at the end of a swing, also after a change of speed or a pause", async () => {
    const onAnimationIteration = vi.fn();
    const spinner = (props) => <Spinner {...props} onAnimationIteration={onAnimationIteration} />;
    const { rerender } = render(spinner({}));
    for (const speed of [1, 2]) {
      rerender(spinner({ speed }));
      await expect.poll(cssAnimations).toEqual(["knurl-turn"]);
      for (const time of [4000, 8000, 900 / speed]) await seek(time);
      expect(span()).toBeCloseTo(175, 0);
    }
    expect(onAnimationIteration).not.toHaveBeenCalled();
    rerender(spinner({ speed: 2, playing: false }));
    expect(document.getAnimations().map((one) => one.playState)).toEqual(Array(4).fill("paused"));
  });

  test("a running bounce stops while it is hidden, and when reduced motion is turned on", async () => {
    const { rerender } = render(<Spinner />);
    await expect.poll(cssAnimations).toEqual(["knurl-turn"]);
    rerender(<Spinner hidden />);
    await expect.poll(() => document.getAnimations()).toEqual([]);
    rerender(<Spinner />);
    await expect.poll(cssAnimations).toEqual(["knurl-turn"]);
    expect(document.getAnimations()).toHaveLength(4);
    await emulateMedia({ reducedMotion: "reduce" });
    await expect
      .poll(() => document.getAnimations().map((one) => one.animationName))
      .toEqual(["knurl-pulse"]);
  });

  test("does not move when not playing", async () => {
    render(<Spinner playing={false} />);
    await seek(0);
    const states = new Set(document.getAnimations().map((one) => one.playState));
    expect([...states]).toEqual(["paused"]);
  });

  test("turns in server-rendered HTML, with no script", async () => {
    const page = document.body.appendChild(document.createElement("div"));
    onTestFinished(() => page.remove());
    page.innerHTML = renderToString(<Spinner speed={2} />);
    await seek(150);
    expect(angle()).toBeCloseTo(90, 1);
  });

  test("is skipped while off screen", async () => {
    render(<Spinner style={{ marginTop: 9000 }} />);
    await seek(0);
    expect(rotor().checkVisibility({ contentVisibilityAuto: true })).toBe(false);
  });

  test("pulses under reduced motion", async () => {
    await emulateMedia({ reducedMotion: "reduce" });
    render(<Spinner />);
    await seek(1000);
    expect([angle(), getComputedStyle(rotor()).opacity]).toEqual([0, "0.4"]);
  });

  test("is invisible until its delay is over", async () => {
    render(<Spinner delay={9000} />);
    const { opacity: during } = await seek(8000).then(() => getComputedStyle(rotor().parentNode));
    const { opacity: after } = await seek(9001).then(() => getComputedStyle(rotor().parentNode));
    expect([during, after]).toEqual(["0", "1"]);
  });

  test("with a value, is a static progress ring", async () => {
    const { rerender } = render(<Spinner value={75} />);
    await seek(0);
    expect(screen.getByRole("progressbar").ariaValueNow).toBe("75");
    expect([span(), document.getAnimations()]).toEqual([270, []]);
    rerender(<Spinner value={140} />);
    expect(span()).toBe(360);
  });

  test.each([
    [{ size: 96 }, 96],
    [{ size: 96, style: { width: 48 } }, 48],
    [{ style: { height: 48 } }, 48],
    [{ size: 96, className: "small" }, 16],
  ])("with %o, is a square of %d px, also off screen", async (props, side) => {
    render(
      <div style={{ display: "flex", height: 200 }}>
        <style>{".small { width: 16px }"}</style>
        <Spinner {...props} />
        <Spinner {...props} style={{ ...props.style, translate: "0 9000px" }} />
      </div>,
    );
    await seek(0);
    for (const element of [...screen.getAllByRole("progressbar"), rotor()]) {
      expect([element.offsetWidth, element.offsetHeight]).toEqual([side, side]);
    }
  });

  test("from a server under a strict CSP, has its size and pause at once, and the rest once hydrated", async () => {
    const spinner = <Spinner size={64} playing={false} speed={2} background="red" />;
    const frame = document.body.appendChild(document.createElement("iframe"));
    onTestFinished(() => frame.remove());
    frame.srcdoc = `<meta http-equiv="Content-Security-Policy" content="style-src 'nonce-sheet'">
      <style nonce="sheet">${styles}</style><main>${renderToString(spinner)}</main>`;
    await new Promise((resolve) => (frame.onload = resolve));
    const main = frame.contentDocument.querySelector("main");
    const root = main.firstChild;
    const swing = () => root.getAnimations({ subtree: true }).at(-1);
    await expect.poll(() => [root.offsetWidth, swing()?.playState]).toEqual([64, "paused"]);
    expect(root.style.length).toBe(0);

    vi.spyOn(console, "error").mockImplementation(() => {});
    const { rerender } = render(spinner, { container: main, hydrate: true });
    expect(root.style.background).toBe("red");
    expect(swing().effect.getTiming().duration).toBeCloseTo(1800);
    rerender(<Spinner size={32} />);
    expect([root.offsetWidth, swing().playState]).toEqual([32, "running"]);
  });

  test("takes parts, from its defaults too, live and in a generated file", async () => {
    const arc = (props, { radius, value }) => (
      <rect width={radius} height={value} fill={props.stroke} />
    );
    const spinner = <Spinner value={40} lineColor="teal" parts={{ arc, track: null }} />;
    const { container, rerender } = render(spinner);
    for (const markup of [container.innerHTML, await generateSvg(spinner)]) {
      expect(markup).toContain('<rect width="57.3" height="40" fill="teal"');
      expect(markup).not.toContain("<circle");
    }
    rerender(
      <ThemeProvider defaults={{ Spinner: { size: 40, parts: { track: { stroke: "gold" } } } }}>
        <Spinner parts={{ arc: { opacity: 0.5 } }} />
      </ThemeProvider>,
    );
    const drawn = container.querySelectorAll(".knurl-spinner-track[stroke=gold], [opacity='0.5']");
    expect([drawn.length, screen.getByRole("progressbar").offsetWidth]).toEqual([3, 40]);
  });

  test("takes its default name from the theme", () => {
    render(
      <ThemeProvider messages={{ loading: "Lädt" }}>
        <Spinner />
      </ThemeProvider>,
    );
    expect(screen.getByRole("progressbar").ariaLabel).toBe("Lädt");
  });
});

describe("useSpinnerClock", () => {
  function clockOf(initialProps) {
    vi.useFakeTimers();
    const hook = vi.fn(useSpinnerClock);
    return { hook, ...renderHook((props) => hook(props), { initialProps }) };
  }

  test("goes on from the same angle after a pause, or a change of speed or direction", () => {
    const { result, rerender } = clockOf({ animationType: "smooth" });
    const steps = [
      [{}, 90],
      [{ playing: false }, 90],
      [{ speed: 2 }, 270],
      [{ direction: "counterclockwise" }, 180],
    ];
    for (const [props, angle] of steps) {
      rerender({ animationType: "smooth", ...props });
      vi.advanceTimersByTime(300);
      expect(result.current.read()).toEqual({ angle, span: 90 });
    }
  });

  test("swings the span as the Spinner does", () => {
    const { result } = clockOf({});
    const spans = [0, 900, 900].map((time) => {
      vi.advanceTimersByTime(time);
      return Math.round(result.current.read().span);
    });
    expect(spans).toEqual([10, 175, 340]);
  });

  test("gives frames with no render, and asks for none when paused or unmounted", () => {
    const { result, rerender, unmount, hook } = clockOf({});
    expect(vi.getTimerCount()).toBe(0);
    const listener = vi.fn();
    result.current.subscribe(listener);
    vi.advanceTimersByTime(160);
    expect([listener.mock.calls.length, hook.mock.calls.length]).toEqual([11, 1]);
    rerender({ playing: false });
    expect(vi.getTimerCount()).toBe(0);
    rerender({});
    expect(vi.getTimerCount()).toBe(1);
    unmount();
    expect(vi.getTimerCount()).toBe(0);
  });
});
