// @vitest-environment jsdom
import { render, screen, waitFor } from "@testing-library/react";
import { SvgImage } from "knurl";
import { expect, test, vi } from "vitest";
import { svg } from "./samples.js";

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
    const { shadowRoot } = screen.getByRole("img", { name: "Dot" }).firstElementChild;
    expect(shadowRoot.querySelector("circle").id).toBe("dot");
    expect(shadowRoot.querySelector("script")).toBeNull();
    view.unmount();
  },
);
