import { answerSchemeQueries, asksForScheme, type Scheme } from "../reader/scheme.js";
import type { Sheet } from "./build.js";

/** Beats every rule of the file's, since for `!important` the first layer wins. */
const overrideAll = (declarations: string): Sheet => ({
  css: `@layer{*,::before,::after{${declarations}}}`,
});

export const PAUSED = /* @__PURE__ */ overrideAll("animation-play-state:paused!important");
export const NO_ANIMATION = /* @__PURE__ */ overrideAll("animation:none!important");
export const TINY = /* @__PURE__ */ overrideAll("mask:none!important;filter:none!important");

export interface Styles {
  /** Whether any rule depends on `prefers-color-scheme`. */
  asksForScheme: boolean;
  /** The rules, as they apply on a page of this scheme. */
  sheetsFor(scheme: Scheme): Sheet[];
  /** Resolves when the embedded fonts are ready, so that text can be measured. */
  loadFonts(): Promise<unknown>;
  /** Styles a shadow root, and adds the fonts to its page. Returns a function that removes them. */
  apply(shadow: ShadowRoot, scheme: Scheme): () => void;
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
  type Parsed = Partial<Record<Scheme, CSSStyleSheet[]>>;
  const shared = new WeakMap<Document, { parsed: Parsed; users: number }>();
  const asks = sheets.some(({ css, media = "" }) => asksForScheme(css) || asksForScheme(media));

  function sheetsFor(scheme: Scheme): Sheet[] {
    if (!asks) return sheets;
    return sheets.map(({ css, media }) => ({
      css: answerSchemeQueries(css, scheme),
      media: media && answerSchemeQueries(media, scheme),
    }));
  }

  function stateIn(page: Document) {
    const state = shared.get(page) ?? { parsed: {}, users: 0 };
    shared.set(page, state);
    return state;
  }

  function parsedIn(page: Document, scheme: Scheme): CSSStyleSheet[] {
    const { parsed } = stateIn(page);
    return (parsed[scheme] ??= sheetsFor(scheme).flatMap((sheet) => construct(sheet, page)));
  }

  const fonts = typeof FontFace === "undefined" ? [] : parsedIn(document, "light").flatMap(fontsIn);
  return {
    asksForScheme: asks,
    sheetsFor,
    loadFonts: () => Promise.allSettled(fonts.map((font) => font.load())),
    apply(shadow, scheme) {
      const page = shadow.ownerDocument;
      const state = stateIn(page);
      const own = new Set(Object.values(state.parsed).flat());
      // jsdom has no such list until it is given one.
      const sheets = [...(shadow.adoptedStyleSheets ?? [])];
      // A change of scheme replaces the file's sheets in place, so that the app's stay after them.
      const first = sheets.findIndex((sheet) => own.has(sheet));
      const others = sheets.filter((sheet) => !own.has(sheet));
      others.splice(first < 0 ? others.length : first, 0, ...parsedIn(page, scheme));
      shadow.adoptedStyleSheets = others;
      if (state.users === 0) for (const font of fonts) page.fonts.add(font);
      state.users++;
      return () => {
        state.users--;
        if (state.users === 0) for (const font of fonts) page.fonts.delete(font);
      };
    },
  };
}
