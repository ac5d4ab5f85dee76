import { loadSvg } from "knurl";
import { describe, expect, test, vi } from "vitest";
import { canvas, draw } from "./pixels.js";
import { square, svg } from "./samples.js";

const rect = (x, y, width, height) => ({ x, y, width, height });
const rounded = ({ x, y, width, height }) =>
  [x, y, width, height].map((value) => Math.round(value * 100) / 100 + 0);

describe("size", () => {
  const shape = '<rect x="10" y="20" width="30" height="40" stroke="red" stroke-width="2"/>';

  test.each([
    ['width="200" viewBox="0 0 20 10"', [200, 100], [0, 0, 20, 10]],
    ['height="1in" viewBox="0 0 20 10"', [192, 96], [0, 0, 20, 10]],
    ['width="50" height="60" viewBox="0 0 -1 5"', [50, 60], [0, 0, 50, 60]],
    ["", [32, 42], [9, 19, 32, 42]],
  ])("of <svg %s>", async (attributes, [width, height], viewBox) => {
    const renderer = await loadSvg(svg(shape, attributes));
    expect(renderer.defaultSize).toEqual({ width, height });
    expect(rounded(renderer.viewBox)).toEqual(viewBox);
  });
});

describe("elements", () => {
  const parts = svg(`
    <style>.wide { stroke: red; stroke-width: 10px } #moved { transform: translateX(5px) }</style>
    <defs id="defs"><rect id="tile" width="10" height="10"/></defs>
    <symbol id="icon" viewBox="0 0 24 24"><rect x="6" y="6" width="12" height="12"/></symbol>
    <use id="used" href="#tile" x="20" class="wide"/>
    <use id="scaled" href="#icon" width="48" height="48"/>
    <circle id="turned" r="10" transform="rotate(45)"/>
    <line id="flat" x2="10" class="wide"/>
    <g display="none" transform="scale(0)"><rect id="hidden" width="3" height="4"/></g>
    <svg x="10" width="20" height="20" viewBox="0 0 10 10"><rect id="moved" width="50%" height="1"/></svg>
    <rect id="spinning" width="4" height="2"><set attributeName="x" to="50"/></rect>
    <g id="empty"/>`);

  test.each([
    ["tile", [0, 0, 10, 10]],
    ["icon", [0, 0, 24, 24]],
    ["used", [15, -5, 20, 20]],
    ["scaled", [12, 12, 24, 24]],
    ["turned", [-10, -10, 20, 20]],
    ["flat", [-5, -5, 20, 10]],
    ["hidden", [0, 0, 3, 4]],
    ["spinning", [0, 0, 4, 2]],
    ["empty", [0, 0, 0, 0]],
  ])("the bounds of #%s", async (id, bounds) => {
    expect(rounded((await loadSvg(parts)).boundsOnElement(id))).toEqual(bounds);
  });

  test("a nested svg counts as a transform, and a CSS transform as the element's own", async () => {
    const renderer = await loadSvg(parts);
    expect(`${renderer.transformForElement("moved")}`).toBe("matrix(2, 0, 0, 2, 10, 0)");
    expect(renderer.boundsOnElement("moved").x).toBeCloseTo(5);
  });

  test("lists each name once: an id, else a cell, else a label", async () => {
    const renderer = await loadSvg(
      svg(`<defs><rect id="unseen"/></defs><linearGradient id="tank"/>
        <rect inkscape:label="pump"/><rect id="rect1" inkscape:label="tank"/>
        <g data-cell-id="pump"><text><title>Tip</title>Feed<tspan id="2" x="0">pump</tspan></text></g>
        <path id="same" inkscape:label="same"/><path id="same"/>`),
    );
    expect(renderer.elements()).toEqual([
      { name: "rect1", namedBy: "id", tag: "rect", text: "" },
      { name: "tank", namedBy: "label", tag: "rect", text: "" },
      { name: "pump", namedBy: "cell", tag: "g", text: "Feed pump" },
      { name: "2", namedBy: "id", tag: "tspan", text: "pump" },
      { name: "same", namedBy: "id", tag: "path", text: "" },
    ]);
  });

  test("an id that is not drawable is an error that names it", async () => {
    const renderer = await loadSvg(parts);
    const error = expect.objectContaining({
      code: "unknown-element",
      message: expect.stringContaining('"defs"'),
    });
    expect(renderer.elementExists("defs")).toBe(false);
    expect(() => renderer.boundsOnElement("defs")).toThrow(error);
    expect(() => renderer.transformForElement("defs")).toThrow(error);
    await expect(draw(renderer, { elementId: "defs" })).rejects.toEqual(error);
  });
});

