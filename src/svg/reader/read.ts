import { SvgError } from "../errors.js";
import { resolveLimits } from "../limits.js";
import type { SvgOptions, SvgRemoval } from "../types.js";
import { decode } from "./decode.js";
import type { HtmlEntityDecoder } from "./entities.js";
import { renameFonts } from "./fonts.js";
import { restrict } from "./restrict.js";
import { ANIMATION_ELEMENTS, elementsOf, prune, type TreeElement } from "./tree.js";
import { limitUses } from "./uses.js";
import { parseXml } from "./xml.js";

const NOT_IN_TINY = /^(mask|filter|marker|symbol|pattern)$/;

export interface SvgFile {
  root: TreeElement;
  removed: SvgRemoval[];
  /** The length of the file's text. */
  length: number;
}

function takesEffect({ name, attributes }: TreeElement, options: SvgOptions): boolean {
  if (name === "style") return /^(text\/css)?$/i.test(attributes.type ?? "");
  if (ANIMATION_ELEMENTS.has(name)) return options.smilAnimation ?? true;
  return !(options.tiny && NOT_IN_TINY.test(name));
}

/** From a file's content to a tree that is within the limits and safe. Needs no DOM. */
export async function readSvg(
  content: string | Uint8Array,
  options: SvgOptions,
  decodeHtml: HtmlEntityDecoder,
): Promise<SvgFile> {
  const limits = resolveLimits(options);
  const text = await decode(content, limits);
  try {
    const root = parseXml(text, limits, decodeHtml);
    prune(root, (element) => takesEffect(element, options));
    const removed = options.trusted ? [] : restrict(root);
    limitUses(root, limits);
    renameFonts(elementsOf(root));
    return { root, removed, length: text.length };
  } catch (cause) {
    // With the limits lifted, the engine's own are next: its stack, or its longest string.
    if (!(cause instanceof RangeError)) throw cause;
    throw new SvgError("too-large", `The file is too much to read: ${cause.message}.`, { cause });
  }
}
