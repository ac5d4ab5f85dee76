// Conditional content is resolved as the page resolved it, so that every reader shows the same.
import { HTML_NAMESPACE, SVG_NAMESPACE } from "../../../svg/reader/namespaces.js";

const EXTENSIONS = [HTML_NAMESPACE, "http://www.w3.org/1998/Math/MathML"];
/** The elements that a `switch` chooses from. */
const CANDIDATE =
  /^(a|circle|ellipse|foreignObject|g|image|line|path|polygon|polyline|rect|svg|switch|text|use)$/;

const primaryLanguage = (tag: string) => tag.trim().toLowerCase().split("-")[0];

function meetsConditions(element: Element): boolean {
  const extensions = element.getAttribute("requiredExtensions")?.trim().split(/\s+/) ?? [];
  if (!extensions.every((extension) => EXTENSIONS.includes(extension))) return false;
  const languages = element.getAttribute("systemLanguage")?.split(",").map(primaryLanguage);
  return !languages || navigator.languages.some((one) => languages.includes(primaryLanguage(one)));
}

/**
 * Returns a test of whether a child passes its conditions, and is chosen if the parent is a
 * `switch`.
 */
export function chooseAmong(parent: Element): (child: Element) => boolean {
  if (parent.localName !== "switch") return meetsConditions;
  const isCandidate = (child: Element) =>
    child.namespaceURI === SVG_NAMESPACE && CANDIDATE.test(child.localName);
  const chosen = [...parent.children].find((child) => isCandidate(child) && meetsConditions(child));
  return (child) => child === chosen || !isCandidate(child);
}
