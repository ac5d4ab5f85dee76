import { construct, PAUSED } from "../svg/dom/styles.js";
import type { LivePicture } from "../svg/dom/vectorView.js";

const SETS_GEOMETRY =
  /[{;\s](transform[\w-]*|translate|rotate|scale|d|[cr]?[xy]|r|width|height|font(-size)?)\s*:/;

/** Applies the app's `css` inside a picture, and answers questions about all the rules there. */
export function createAppCss({ scope, drawing, container }: LivePicture) {
  const fileCss = drawing.styles.sheetsFor("light").map(({ css }) => css);
  let css = "";
  let sheets: CSSStyleSheet[] = [];
  let pauseSheets: CSSStyleSheet[] = [];
  let isPlaying = true;
  let geometryRules: string[] | undefined;

  function setPlaying(next: boolean): void {
    isPlaying = next;
    for (const sheet of pauseSheets) sheet.disabled = isPlaying;
  }

  return {
    setPlaying,
    text: () => css,
    /** Returns whether the rules have changed. */
    set(next: string): boolean {
      if (next === css) return false;
      css = next;
      geometryRules = undefined;
      const old = [...sheets, ...pauseSheets];
      sheets = css ? construct({ css }, container.ownerDocument) : [];
      pauseSheets = css ? construct(PAUSED, container.ownerDocument) : [];
      const others = (scope.adoptedStyleSheets ?? []).filter((sheet) => !old.includes(sheet));
      scope.adoptedStyleSheets = [...pauseSheets, ...others, ...sheets];
      setPlaying(isPlaying);
      return true;
    },
    /** Without any rules, a class changes nothing. */
    hasRules: () => css !== "" || fileCss.length > 0,
    /** Whether a rule for this class may move or resize something. */
    affectsGeometry(className: string): boolean {
      geometryRules ??= [...fileCss, css]
        .flatMap((sheet) => sheet.split("}"))
        .filter((rule) => SETS_GEOMETRY.test(rule));
      return geometryRules.some((rule) => rule.includes(`.${className}`));
    },
  };
}

export type AppCss = ReturnType<typeof createAppCss>;
