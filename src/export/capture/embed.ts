import type { Capture } from "./capture.js";
import { escapeXml, tag } from "../xml.js";

const DESCRIPTORS = {
  style: "font-style",
  weight: "font-weight",
  stretch: "font-stretch",
  unicodeRange: "unicode-range",
} as const;

async function toDataUrl(url: string, base: string): Promise<string> {
  if (url.startsWith("data:")) return url;
  const response = await fetch(new URL(url, base));
  if (!response.ok) throw new Error(`HTTP ${response.status}`);
  const blob = await response.blob();
  return new Promise((resolve, reject) => {
    const reader = new FileReader();
    reader.onload = () => resolve(reader.result as string);
    reader.onerror = () => reject(reader.error);
    reader.readAsDataURL(blob);
  });
}

/** The escaped data URL of each captured image. One that cannot be read stays a link. */
export function embedImages(
  { imageUrls, warn }: Capture,
  { baseURI }: Document,
): Promise<string[]> {
  const embed = (url: string) =>
    toDataUrl(url, baseURI).catch((error: unknown) => {
      warn("image", `The image "${url}" could not be embedded. ${error}`);
      return URL.canParse(url, baseURI) ? new URL(url, baseURI).href : "";
    });
  return Promise.all(imageUrls().map(async (url) => escapeXml(await embed(url))));
}

function fontFaceRules(parent: CSSStyleSheet | CSSRule | null): CSSFontFaceRule[] {
  try {
    return Array.from((parent as CSSStyleSheet | null)?.cssRules ?? []).flatMap((rule) =>
      rule.cssText.startsWith("@font-face")
        ? [rule as CSSFontFaceRule]
        : fontFaceRules((rule as CSSImportRule).styleSheet ?? rule),
    );
  } catch {
    // A cross-origin style sheet cannot be read. Its fonts are reported if they are in use.
    return [];
  }
}

const unquoted = (family: string) => family.replace(/^["']|["']$/g, "");

/** A FontFace does not expose its source, so its rule is found by comparing descriptors. */
function declares({ style }: CSSFontFaceRule, face: FontFace) {
  const given = Object.entries(DESCRIPTORS).map(([key, name]) => [
    key,
    style.getPropertyValue(name) || undefined,
  ]);
  const reference = new FontFace("twin", "local(twin)", Object.fromEntries(given));
  return (
    unquoted(style.getPropertyValue("font-family")) === unquoted(face.family) &&
    (Object.keys(DESCRIPTORS) as (keyof FontFace)[]).every((key) => reference[key] === face[key])
  );
}

async function embedFace(face: FontFace, rule: CSSFontFaceRule | undefined, page: Document) {
  if (!rule) throw new Error("It is in no style sheet that the page may read.");
  const source = rule.style.getPropertyValue("src");
  const urls = Array.from(source.matchAll(/url\("(.*?)"\)/g), ([, url = ""]) => url);
  const url = urls.find((one) => !/\.(eot|svg)\b/.test(one));
  // A font that is only `local()` has no file.
  if (!url) return "";
  const data = await toDataUrl(url, rule.parentStyleSheet?.href ?? page.baseURI);
  const descriptors = Array.from(rule.style)
    .filter((name) => name !== "src")
    .map((name) => `${name}:${rule.style.getPropertyValue(name)};`);
  return `@font-face{${descriptors.join("")}src:url("${data}")}`;
}

/** A style sheet with the web fonts that the captured text is set in, and no others. */
export async function embedFonts(
  { fonts, shadowRoots, warn }: Capture,
  page: Document,
): Promise<string> {
  const faces = new Set<FontFace>();
  for (const [font, text] of fonts) {
    // A font that fails to load is not what the page shows.
    for (const face of await page.fonts.load(font, text).catch(() => [])) faces.add(face);
  }
  if (faces.size === 0) return "";
  const rules = [page, ...shadowRoots]
    .flatMap((root) => [...root.styleSheets, ...root.adoptedStyleSheets])
    .flatMap(fontFaceRules);
  const embedded = Array.from(faces, (face) => {
    const rule = rules.findLast((one) => declares(one, face));
    return embedFace(face, rule, page).catch((error: unknown) => {
      warn("font", `The font "${unquoted(face.family)}" could not be embedded. ${error}`);
      return "";
    });
  });
  const css = (await Promise.all(embedded)).join("");
  return css && tag("style", {}, escapeXml(css));
}
