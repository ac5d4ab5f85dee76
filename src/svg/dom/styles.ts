import type { Sheet } from "./build.js";

/** Beats every rule of the file's, since for `!important` the first layer wins. */
const overrideAll = (declarations: string): Sheet => ({
  css: `@layer{*,::before,::after{${declarations}}}`,
});

export const PAUSED = /* @__PURE__ */ overrideAll("animation-play-state:paused!important");
export const STILL = /* @__PURE__ */ overrideAll("animation:none!important");
export const TINY = /* @__PURE__ */ overrideAll("mask:none!important;filter:none!important");

export interface Styles {
  sheets: Sheet[];
  /** Resolves when the embedded fonts are ready, so that text can be measured. */
  loadFonts(): Promise<unknown>;
  /** Styles a shadow root, and lends the fonts to its page until the result is called. */
  apply(shadow: ShadowRoot): () => void;
}

/** A constructed sheet works only in the document whose window made it. jsdom can make none. */
export function construct({ css, media }: Sheet, { defaultView }: Document): CSSStyleSheet[] {
  if (!defaultView?.CSSStyleSheet.prototype.replaceSync) return [];
  const sheet = new defaultView.CSSStyleSheet({ media });
  sheet.replaceSync(css);
  return [sheet];
}

/** A shadow root ignores `@font-face`, so each rule becomes a font for the page. */
function fontsIn({ cssRules }: CSSStyleSheet | CSSGroupingRule): FontFace[] {
  return [...cssRules].flatMap((rule) => {
    if (rule instanceof CSSGroupingRule) return fontsIn(rule);
    if (!(rule instanceof CSSFontFaceRule)) return [];
    const get = (descriptor: string) => rule.style.getPropertyValue(descriptor) || undefined;
    return new FontFace(get("font-family")?.replace(/^"|"$/g, "") ?? "", get("src") ?? "", {
      style: get("font-style"),
      weight: get("font-weight"),
      stretch: get("font-stretch"),
      unicodeRange: get("unicode-range"),
    });
  });
}

/** A file's style rules and fonts, parsed once for each document and shared by every copy there. */
export function createStyles(sheets: Sheet[]): Styles {
  const shared = new WeakMap<Document, { parsed: CSSStyleSheet[]; users: number }>();

  function stateIn(page: Document) {
    const state = shared.get(page) ?? {
      parsed: sheets.flatMap((sheet) => construct(sheet, page)),
      users: 0,
    };
    shared.set(page, state);
    return state;
  }

  const fonts = stateIn(document).parsed.flatMap(fontsIn);
  return {
    sheets,
    loadFonts: () => Promise.allSettled(fonts.map((font) => font.load())),
    apply(shadow) {
      const page = shadow.ownerDocument;
      const state = stateIn(page);
      shadow.adoptedStyleSheets = [...state.parsed];
      if (state.users++ === 0) for (const font of fonts) page.fonts.add(font);
      return () => {
        if (--state.users === 0) for (const font of fonts) page.fonts.delete(font);
      };
    },
  };
}
