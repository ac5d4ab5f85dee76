import { optimize, type CustomPlugin, type PluginConfig, type XastElement } from "svgo";
import { ANIMATION_ELEMENTS, type TreeElement } from "../../svg/reader/tree.js";
import { isTooFine, precisionFor } from "./precision.js";

/** Attributes that depend on where a path starts and has its vertices, and not only on its shape. */
const FOLLOWS_VERTICES = /^(marker|textPath|mpath)$/;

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
  const isNamed = (tag: string) =>
    has(({ name, attributes }) => name === tag && attributes["data-id"]);
  return [
    ...(isNamed("metadata") ? [] : ["removeMetadata" as const]),
    ...(isNamed("desc") ? [] : ["removeDesc" as const]),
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
  // svgo cannot round the path data that it does not see.
  const protectedPaths = elements
    .filter(isTooFine(elements))
    .map(({ attributes }) => ({ attributes, d: attributes.d ?? "" }));
  for (const { attributes } of protectedPaths) delete attributes.d;
  optimize("<svg/>", {
    plugins: [swap("enter", [root]), ...pluginsFor(elements), swap("leave", [])],
  });
  for (const { attributes, d } of protectedPaths) attributes.d = d;
}
