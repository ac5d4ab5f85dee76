import { render, renderHook, screen, waitFor } from "@testing-library/react";
import { SvgImage, useSvgRenderer } from "knurl";
import { StrictMode } from "react";
import { describe, expect, test, vi } from "vitest";
import { describeConformance } from "../support/conformance.js";
import { emulateMedia, mouse, pointIn } from "../support/input.js";
import { BLOCK_FONT } from "./blockFont.js";
import { draw, photograph, show } from "./pixels.js";
import { pictureIn, square, svg } from "./samples.js";

const SPINNING = svg(`<style>rect { animation: slide 10s linear infinite }
  @keyframes slide { to { translate: 100px } }</style><rect width="10" height="50" fill="lime"/>
  <circle cy="75" r="5" fill="blue"><animate attributeName="cx" from="0" to="100" dur="10s"/></circle>`);

const sizeOf = (element) => [element.offsetWidth, element.offsetHeight];

describeConformance("SvgImage", {
  element: (props) => (
    <SvgImage
      src={svg(`<style>rect { fill: lime }</style>${square("")}`)}
      alt="A square"
      width={40}
      {...props}
    />
  ),
  className: "knurl-svg-image",
  textProp: "alt",
  badProps: [
    { width: NaN },
    { height: -1 },
    { viewBox: "0 0 0 0" },
    { sourceSize: { width: Infinity }, mode: "raster" },
  ],
  async operate(root) {
    const shape = () => pictureIn(root)?.querySelector("rect");
    await expect.poll(shape, { timeout: 10_000 }).toBeTruthy();
    expect(root.ownerDocument.defaultView.getComputedStyle(shape()).fill).toBe("rgb(0, 255, 0)");
    expect(sizeOf(root)).toEqual([40, 40]);
  },
});

describe.each(["vector", "raster"])("in %s mode", (mode) => {
  // No viewBox, and a shape that spills over the edges.
  const src = svg(
    '<circle r="999" fill="blue"/><rect width="20" height="40" fill="lime"/>',
    'width="80" height="40"',
  );

  test.each([
    [{}, [80, 40]],
    [{ width: 160 }, [160, 80]],
    [{ height: "20" }, [40, 20]],
    [{ width: "5em", height: 90 }, [80, 90]],
    [{ style: { maxWidth: 40 } }, [40, 20]],
    [{ viewBox: "0 0 10 30" }, [10, 30]],
  ])("is sized as an image is, given %j", async (props, size) => {
    expect(sizeOf((await show({ src, mode, ...props })).root)).toEqual(size);
  });

  test.each([
    ["contain", ["white", "lime"]],
    ["cover", ["blue", "blue"]],
    ["fill", ["lime", "lime"]],
  ])("fits by %s", async (fit, colors) => {
    const { root } = await show({ src, mode, fit, width: 160, height: 160 });
    const colorAt = await photograph(root);
    expect([colorAt(20, 20), colorAt(20, 80)]).toEqual(colors);
  });

  test("shows one symbol of a sheet, then another, and loads once", async () => {
    const symbol = (color) =>
      `<symbol id="${color}" viewBox="0 0 100 100">${square(`fill="${color}"`)}</symbol>`;
    const sheet = svg(symbol("lime") + symbol("blue"), 'style="display: none"');
    const { root, update, onLoad } = await show({ src: sheet, mode, elementId: "lime" });
    expect([sizeOf(root), (await photograph(root))(5, 95)]).toEqual([[100, 100], "lime"]);
    update({ elementId: "blue" });
    await expect.poll(async () => (await photograph(root))(5, 95)).toBe("blue");
    expect(onLoad).toHaveBeenCalledOnce();
  });

  test("follows a change of viewBox", async () => {
    const { root, update } = await show({ src, mode, width: 80, height: 80 });
    update({ viewBox: { x: 0, y: 0, width: 10, height: 10 } });
    await expect.poll(async () => (await photograph(root))(70, 70)).toBe("lime");
  });
});

test("a raster is drawn once, at sourceSize times the pixel ratio", async () => {
  vi.spyOn(window, "devicePixelRatio", "get").mockReturnValue(2);
  const encode = vi.spyOn(HTMLCanvasElement.prototype, "toDataURL");
  const props = {
    src: svg("<g/>", 'viewBox="0 0 2 1"'),
    mode: "raster",
    sourceSize: { width: 30 },
  };
  await show(props);
  const { naturalWidth, naturalHeight } = (await show(props)).shadow().querySelector("img");
  expect([naturalWidth, naturalHeight, encode.mock.calls.length]).toEqual([60, 30, 1]);
});

