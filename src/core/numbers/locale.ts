import { HAS_ENV, warnOnce } from "../../shared/warn.js";

/** Fixed, so that a page does not depend on the machine that rendered it. */
export const SERVER_LOCALE = "en-US";

const formatters = /* @__PURE__ */ new Map<string, Intl.NumberFormat>();
const PLAIN: Intl.NumberFormatOptions = { useGrouping: false, maximumFractionDigits: 20 };

function tryFormat(locale: string, options: Intl.NumberFormatOptions) {
  try {
    return new Intl.NumberFormat(locale, options);
  } catch (error) {
    if (HAS_ENV && process.env.NODE_ENV !== "production") {
      warnOnce(`\`locale\` "${locale}" or \`formatOptions\` is not valid. ${error}`);
    }
    return undefined;
  }
}

/** A cached formatter, since making one costs a hundred times more than using it. */
export function numberFormat(
  locale: string,
  options?: Intl.NumberFormatOptions,
): Intl.NumberFormat {
  const key = options ? locale + JSON.stringify(options) : locale;
  let formatter = formatters.get(key);
  if (!formatter) {
    // A browser's own language can be no locale: WebKit on a bare Linux says "C".
    formatter =
      tryFormat(locale, options ?? PLAIN) ??
      tryFormat(SERVER_LOCALE, options ?? PLAIN) ??
      new Intl.NumberFormat(SERVER_LOCALE, PLAIN);
    formatters.set(key, formatter);
  }
  return formatter;
}
