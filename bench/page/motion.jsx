import { SvgImage } from "knurl";
import { show } from "./stage.jsx";

const COLUMNS = 20;

/** Each cycle takes one second: the dashes repeat after 16 units, and move at 16 units a second. */
const MOTIONS = {
  flow: {
    shape: (x, y) =>
      `path d="M${x} ${y}h30v30" fill="none" stroke="#2563eb" stroke-width="4" stroke-dasharray="8"`,
    state: { flow: 16 },
    css: ".part { animation: move 1s linear infinite } @keyframes move { to { stroke-dashoffset: -16px } }",
  },
  spin: {
    shape: (x, y) => `rect x="${x}" y="${y + 12}" width="30" height="6"`,
    state: { spin: 1 },
    css: `.part { animation: move 1s linear infinite; transform-box: fill-box; transform-origin: center }
      @keyframes move { to { transform: rotate(360deg) } }`,
  },
  blink: {
    shape: (x, y) => `rect x="${x}" y="${y}" width="30" height="30" fill="#d02424"`,
    state: { blink: true },
    css: ".part { animation: move 1s step-end infinite } @keyframes move { 50% { opacity: 0.2 } }",
  },
};

export const motionJobs = {
  /** Shows so many moving parts, and returns how many animations are running. */
  async prepareMotion(kind, count, isFloor) {
    const { shape, state, css } = MOTIONS[kind];
    const names = Array.from({ length: count }, (_, index) => `n${index}`);
    const shapes = names.map(
      (name, at) =>
        `<${shape((at % COLUMNS) * 40, Math.floor(at / COLUMNS) * 40)} id="${name}" class="part"/>`,
    );
    const size = `width="${COLUMNS * 40}" height="${Math.ceil(count / COLUMNS) * 40}"`;
    const src = `<svg xmlns="http://www.w3.org/2000/svg" ${size}>${shapes.join("")}</svg>`;
    if (isFloor) {
      // React listens for `animationiteration`, which makes CSS animations in its document dearer.
      const frame = document.createElement("iframe");
      Object.assign(frame, { width: 900, height: 700, srcdoc: `<style>${css}</style>${src}` });
      document.body.append(frame);
      await new Promise((resolve) => frame.addEventListener("load", resolve));
      return frame.contentDocument.getAnimations().length;
    }
    const elements = Object.fromEntries(names.map((name) => [name, state]));
    await new Promise((onLoad, onError) =>
      show(<SvgImage alt="" {...{ src, elements, onLoad, onError }} />),
    );
    const box = document.querySelector(".knurl-svg-image").firstChild.shadowRoot;
    return box.firstChild.shadowRoot
      .getAnimations()
      .filter(({ playState }) => playState === "running").length;
  },
};
