/**
 * Locks the page's scrolling until the returned function is called. It uses a style sheet, because
 * other libraries' locks save and restore inline styles, and would restore ours.
 */
export function lockScroll(page: Document): () => void {
  const view = page.defaultView;
  if (!view || !page.adoptedStyleSheets) return () => {};
  const html = page.documentElement;
  // The viewport takes the body's overflow unless the root has its own. Setting the other clips.
  const scroller = view.getComputedStyle(html).overflow === "visible" ? "body" : "html";
  const hasScrollbar = view.innerWidth > html.clientWidth;
  const sheet = new view.CSSStyleSheet();
  sheet.insertRule(`${scroller} { overflow: hidden !important }`);
  if (hasScrollbar) sheet.insertRule("html { scrollbar-gutter: stable }");
  page.adoptedStyleSheets = [...page.adoptedStyleSheets, sheet];
  return () => {
    page.adoptedStyleSheets = page.adoptedStyleSheets.filter((other) => other !== sheet);
  };
}