describe("render", () => {
  const halves = svg(`${square()}<rect x="50" width="50" height="100" fill="blue"/>`);

  test("stretches by default, and centres with `keep`", async () => {
    const renderer = await loadSvg(halves);
    const stretched = await draw(renderer, {}, canvas(200, 100));
    expect([stretched(0, 50), stretched(199, 50)]).toEqual(["lime", "blue"]);
    renderer.aspectRatioMode = "keep";
    const kept = await draw(renderer, {}, canvas(200, 100));
    expect([49, 50, 149, 150].map((x) => kept(x, 50))).toEqual(["clear", "lime", "blue", "clear"]);
  });

  test("is sharp within bounds, under a transform, on an OffscreenCanvas", async () => {
    const context = new OffscreenCanvas(2000, 20).getContext("2d");
    context.scale(100, 1);
    const colorAt = await draw(await loadSvg(halves), { bounds: rect(2, 0, 16, 20) }, context);
    expect([199, 200, 999, 1000].map((x) => colorAt(x, 10))).toEqual([
      "clear",
      "lime",
      "lime",
      "blue",
    ]);
  });

  test("follows the viewBox, which moves nothing that is sized in percent", async () => {
    const renderer = await loadSvg(svg('<rect x="50%" width="50%" height="100%" fill="blue"/>'));
    renderer.viewBox = new DOMRect(40, 0, 20, 20);
    const colorAt = await draw(renderer);
    expect([colorAt(49, 50), colorAt(50, 50)]).toEqual(["clear", "blue"]);
    expect(() => (renderer.viewBox = rect(0, 0, NaN, 1))).toThrow("`viewBox`");
    renderer.viewBox = undefined;
    expect(renderer.viewBox).toEqual(rect(0, 0, 100, 100));
  });

  test("draws one element with its inherited styles and definitions, and nothing else", async () => {
    const renderer = await loadSvg(
      svg(`<g><linearGradient id="paint"><stop stop-color="lime"/></linearGradient></g>
        <circle id="dot" r="5"/>${square('fill="red"')}
        <g fill="url(#paint)" transform="rotate(30)"><use id="one" href="#dot" x="20"/></g>`),
    );
    const colorAt = await draw(renderer, { elementId: "one" });
    expect([colorAt(50, 2), colorAt(2, 2)]).toEqual(["lime", "clear"]);
  });

  test("Tiny mode skips masks, filters, markers, symbols and patterns", async () => {
    const source = svg(`
      <mask id="m"/><filter id="f"><feFlood flood-color="red"/></filter>
      <marker id="k" overflow="visible"><circle r="9" fill="red"/></marker>
      <symbol id="s"><rect x="60" width="20" height="100" fill="red"/></symbol>
      <pattern id="p" width="1" height="1">${square('fill="red"')}</pattern>
      <rect width="20" height="100" mask="url(#m)"/>
      <rect x="20" width="20" height="100" style="filter: url(#f)"/>
      <path d="M50 50h1" marker-start="url(#k)"/><use href="#s"/>
      <rect x="80" width="20" height="100" fill="url(#p)"/>`);
    const row = async (options) => {
      const colorAt = await draw(await loadSvg(source, options));
      return [10, 30, 50, 70, 90].map((x) => colorAt(x, 50));
    };
    expect(await row({})).toEqual(["clear", "red", "red", "red", "red"]);
    expect(await row({ tiny: true })).toEqual(["black", "black", "clear", "clear", "clear"]);
  });
});

