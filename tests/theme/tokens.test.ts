import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import * as paints from "../../src/theme/paints.js";
import { defaultTokens, tokenVariable } from "../../src/theme/tokens.js";

const css = readFileSync("src/theme/tokens.css", "utf8");
const fallback = readFileSync("src/theme/scheme-fallback.css", "utf8");
const { light, dark } = defaultTokens;

test.each(Object.keys(light))("the stylesheet declares %s as the tokens do", (token) => {
  const variable = tokenVariable(token);
  expect(css).toContain(`${variable}: ${light[token]};`);
  expect(css).toContain(`${variable}: inherit;`);
  if (light[token].startsWith("#")) {
    expect(css).toContain(
      `${variable}: light-dark(var(--knurl-unset, ${light[token]}, ${dark[token]}));`,
    );
    const ifDark = variable.replace("--knurl", "--_knurl-dark");
    expect(fallback).toContain(`${ifDark}: var(--_knurl-if-dark) ${dark[token]};`);
    expect(fallback).toContain(`${variable}: var(${ifDark}, ${light[token]});`);
  }
});

test.each(Object.keys(paints))("the %s paint falls back to the light token", (token) => {
  expect(paints[token]).toBe(`var(${tokenVariable(token)}, ${light[token]})`);
});

function luminance(hex) {
  const [red, green, blue] = [1, 3, 5]
    .map((at) => parseInt(hex.slice(at, at + 2), 16) / 255)
    .map((part) => (part <= 0.04045 ? part / 12.92 : ((part + 0.055) / 1.055) ** 2.4));
  return 0.2126 * red + 0.7152 * green + 0.0722 * blue;
}

test.each([
  ["text", "surface", 4.5],
  ["mutedText", "surface", 4.5],
  ["danger", "surface", 4.5],
  ["onAccent", "accent", 4.5],
  ["border", "surface", 3],
  ["accent", "track", 3],
  ["danger", "track", 3],
])("%s on %s reaches %d:1 in light and dark", (front, back, ratio) => {
  for (const tokens of [light, dark]) {
    const [darker, lighter] = [tokens[front], tokens[back]].map(luminance).sort((a, b) => a - b);
    expect((lighter + 0.05) / (darker + 0.05)).toBeGreaterThanOrEqual(ratio);
  }
});
