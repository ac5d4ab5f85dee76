/**
 * Whether an element matches any of the selectors. `Element.matches` throws for a selector that the
 * browser does not know, such as `:popover-open` in Firefox 115; here that selector matches nothing.
 */
export function matches(element: Element, ...selectors: string[]): boolean {
  return selectors.some((selector) => {
    try {
      return element.matches(selector);
    } catch {
      return false;
    }
  });
}
