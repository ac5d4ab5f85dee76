import { decodeHTMLStrict } from "entities";
import { hash } from "../../svg/reader/fonts.js";
import { readSvg } from "../../svg/reader/read.js";
import { followPageScheme } from "../../svg/reader/scheme.js";
import { declaredViewBox, formatViewBox, naturalSize } from "../../svg/reader/size.js";
import { elementsOf, type TreeElement } from "../../svg/reader/tree.js";
import type { SvgLimits, SvgRemoval } from "../../svg/types.js";
import { writeComponent } from "./component.js";
import { paintWithCurrentColor } from "./currentColor.js";
import { keepNames } from "./keepNames.js";
import { optimizeTree } from "./optimize.js";
import { renamePageElements } from "./pageElements.js";
import { IN_STYLE, reactAttribute } from "./reactNames.js";
import { dropRootSizing } from "./rootSizing.js";
import { scope } from "./scope.js";

export interface CompileOptions {
  optimize: boolean;
  currentColor: boolean;
  keepIds?: boolean;
  limits: Partial<SvgLimits>;
}

/** Attributes that matter only on the root of a standalone file, or to the tool that wrote it. */
const FILE_ATTRIBUTES = /^(version|baseProfile|x|y|zoomAndPan|content|enable-background)$/;

function describe({ kind, name, from }: SvgRemoval): string {
  if (kind === "element") return `dropped <${name}>`;
  return `dropped ${kind === "css" ? "the CSS" : "the attribute"} ${name} from <${from}>`;
}

/** Gives the root a viewBox and a size in pixels. Returns whether the file had enough information. */
function setSize(root: TreeElement): boolean {
  const viewBox = declaredViewBox(root);
  const attributes = Object.entries(root.attributes).filter(
    ([name]) => !FILE_ATTRIBUTES.test(name),
  );
  root.attributes = Object.fromEntries(attributes);
  if (!viewBox) return false;
  const { width, height } = naturalSize(root, viewBox);
  const pixels = (length: number) => `${Number(length.toPrecision(6))}`;
  Object.assign(root.attributes, {
    viewBox: formatViewBox(viewBox),
    width: pixels(width),
    height: pixels(height),
  });
  return true;
}

/** Removes the attributes that React cannot render, and returns their names. */
function dropUnknownAttributes(elements: TreeElement[]): string[] {
  return elements.flatMap((element) =>
    Object.keys(element.attributes)
      .filter((name) => !IN_STYLE.test(name) && !reactAttribute(element, name))
      .map((name) => {
        Reflect.deleteProperty(element.attributes, name);
        return `dropped the unknown attribute ${name}`;
      }),
  );
}

/** From an SVG file's content to the source of a component. Throws an `SvgError` for a bad file. */
export async function compile(content: string | Uint8Array, name: string, options: CompileOptions) {
  const { root, removed } = await readSvg(content, options.limits, decodeHTMLStrict);
  renamePageElements(root);
  const elements = elementsOf(root);
  const warnings = removed.map(describe);
  if (!setSize(root)) warnings.push("it has neither a viewBox nor a size, so it will not scale");
  dropRootSizing(root, elements);
  followPageScheme(elements);
  if (options.keepIds) keepNames(elements);
  const unknown = dropUnknownAttributes(elements);
  if (options.currentColor) paintWithCurrentColor(root);
  scope(root, elements, { keepUnusedIds: !options.optimize });
  if (options.optimize) optimizeTree(root, elements);
  // Two React roots can generate the same id. With this prefix, only identical drawings can
  // collide.
  const idPrefix = hash(JSON.stringify(root));
  return {
    code: writeComponent(root, name, idPrefix),
    warnings: new Set([...warnings, ...unknown]),
  };
}