describe("animation", () => {
  const slider = (animation, attributes = "") =>
    `<rect width="10" height="100" fill="lime" ${attributes}>${animation}</rect>`;
  const css = (rule) =>
    svg(
      `<style>rect { animation: slide ${rule} } @keyframes slide { to { translate: 100px } }</style>${slider("")}`,
    );
  const smil = (timing) => svg(slider(`<animate attributeName="x" to="100" ${timing}/>`));

  test.each(
    Object.entries({
      "an attribute": smil('dur="2s"'),
      "a transform": svg(
        slider(
          '<animateTransform attributeName="transform" type="translate" from="0" to="100" dur="2s"/>',
        ),
      ),
      "a motion path": svg(slider('<animateMotion path="M0 0H100" dur="2s"/>')),
      "a motion path beside a transform that has not begun": svg(
        slider(`<animateMotion path="M0 0H100" dur="2s"/>
        <animateTransform attributeName="transform" type="scale" to="2" begin="5s" dur="1s"/>`),
      ),
      "a property": svg(
        slider('<set attributeName="fill" to="lime" begin="0.5s"/>', 'x="50" style="fill: red"'),
      ),
      points: svg(`<polygon fill="lime"><animate attributeName="points" dur="2s"
        from="0,0 10,0 10,99 0,99" to="100,0 110,0 110,99 100,99"/></polygon>`),
      "a path": svg(`<path fill="lime"><animate attributeName="d" dur="2s"
        from="M0 0h10v99h-10z" to="M100 0h10v99h-10z"/></path>`),
      CSS: css("2s linear"),
      "CSS behind a use": css("2s linear").replace(
        /<rect.*<\/rect>/,
        '<symbol id="s">$&</symbol><use href="#s"/>',
      ),
    }),
  )("render draws the current frame of %s", async (_, source) => {
    const renderer = await loadSvg(source);
    renderer.animationEnabled = false;
    renderer.currentFrame = 30;
    const colorAt = await draw(renderer);
    expect([49, 50, 59, 60].map((x) => colorAt(x, 50))).toEqual(["clear", "lime", "lime", "clear"]);
  });

  test.each([
    [smil('begin="1s" dur="500ms" repeatCount="3"'), 2500],
    [smil('dur="00:02" repeatCount="indefinite"'), 2000],
    [smil('dur="1s" repeatCount="indefinite" end="4s"'), 4000],
    [smil('begin="click" dur="1s"'), 0],
    [svg('<set id="a" begin="0;b.end" dur="1s"/><set id="b" begin="a.end+0.5s" dur="1s"/>'), 2500],
    [css("1s 250ms 2"), 2250],
    [css("1s infinite alternate"), 2000],
  ])("finds the duration: %#", async (source, duration) => {
    const { animated, animationDuration, framesPerSecond } = await loadSvg(source);
    expect([animated, animationDuration, framesPerSecond]).toEqual([true, duration, 30]);
  });

  test.each([
    [smil('dur="2s"'), { smilAnimation: false }, { cssAnimation: false }],
    [css("2s -1s"), { cssAnimation: false }, { smilAnimation: false }],
  ])("each option turns off only its own kind of animation: %#", async (source, own, other) => {
    const renderer = await loadSvg(source, own);
    renderer.currentFrame = 30;
    expect(renderer).toMatchObject({ animated: false, framesPerSecond: 0, currentFrame: 0 });
    expect((await draw(renderer))(5, 50)).toBe("lime");
    expect((await loadSvg(source, other)).animated).toBe(true);
  });

  async function withClock(source) {
    vi.useFakeTimers({ toFake: ["setTimeout", "clearTimeout", "performance"] });
    const renderer = await loadSvg(source);
    const frames = [];
    const stop = renderer.onRepaintNeeded(() => frames.push(renderer.currentFrame));
    renderer.framesPerSecond = 10;
    return { renderer, frames, stop };
  }

  test("asks for each frame, and stops at the end", async () => {
    const { frames } = await withClock(smil('dur="0.3s"'));
    vi.advanceTimersByTime(1000);
    expect([frames, vi.getTimerCount()]).toEqual([[1, 2, 3], 0]);
  });

  test("an endless animation repeats until it is paused, unsubscribed or disposed of", async () => {
    const { renderer, frames, stop } = await withClock(css("0.3s infinite"));
    vi.advanceTimersByTime(500);
    expect(frames).toEqual([1, 2, 3, 1, 2]);
    renderer.animationEnabled = false;
    vi.advanceTimersByTime(1000);
    expect([renderer.currentFrame, vi.getTimerCount()]).toEqual([2, 0]);
    renderer.animationEnabled = true;
    expect(vi.getTimerCount()).toBe(1);
    stop();
    expect(vi.getTimerCount()).toBe(0);
    renderer.onRepaintNeeded(() => {});
    renderer.dispose();
    expect(vi.getTimerCount()).toBe(0);
    await expect(draw(renderer)).rejects.toMatchObject({ code: "disposed" });
  });
});
