import { render, renderHook } from "@testing-library/react";
import { createTheme, Dial, ThemeProvider, useTheme } from "knurl";
import { expect, onTestFinished, test } from "vitest";
import styles from "../../src/styles.css?inline";
import { emulateMedia } from "../support/input.js";
import { reportedErrors } from "../support/reportedErrors.js";

const LIGHT = "rgb(37, 99, 235)";
const DARK = "rgb(110, 168, 254)";
const RED = "rgb(255, 0, 0)";
const BLUE = "rgb(0, 0, 255)";

const swatch = <i style={{ color: "var(--knurl-accent)" }} />;
const accents = (parent = document) =>
  [...parent.querySelectorAll("i")].map((node) => getComputedStyle(node).color);

test("with no provider, tokens follow the nearest CSS color-scheme", () => {
  render(
    <>
      {swatch}
      <div style={{ colorScheme: "dark" }}>{swatch}</div>
    </>,
  );
  expect(accents()).toEqual([LIGHT, DARK]);
});

test("providers nest, and switch at run time", () => {
  const page = (mode) => (
    <ThemeProvider mode={mode}>
      {swatch}
      <ThemeProvider mode="light">{swatch}</ThemeProvider>
      <ThemeProvider tokens={{ accent: { light: "red", dark: "blue" } }}>{swatch}</ThemeProvider>
    </ThemeProvider>
  );
  const view = render(page("dark"));
  expect(accents()).toEqual([DARK, LIGHT, BLUE]);
  view.rerender(page("light"));
  expect(accents()).toEqual([LIGHT, LIGHT, RED]);
});

test("system mode follows the user's preference", async () => {
  const wrapper = ({ children }) => (
    <ThemeProvider mode="system">
      {swatch}
      {children}
    </ThemeProvider>
  );
  const { result } = renderHook(useTheme, { wrapper });
  expect([result.current.colorScheme, ...accents()]).toEqual(["light", LIGHT]);
  await emulateMedia({ colorScheme: "dark" });
  expect([result.current.colorScheme, ...accents()]).toEqual(["dark", DARK]);
});

test("with no provider, useTheme follows the page", async () => {
  const { result } = renderHook(useTheme);
  expect(result.current.colorScheme).toBe("light");
  document.documentElement.style.colorScheme = "dark";
  onTestFinished(() => document.documentElement.removeAttribute("style"));
  await expect.poll(() => result.current.tokens.accent).toBe("#6ea8fe");
});

test("an inner provider keeps whatever it does not set", () => {
  const brand = createTheme({
    mode: "dark",
    locale: "de-DE",
    tokens: { accent: "red", radius: "0" },
  });
  const wrapper = ({ children }) => (
    <ThemeProvider theme={brand} messages={{ increase: "Mehr" }}>
      <ThemeProvider
        tokens={{ accent: undefined, radius: "9px" }}
        messages={{ decrease: "Weniger" }}
      >
        {children}
      </ThemeProvider>
    </ThemeProvider>
  );
  expect(renderHook(useTheme, { wrapper }).result.current).toMatchObject({
    mode: "dark",
    locale: "de-DE",
    tokens: { accent: "red", radius: "9px", text: "#e9ebef" },
    messages: { increase: "Mehr", decrease: "Weniger", loading: "Loading" },
  });
});

test("a shadow root with its own copy of the stylesheet still takes the page's tokens", () => {
  const { container } = render(
    <ThemeProvider tokens={{ accent: "red" }}>
      <p />
    </ThemeProvider>,
  );
  const shadow = container.querySelector("p").attachShadow({ mode: "open" });
  shadow.innerHTML = `<style>${styles}</style><i style="color: var(--knurl-accent)"></i>`;
  expect(accents(shadow)).toEqual([RED]);
});

test("a message that throws is reported, and the built-in one stands in", () => {
  const errors = reportedErrors();
  const messages = { reading: () => expect.fail("No translation") };
  const spoken = (element) =>
    render(element).container.querySelector("[role=slider]").ariaValueText;
  const dial = <Dial aria-label="Level" value={5} reading={3} />;
  expect(spoken(<ThemeProvider messages={messages}>{dial}</ThemeProvider>)).toBe(spoken(dial));
  expect(errors).toEqual(["No translation"]);
});
