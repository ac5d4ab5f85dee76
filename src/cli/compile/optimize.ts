import { optimize, type CustomPlugin, type PluginConfig, type XastElement } from "svgo";
import { ANIMATION_ELEMENTS, type TreeElement } from "../../svg/reader/tree.js";

const SIGNIFICANT_DIGITS = 5;
/** What depends on where a path starts and has its vertices, and not only on its shape. */
const FOLLOWS_VERTICES = /^(marker|textPath|mpath)$/;

/** Enough decimals for the smallest path, which may well be scaled up to fill the picture. */
function precisionFor(elements: TreeElement[]): number {
  let smallest = Infinity;
  for (const { attributes } of elements) {
    const numbers = (attributes.d ?? attributes.viewBox)?.match(/\d*\.?\d+(e[+-]?\d+)?/g) ?? [];
    const size = numbers.reduce((most, number) => Math.max(most, Number(number)), 0);
    if (size > 0) smallest = Math.min(smallest, size);
  }
  return Math.min(10, Math.max(2, SIGNIFICANT_DIGITS - Math.ceil(Math.log10(smallest))));
}

/**
 * Only the plugins that leave the picture alone. Much of svgo's default preset does not: it guesses
 * wrongly at what `use` inherits, and at what style rules and animations will change.
 */
function pluginsFor(elements: TreeElement[]): PluginConfig[] {
  const has = (test: (element: TreeElement) => unknown) => elements.some(test);
  const isDynamic = has(
    ({ name, html }) => html || name === "style" || ANIMATION_ELEMENTS.has(name),
  );
  if (isDynamic) return ["convertColors"];

  const paths: PluginConfig = {
    name: "convertPathData",
    params: {
      floatPrecision: precisionFor(elements),
      applyTransforms: false,
      makeArcs: false as never,
      removeUseless: false,
      convertToZ: false,
      straightCurves: false,
      collapseRepeated: false,
    },
  };
  const keepsPaths = has(({ name }) => FOLLOWS_VERTICES.test(name));
  return [
    "removeMetadata",
    "removeDesc",
    "convertColors",
    ...(keepsPaths ? [] : [paths]),
    unwrapGroups,
  ];
}

/** svgo's `collapseGroups` also moves attributes, which changes what a filter or a clip applies to. */
const unwrapGroups: CustomPlugin = {
  name: "unwrapGroups",
  fn: () => ({
    element: {
      exit(node) {
        if (!/^(svg|g|defs|symbol)$/.test(node.name)) return;
        node.children = node.children.flatMap((child) => {
          const isBare =
            child.type === "element" &&
            child.name === "g" &&
            Object.keys(child.attributes).length === 0;
          return isBare ? child.children : child;
        });
      },
    },
  }),
};

/** Runs svgo on the tree itself. Its own parser would trim the spaces in labels. */
export function optimizeTree(root: TreeElement, elements: TreeElement[]): void {
  const swap = (name: string, children: XastElement[]): CustomPlugin => ({
    name,
    fn: (document) => void (document.children = children),
  });
  optimize("<svg/>", {
    plugins: [swap("enter", [root]), ...pluginsFor(elements), swap("leave", [])],
  });
}