describe("isolation", () => {
  const painted = (color) =>
    svg(`<style>:root { --c: ${color} } .a, p { fill: url(#p); opacity: 1 }</style>
      <linearGradient id="p"><stop style="stop-color: var(--c)"/></linearGradient>${square('class="a"')}`);

  test("ids and rules stay inside each instance", async () => {
    const { container } = render(<p className="a" />);
    const [first, second] = [
      await show({ src: painted("lime") }),
      await show({ src: painted("blue") }),
    ];
    expect((await photograph(first.root))(50, 50)).toBe("lime");
    expect((await photograph(second.root))(50, 50)).toBe("blue");
    expect(getComputedStyle(container.firstChild).fill).toBe("rgb(0, 0, 0)");
  });

  test("takes currentColor and variables from the page, and nothing else", async () => {
    const { root } = await show({
      src: svg(`${square("")}<rect width="60" height="100" fill="currentColor"/>
        <rect width="30" height="100" fill="var(--mine)"/>`),
      style: { color: "lime", "--mine": "blue", fill: "red" },
    });
    const colorAt = await photograph(root);
    expect([15, 45, 80].map((x) => colorAt(x, 50))).toEqual(["blue", "lime", "black"]);
  });

  test("the page's rules for a span do not reach the box around the picture", async () => {
    render(
      <style>{"span span { margin: 30px !important; opacity: 0; fill: red !important }"}</style>,
    );
    const colorAt = await photograph((await show({ src: svg(square("")) })).root);
    expect([colorAt(5, 5), colorAt(95, 95)]).toEqual(["black", "black"]);
  });

  test("removing an element does not change the :nth-child position of the others", async () => {
    const { shadow } = await show({
      src: svg(`<rect x="1"/><path d="M0 0"/><rect id="a" unknown="x"/><script/><line y1="2"/>
        <g><circle r="3"/></g><text>a<path/>b</text><ellipse rx="4" onclick="x()"/>`),
    });
    expect(shadow().firstElementChild.innerHTML).toBe(
      '<rect x="1"></rect><path d="M0 0"></path><rect id="a"></rect><line y1="2"></line>' +
        '<g><circle r="3"></circle></g><text>a<path></path>b</text><ellipse rx="4"></ellipse>',
    );
  });

  test("rem and vw measure the drawing, not the page", async () => {
    const { shadow } = await show({
      src: svg(
        '<rect width="1.5rem" style="height: 25vh"/>',
        'width="80" height="80" font-size="10"',
      ),
    });
    expect(shadow().querySelector("rect").getBBox()).toMatchObject({ width: 15, height: 20 });
  });

  test("an embedded font is used, measured and drawn, but does not reach the page", async () => {
    const { root, renderer, unmount } = await show({
      src: svg(`<style>@font-face { font-family: "My Blocks"; src: url(${BLOCK_FONT}) }</style>
        <text id="t" y="100" fill="lime" style="font: 100px My Blocks, serif">A</text>`),
    });
    expect((await photograph(root))(95, 5)).toBe("lime");
    expect((await draw(renderer))(95, 5)).toBe("lime");
    expect(renderer.boundsOnElement("t").width).toBeCloseTo(100, 0);
    expect([...document.fonts].map(({ family }) => family)).toEqual([
      expect.stringContaining("knurl-"),
    ]);
    unmount();
    expect(document.fonts.size).toBe(0);
  });
});

test("a click reports the nearest id in the drawing", async () => {
  const [onElementClick, onClick] = [vi.fn(), vi.fn()];
  const src = svg(
    '<g id="left"><rect width="50" height="100"/></g>',
    'id="root" viewBox="0 0 100 100"',
  );
  const { root } = await show({ src, id: "outer", onElementClick, onClick });
  await mouse.click(pointIn(root, 0.25));
  await mouse.click(pointIn(root, 0.75));
  expect(onElementClick.mock.calls.map(([id]) => id)).toEqual(["left"]);
  expect(onClick).toHaveBeenCalledTimes(2);
});

describe("animation", () => {
  const isPlaying = (shadow) => [
    !shadow.querySelector("svg").animationsPaused(),
    shadow.getAnimations()[0].playState === "running",
  ];

  test("`playing` pauses both kinds, and the renderer's frame scrubs them", async () => {
    const { root, renderer, shadow, update } = await show({ src: SPINNING, playing: false });
    expect(isPlaying(shadow())).toEqual([false, false]);
    for (const x of [80, 40]) {
      renderer.currentFrame = 3 * x;
      const colorAt = await photograph(root);
      expect([colorAt(x + 5, 25), colorAt(x, 75)]).toEqual(["lime", "blue"]);
    }
    update({ playing: true });
    expect(isPlaying(shadow())).toEqual([true, true]);
  });

  test("by default it plays unless the user prefers less motion", async () => {
    const { shadow } = await show({ src: SPINNING });
    expect(isPlaying(shadow())).toEqual([true, true]);
    await emulateMedia({ reducedMotion: "reduce" });
    expect(isPlaying(shadow())).toEqual([false, false]);
  });
});

