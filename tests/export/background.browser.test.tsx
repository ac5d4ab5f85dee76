import { render, screen } from "@testing-library/react";
import { Dial, ThemeProvider } from "knurl";
import { exportSvg, generateSvg } from "knurl/export";
import { expect, onTestFinished, test } from "vitest";

async function backgroundOf(element) {
  const svg = await exportSvg(element, { background: "page" });
  return new DOMParser()
    .parseFromString(svg, "image/svg+xml")
    .querySelector("rect")
    .getAttribute("fill");
}

test('"page" is the colour of the nearest ancestor that paints one', async () => {
  render(
    <div style={{ background: "#102030" }}>
      <ThemeProvider mode="dark" style={{ background: "red" }}>
        <Dial label="Gain" />
      </ThemeProvider>
    </div>,
  );
  expect(await backgroundOf(screen.getByRole("slider"))).toBe("#102030");
});

test('"page" blends translucent ancestors, across a shadow root', async () => {
  const { container } = render(<div style={{ background: "#000" }} />);
  const shadow = container.firstChild.attachShadow({ mode: "open" });
  shadow.innerHTML = '<div style="background: rgb(255 0 0 / 0.2)"><p>Text</p></div>';
  expect(await backgroundOf(shadow.querySelector("p"))).toBe("#330000");
});

test('"page" is the browser\'s own background when nothing paints one', async () => {
  render(<Dial label="Gain" />);
  expect(await backgroundOf(screen.getByRole("slider"))).toBe("#ffffff");
  document.documentElement.style.colorScheme = "dark";
  onTestFinished(() => document.documentElement.removeAttribute("style"));
  expect(await backgroundOf(screen.getByRole("slider"))).toBe("#121212");
});

test('generateSvg refuses "page", because it has none', async () => {
  await expect(generateSvg(<Dial />, { background: "page" })).rejects.toThrow("has no page");
});
