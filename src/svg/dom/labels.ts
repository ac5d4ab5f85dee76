// Reads the text of labels: SVG `text` elements, and HTML inside a `foreignObject`.

/** Used to compare an offset in `em` with one in user units, without needing layout. */
const ASSUMED_FONT_SIZE = 16;

export const isText = ({ localName }: Element): boolean =>
  /^(text|tspan|textPath)$/.test(localName);

/** The text nodes that an element draws, which excludes those of tooltips and descriptions. */
export function textNodesIn(element: Element): Text[] {
  if (/^(title|desc|metadata|script)$/.test(element.localName)) return [];
  return [...element.childNodes].flatMap((node) =>
    node.nodeType === node.TEXT_NODE ? (node as Text) : textNodesIn(node as Element),
  );
}

function coordinate(element: Element, name: string): number | undefined {
  const first = element.getAttribute(name)?.trim().split(/[\s,]/)[0] ?? "";
  const value = parseFloat(first) * (first.endsWith("em") ? ASSUMED_FONT_SIZE : 1);
  return Number.isNaN(value) ? undefined : value;
}

/** The elements of a `text` that start between two of its text nodes, outermost first. */
function openedSince(node: Text, previous: Text | undefined): Element[] {
  const opened: Element[] = [];
  let parent = node.parentElement;
  for (
    ;
    parent?.closest("text") && !parent.contains(previous ?? null);
    parent = parent.parentElement
  ) {
    opened.unshift(parent);
  }
  return opened;
}

/** Lines are found by position, because Illustrator splits one line into many kerned `tspan`s. */
function svgLineStarts(nodes: Text[]): Text[] {
  let [x, y, baseline] = [0, 0, 0];
  return nodes.filter((node, index) => {
    const previousX = x;
    let [hasX, hasY] = [false, false];
    for (const element of openedSince(node, nodes[index - 1])) {
      const [ownX, ownY] = [coordinate(element, "x"), coordinate(element, "y")];
      hasX ||= ownX !== undefined;
      hasY ||= ownY !== undefined;
      x = ownX ?? x;
      y = (ownY ?? y) + (coordinate(element, "dy") ?? 0);
    }
    const movesDown = (hasX || hasY) && y > baseline + 0.01;
    const startsLine = index === 0 || movesDown || (hasX && x <= previousX);
    if (startsLine) baseline = y;
    return startsLine;
  });
}

function htmlLineStarts(nodes: Text[]): Text[] {
  const blockOf = (node: Text | undefined) => node?.parentElement?.closest("div, p, li, td");
  return nodes.filter(
    (node, index) =>
      blockOf(node) !== blockOf(nodes[index - 1]) ||
      node.previousSibling?.nodeName.toLowerCase() === "br",
  );
}

/** Of the non-blank text nodes of one label, those that start a line. */
export const lineStarts = (nodes: Text[]): Text[] =>
  nodes[0]?.parentElement?.closest("text") ? svgLineStarts(nodes) : htmlLineStarts(nodes);

/** A label's words, on one line. */
export function wordsOf(label: Element): string {
  const nodes = textNodesIn(label);
  const starts = new Set(lineStarts(nodes.filter(({ data }) => data.trim())));
  const pieces = nodes.map((node) => (starts.has(node) ? ` ${node.data}` : node.data));
  return pieces.join("").replace(/\s+/g, " ").trim();
}

/** The client rectangles of the words and images in an HTML label. */
export function labelRects(label: Element): DOMRect[] {
  const range = label.ownerDocument.createRange();
  const words = textNodesIn(label).map((node) => {
    range.selectNodeContents(node);
    return range.getBoundingClientRect();
  });
  const images = [...label.querySelectorAll("img")].map((image) => image.getBoundingClientRect());
  return [...words, ...images].filter(({ width, height }) => width > 0 && height > 0);
}
