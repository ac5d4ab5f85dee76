// Looks up every property, value, unit, selector and at-rule of the stylesheets in MDN's data.
import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import postcss from "postcss";
import { browsersWithout } from "./browsers.js";

const { css } = createRequire(import.meta.url)("@mdn/browser-compat-data");

/** A browser that lacks one of these ignores it, and the widget still works and can be read. */
const REFINEMENTS = new Set([
  "-webkit-tap-highlight-color",
  "@container",
  "container-type",
  "content-visibility",
  "forced-color-adjust",
  "r",
  "scale",
  "scrollbar-width",
  // These two are written beside their prefixed forms.
  "user-select",
  "::-webkit-scrollbar",
]);

/** MDN files functions under the type that they give, such as `color` or `image.gradient`. */
function findFunction(name, group = css.types) {
  if (group[name]) return group[name];
  return Object.entries(group)
    .filter(([key]) => key !== "__compat")
    .map(([, inner]) => findFunction(name, inner))
    .find(Boolean);
}

const namesIn = (text, pattern) =>
  [...text.replace(/"[^"]*"/g, "").matchAll(pattern)].map(([, name]) => name);

function declarationFeatures({ prop, value }) {
  const property = css.properties[prop];
  return [
    [prop, property],
    ...value.split(" ").map((word) => [`${prop}: ${word}`, property?.[word]]),
    ...namesIn(value, /([a-z-]+)\(/g).map((name) => [`${name}()`, findFunction(name)]),
    ...namesIn(value, /(?<![\w#-])[\d.]+([a-z]+)\b/g).map((unit) => [unit, unitFeature(unit)]),
  ];
}

function unitFeature(unit) {
  const { length } = css.types;
  if (unit.startsWith("cq")) return length.container_query_length_units;
  return /^[dls]v/.test(unit) ? length.viewport_percentage_units_dynamic : length[unit];
}

function ruleFeatures({ selector, parent }) {
  const features = namesIn(selector, /(::?[a-z][a-z-]*)/g).map((name) => [
    name,
    css.selectors[name.replace(/^:+/, "")],
  ]);
  if (/:nth-child\([^)]* of /.test(selector))
    features.push([":nth-child(of)", css.selectors["nth-child"].of_syntax]);
  if (parent.type === "rule") features.push(["nesting", css.selectors.nesting]);
  return features;
}

function featuresOf(node) {
  if (node.type === "decl") return declarationFeatures(node);
  if (node.type === "rule") return ruleFeatures(node);
  return node.type === "atrule" ? [[`@${node.name}`, css["at-rules"][node.name]]] : [];
}

/** Whether `@supports` guards the feature or gives it a fallback, or a comment explains its use. */
function isGuarded(node, name) {
  if (node.prev()?.type === "comment" && node.prev().text.includes("compat:")) return true;
  if (node.root().some((other) => other.params?.startsWith(`not (${name}:`) ?? false)) return true;
  for (let { parent } = node; parent; parent = parent.parent) {
    const isPositiveTest = parent.name === "supports" && !parent.params.startsWith("not");
    if (isPositiveTest && parent.params.includes(name.replace(")", ""))) return true;
  }
  return false;
}

/** Lists the unguarded uses of features that a supported browser lacks. */
export function checkStyles(paths) {
  const problems = [];
  for (const path of paths) {
    postcss.parse(readFileSync(path, "utf8")).walk((node) => {
      for (const [name, feature] of featuresOf(node)) {
        const lacking = browsersWithout(feature);
        if (lacking.length === 0 || REFINEMENTS.has(name.split(": ")[0]) || isGuarded(node, name))
          continue;
        problems.push(`${path}:${node.source.start.line} ${name} is not in ${lacking.join(", ")}.`);
      }
    });
  }
  return problems;
}
