import { motionValue } from "framer-motion";
import { exportSvg } from "knurl/export";
import { expect, test, vi } from "vitest";
import { emulateMedia, nextFrame } from "../support/input.js";
import { photograph } from "../svg/pixels.js";
import { LIME, LINE, showDiagram, styleOf } from "./drawings.js";

const PIPE = `<g id="a"><path d="M0 50H80" ${LINE} stroke-width="5"/><path d="M80 40 99 50 80 60z" stroke="black"/></g>`;
const BLADE = '<rect id="a" x="30" y="45" width="40" height="10"/>';

/** Moves each animation on by some real time, at its own rate. */
function advance(shadow, milliseconds) {
  for (const animation of shadow().getAnimations()) {
    if (animation.playState === "running")
      animation.currentTime += milliseconds * animation.playbackRate;
  }
}

test("`flow` moves at its speed, and keeps its phase through every change of speed", async () => {
  const flow = motionValue(0);
  const { part, shadow } = await showDiagram(PIPE, { elements: { a: { flow } } });
  const travelled = () => Math.round(-parseFloat(styleOf(part("path")).strokeDashoffset)) + 0;
  const seen = [10, 30, 0, -20, -100].map((speed) => {
    flow.set(speed);
    const atOnce = travelled();
    advance(shadow, 200);
    return [atOnce, travelled()];
  });
  // The dashes repeat after 20 units.
  expect(seen).toEqual([
    [0, 2],
    [2, 8],
    [8, 8],
    [8, 4],
    [4, 4],
  ]);
  expect(styleOf(part("path + path")).strokeDasharray).toBe("none");
});

test("`spin` turns about the pivot, on top of `rotate`, with no script in a frame", async () => {
  const state = (spin) => ({ elements: { a: { spin, rotate: 90, pivot: [0, 0.5] } } });
  const { part, shadow, rectOf, update } = await showDiagram(BLADE, state(0));
  expect(rectOf(part("#a"))).toEqual([25, 50, 10, 40]);
  const request = vi.spyOn(window, "requestAnimationFrame");
  update(state(-0.5));
  advance(shadow, 500);
  expect([rectOf(part("#a")), request.mock.calls]).toEqual([[30, 45, 40, 10], []]);
  update({ elements: {} });
  expect(shadow().getAnimations()).toEqual([]);
});

test("`rotate` adds to the file's own animation", async () => {
  const body = `<style>#a { animation: a 1s paused } @keyframes a { from, to { transform: translate(20px) } }</style>${BLADE}`;
  const { part, rectOf } = await showDiagram(body, { elements: { a: { rotate: 90 } } });
  expect(rectOf(part("#a"))).toEqual([45, 50, 10, 40]);
});

test("parts blink in step, whenever they start, also with a fill and an opacity", async () => {
  const a = { blink: true, fill: "lime", opacity: 0.5 };
  const { part, shadow, update } = await showDiagram(`${BLADE}<circle id="b" r="9"/>`, {
    elements: { a },
  });
  await nextFrame();
  update({ elements: { a, b: { blink: true } } });
  const animations = shadow().getAnimations();
  expect(animations.map(({ startTime }) => startTime)).toEqual([0, 0]);
  const opacities = [250, 750].map((time) => {
    animations[0].currentTime = time;
    return styleOf(part("#a")).opacity;
  });
  expect([opacities, styleOf(part("#a")).fill]).toEqual([["0.5", "0.1"], LIME]);
});

test.each([
  ["flow", PIPE, [0, 20, -20]],
  ["spin", BLADE, [0, 1, -1]],
  ["blink", BLADE, [false, true]],
])("`%s` obeys `playing`, and has a still cue under reduced motion", async (name, body, values) => {
  await emulateMedia({ reducedMotion: "reduce" });
  const { root, shadow, update } = await showDiagram(body, { elements: {} });
  const countRunning = () =>
    shadow()
      .getAnimations()
      .filter(({ playState }) => playState === "running").length;
  const pictures = new Set();
  for (const value of values) {
    update({ elements: { a: { [name]: value } } });
    pictures.add((await photograph(root)).url());
    expect(countRunning()).toBe(0);
  }
  expect(pictures.size).toBe(values.length);
  const counts = [true, false].map((playing) => {
    update({ playing, elements: { a: { [name]: values[1] } } });
    return countRunning();
  });
  expect(counts).toEqual([1, 0]);
});

test("a line in a symbol flows for one `use`, and the export shows where its dashes are", async () => {
  const body = `<symbol id="s"><path d="M0 10H100" ${LINE} stroke-width="5"/></symbol><use id="a" href="#s"/><use href="#s" y="50"/>`;
  const { root, shadow, update } = await showDiagram(body, { elements: { a: { flow: 0 } } });
  update({ elements: { a: { flow: 10 } } });
  advance(shadow, 500);
  update({ elements: { a: { flow: 0 } } });
  const colorAt = await photograph(root);
  expect([colorAt(2, 10), colorAt(12, 10), colorAt(2, 60)]).toEqual(["white", "black", "black"]);
  expect(await exportSvg(root)).toContain('stroke-dashoffset="-5"');
});
