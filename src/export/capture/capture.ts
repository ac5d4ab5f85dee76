import { tag, type Attributes } from "../xml.js";

/** Something on the page that could not be put in the file. */
export interface ExportWarning {
  /** What kind of thing was left out. */
  type: "image" | "font" | "reference" | "content";
  /** Names the thing that was left out, and says why. */
  message: string;
}

/**
 * Marks the place of an image's URL until it is fetched. XML forbids it, so no user's text has it.
 */
const URL_MARKER = "\uffff";

/** Creates the state that one capture collects besides its markup: definitions, fonts and images. */
export function createCapture(warn: (warning: ExportWarning) => void) {
  const definitions: string[] = [];
  const shapeIds = new Map<string, string>();
  const warned = new Set<string>();
  const images = new Map<string, number>();
  let idCount = 0;
  const newId = () => `knurl-${++idCount}`;

  return {
    /** The text set in each CSS font. */
    fonts: new Map<string, string>(),
    /** Their style sheets may declare fonts too. */
    shadowRoots: [] as ShadowRoot[],
    /** The ids that are already in use in the file. */
    ids: new Set<string>(),
    /** The markup that goes into `defs`. */
    definitions,
    newId,
    imageUrls: () => [...images.keys()],

    warn(type: ExportWarning["type"], message: string) {
      if (!warned.has(message)) warn({ type, message });
      warned.add(message);
    },

    /**
     * Adds an element to the definitions, unless an identical one is there, and returns its
     * `url()`.
     */
    define(name: string, attributes: Attributes, content: string): string {
      const markup = tag(name, attributes, content);
      let id = shapeIds.get(markup);
      if (!id) {
        id = newId();
        shapeIds.set(markup, id);
        definitions.push(tag(name, { id, ...attributes }, content));
      }
      return `url(#${id})`;
    },

    /** An element whose `href` is filled in by `finish`. */
    image(name: string, attributes: Attributes, url: string): string {
      if (!images.has(url)) images.set(url, images.size);
      const unclosed = tag(name, attributes).slice(0, -"/>".length);
      return `${unclosed} xlink:href="${URL_MARKER}${images.get(url)}"/>`;
    },

    /** The definitions and the content, with the escaped URL of each image in its place. */
    finish(content: string, urls: string[]): string {
      const defs = definitions.length > 0 ? tag("defs", {}, definitions.join("")) : "";
      return (defs + content).replace(
        new RegExp(`${URL_MARKER}(\\d+)`, "g"),
        (_, index: string) => urls[Number(index)] ?? "",
      );
    },
  };
}

export type Capture = ReturnType<typeof createCapture>;

export const styleOf = (element: Element, pseudo?: string): CSSStyleDeclaration =>
  (element.ownerDocument.defaultView ?? window).getComputedStyle(element, pseudo);

export const pixels = (style: CSSStyleDeclaration, name: string): number =>
  parseFloat(style.getPropertyValue(name)) || 0;

/** Whether a property has a value other than its default. */
export function isSet(style: CSSStyleDeclaration, name: string, initial = "none"): boolean {
  const value = style.getPropertyValue(name);
  return value !== "" && value !== initial;
}

/** The element that the page lays another out in, which may be a slot or a shadow host. */
export const parentElementOf = (element: Element): Element | undefined =>
  element.assignedSlot ??
  element.parentElement ??
  (element.getRootNode() as Partial<ShadowRoot>).host;

/** The nodes that the page lays out inside an element. */
export function childNodesOf(element: Element): Node[] {
  const slotted = (element as Partial<HTMLSlotElement>).assignedNodes?.() ?? [];
  return slotted.length > 0 ? slotted : [...(element.shadowRoot ?? element).childNodes];
}