describe("failure", () => {
  test.each([
    [{ src: "<svg><g></svg>" }, "xml"],
    [{ src: svg(""), elementId: "nowhere" }, "unknown-element"],
  ])("shows the fallback and reports once, then recovers: %j", async (props, code) => {
    const onError = vi.fn();
    const image = (more) => (
      <SvgImage alt="Plan" fallback={<button>Retry</button>} onError={onError} {...more} />
    );
    const view = render(image(props), { wrapper: StrictMode });
    await screen.findByRole("button");
    await expect.poll(() => onError.mock.calls.map(([error]) => error.code)).toEqual([code]);
    view.rerender(image({ src: svg("") }));
    await waitFor(() => expect(screen.getByRole("img").dataset.status).toBe("ready"));
    expect(screen.queryByRole("button")).toBeNull();
  });

  test("shows the alt text when there is no fallback", async () => {
    render(<SvgImage src="<html/>" alt="Floor plan" />);
    expect(await screen.findByText("Floor plan")).toBeVisible();
  });
});

describe("the cache", () => {
  const serve = (respond = () => new Response(svg(square()))) =>
    vi.spyOn(window, "fetch").mockImplementation(async (...args) => respond(...args));

  async function loadAndLeave(source, status = "ready") {
    const { result, unmount } = renderHook(() => useSvgRenderer(source), { wrapper: StrictMode });
    expect(result.current.status).toBe("loading");
    await waitFor(() => expect(result.current.status).toBe(status), { interval: 1 });
    unmount();
    return result.current;
  }

  test("makes one request and one parse for many instances, each with its own renderer", async () => {
    const fetch = serve();
    const parse = vi.spyOn(Document.prototype, "createElementNS");
    const onLoad = vi.fn();
    const sources = ["/many.svg", new URL("/many.svg", location.href), "/./many.svg"];
    const images = sources.map((src, key) => (
      <SvgImage key={key} src={src} alt="" onLoad={onLoad} />
    ));
    render(images, { wrapper: StrictMode });
    await waitFor(() => expect(onLoad).toHaveBeenCalledTimes(3));
    expect(new Set(onLoad.mock.calls.flat()).size).toBe(3);
    expect([
      fetch.mock.calls.length,
      parse.mock.calls.filter(([, name]) => name === "rect").length,
    ]).toEqual([1, 1]);
  });

  test("never gives a trusted parse to an untrusted instance", async () => {
    const src = svg(square('onclick="void 0"'));
    await show({ src, options: { trusted: true } });
    expect((await show({ src })).shadow().querySelector("[onclick]")).toBeNull();
  });

  test("does not keep a failure", async () => {
    serve().mockResolvedValueOnce(new Response("", { status: 503 }));
    expect((await loadAndLeave("/flaky.svg", "error")).error.code).toBe("http");
    await loadAndLeave("/flaky.svg");
  });

  test("keeps the last hundred idle files", async () => {
    const fetch = serve();
    for (let index = 0; index <= 100; index++) await loadAndLeave(`/${index}.svg`);
    fetch.mockClear();
    await loadAndLeave("/100.svg");
    await loadAndLeave("/0.svg");
    expect(fetch.mock.calls.map(([url]) => new URL(url).pathname)).toEqual(["/0.svg"]);
  });

  test("aborts a request when its last user unmounts", async () => {
    const fetch = serve(() => new Promise(() => {}));
    renderHook(() => useSvgRenderer("/slow.svg")).unmount();
    await expect.poll(() => fetch.mock.calls[0][1].signal.aborted).toBe(true);
  });

  test("reads a Response once, even in StrictMode, and disposes of the renderer", async () => {
    const { renderer } = await loadAndLeave(new Response(svg("")));
    expect(() => renderer.elementExists("a")).toThrow("disposed");
  });
});

test.each(["vector", "raster"])("is ready only once its %s is in the page", async (mode) => {
  const { container } = render(<SvgImage src={svg(square(""))} alt="" mode={mode} />);
  const root = container.firstElementChild;
  const picture = await new Promise((resolve) => {
    new MutationObserver(() => {
      if (root.dataset.status !== "ready") return;
      resolve(pictureIn(root)?.querySelector("rect, img[src]"));
    }).observe(root, { attributeFilter: ["data-status"] });
  });
  expect(picture).toBeTruthy();
});
