import fc from "fast-check";
import { loadSvg, SvgError } from "knurl";
import { expect, onTestFinished, test, vi } from "vitest";
import { nextFrame } from "../support/input.js";
import { hostileCss, hostileXml } from "./generators.js";
import { photograph, watchRequests } from "./pixels.js";
import { pictureIn } from "./samples.js";

const SEED = 15;
const FILES = 300;

/** Shows every file in the same small box, in the middle of a white board. */
async function showAll(files, options = {}) {
  const board = document.body.appendChild(document.createElement("div"));
  board.style.cssText = "position:relative;width:200px;height:200px;background:white";
  onTestFinished(() => board.remove());
  const codes = new Set();
  async function show(file) {
    // As bytes, since a string that does not start with `<` is a URL.
    const renderer = await loadSvg(new Blob([file]), options).catch((error) => error);
    codes.add(renderer.code ?? "picture");
    if (renderer instanceof SvgError) return;
    onTestFinished(renderer.dispose);
    const box = board.appendChild(document.createElement("div"));
    box.style.cssText = "position:absolute;inset:80px";
    await renderer.mount(box);
  }
  // One at a time, the browser would draw the whole board again for each file.
  await Promise.all(files.map(show));
  await nextFrame();
  return { board, codes: [...codes].sort() };
}

test.each([
  ["CSS", hostileCss, ["picture"]],
  ["XML", hostileXml, ["not-svg", "picture", "xml"]],
])("hostile %s gives a clear error or a harmless picture", async (_, generator, outcomes) => {
  window.probe = vi.fn();
  const requests = watchRequests();
  const { board, codes } = await showAll(fc.sample(generator, { seed: SEED, numRuns: FILES }));
  expect(outcomes).toEqual(expect.arrayContaining(codes));
  expect(board.children.length).toBeGreaterThan(FILES / 3);

  const colorAt = await photograph(board);
  const outside = [5, 75, 125, 195].flatMap((at) => [colorAt(at, 100), colorAt(100, at)]);
  expect(new Set(outside)).toEqual(new Set(["white"]));
  const active = "script, iframe, link, object, video, dialog, [onload], [onerror], [onbegin]";
  expect([...board.children].filter((box) => pictureIn(box).querySelector(active))).toEqual([]);
  expect(window.probe).not.toHaveBeenCalled();
  expect(await requests()).toEqual([]);
});

test("the generated CSS does make requests when it is trusted", async () => {
  const requests = watchRequests();
  await showAll(fc.sample(hostileCss, { seed: SEED, numRuns: 30 }), { trusted: true });
  await expect.poll(requests, { timeout: 10_000 }).toContain("/probe");
});
