import { useSyncExternalStore } from "react";
import { SERVER_LOCALE } from "./locale.js";

const neverChanges = () => () => {};
const browserLocale = () => navigator.language;
const serverLocale = () => SERVER_LOCALE;

/** The given locale, else the browser's. Hydration uses the server's, so that the markup matches. */
export function useLocale(locale: string | undefined): string {
  const fallback = useSyncExternalStore(neverChanges, browserLocale, serverLocale);
  return locale ?? fallback;
}
