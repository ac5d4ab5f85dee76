// @vitest-environment jsdom
import { render, screen, waitFor } from "@testing-library/react";
import { SvgImage } from "knurl";
import { afterEach, expect, test, vi } from "vitest";
import { pictureIn, svg } from "./samples.js";

afterEach(() => void vi.unstubAllGlobals());

test.each([undefined, "dot"])(
  "shows a sanitised file in jsdom, elementId %s",
  async (elementId) => {
    const onLoad = vi.fn();
    const body = `<style>@keyframes a {}</style><script>1</script>
    <circle id="dot" style="fill: red"><set attributeName="r" to="2"/></circle>`;
    const view = render(
      <SvgImage src={svg(body, "")} alt="Dot" elementId={elementId} onLoad={onLoad} />,
    );
    await waitFor(() => expect(onLoad).toHaveBeenCalledOnce(), { timeout: 10_000 });
    const shadowRoot = pictureIn(screen.getByRole("img", { name: "Dot" }));
    expect(shadowRoot.querySelector("circle").id).toBe("dot");
    expect(shadowRoot.querySelector("script")).toBeNull();
    view.unmount();
  },
);

const MARKUP = svg("<text>Größe&nbsp;5</text>");

async function shownText(src, options = {}) {
  const { container } = render(<SvgImage src={src} alt="" options={options} />);
  const root = container.querySelector("span");
  await waitFor(() => expect(root.dataset.status).toBe("ready"), { timeout: 10_000 });
  return pictureIn(root).querySelector("text").textContent;
}

test("reads jsdom's File, with no more than Jest's jsdom has", async () => {
  vi.stubGlobal("TextDecoder", undefined);
  vi.spyOn(AbortSignal.prototype, "throwIfAborted").mockImplementation(() => expect.unreachable());
  expect(await shownText(new File([MARKUP], "a.svg"))).toBe("Größe\u00a05");
});

test("reads a mocked fetch response that has no stream", async () => {
  const arrayBuffer = async () => new TextEncoder().encode(MARKUP).buffer;
  vi.stubGlobal("fetch", async () => ({ ok: true, arrayBuffer }));
  expect(await shownText("/a.svg")).toBe("Größe\u00a05");
});

test("fails closed in a DOM that misleads the sanitiser, and names `trusted`", async () => {
  const warn = vi.spyOn(console, "warn").mockImplementation(() => {});
  vi.spyOn(Document.prototype, "createNodeIterator").mockImplementation(() => ({ nextNode() {} }));
  vi.resetModules();
  const { loadSvg } = await import("knurl");
  await expect(loadSvg(MARKUP)).rejects.toThrow("`trusted`");
  expect(warn).toHaveBeenCalledWith(expect.stringContaining("`trusted`"));
  expect((await loadSvg(MARKUP, { trusted: true })).defaultSize.width).toBe(100);
});
