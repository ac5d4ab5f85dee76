import { onTestFinished } from "vitest";
import { commands } from "vitest/browser";

export const nextFrame = () => new Promise((resolve) => requestAnimationFrame(resolve));

/** A point in an element, given as fractions of its box. */
export function pointIn(element, across = 0.5, down = 0.5) {
  const { left, top, width, height } = element.getBoundingClientRect();
  return { x: left + width * across, y: top + height * down };
}

/** Tests run in a frame, which the runner may move and scale. */
function toPage({ x, y }) {
  const frame = window.frameElement.getBoundingClientRect();
  const scale = frame.width / window.innerWidth;
  return { x: frame.left + x * scale, y: frame.top + y * scale };
}

async function send(command, ...args) {
  await commands[command](...args);
  await nextFrame();
  await nextFrame();
}

export const mouse = {
  move: (point, steps = 1) => send("mouse", "move", toPage(point).x, toPage(point).y, { steps }),
  down: (options = {}) => send("mouse", "down", options),
  up: (options = {}) => send("mouse", "up", options),
  wheel: (deltaY) => send("mouse", "wheel", 0, deltaY),
  async press(point) {
    await mouse.move(point);
    await mouse.down();
  },
  async click(point) {
    await mouse.press(point);
    await mouse.up();
  },
  async drag(from, to) {
    await mouse.press(from);
    await mouse.move(to, 4);
    await mouse.up();
  },
};

const fingers = (points) => points.map((point, id) => ({ ...toPage(point), id }));

export const touch = {
  start: (...points) => send("touch", "touchStart", fingers(points)),
  move: (...points) => send("touch", "touchMove", fingers(points)),
  end: () => send("touch", "touchEnd", []),
  cancel: () => send("touch", "touchCancel", []),
};

/** Emulates `colorScheme`, `forcedColors` or `reducedMotion` until the test ends. */
export function emulateMedia(media) {
  const usual = { colorScheme: "light", forcedColors: "none", reducedMotion: "no-preference" };
  onTestFinished(() => commands.emulateMedia(usual));
  return send("emulateMedia", media);
}

/** A swipe with one finger, in steps, so that the browser can take it for a scroll. */
export async function swipe(from, right, down) {
  await touch.start(from);
  for (const part of [0.05, 0.25, 0.5, 1]) {
    await touch.move({ x: from.x + right * part, y: from.y + down * part });
  }
  await touch.end();
}

/** Tells the page that it has a touch screen, until the test ends. */
export async function emulateTouchScreen() {
  await send("emulateTouchScreen", true);
  onTestFinished(() => commands.emulateTouchScreen(false));
}
