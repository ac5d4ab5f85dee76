// Looks up every use of a built-in in MDN's data. The type checker says which interface it belongs to.
import { createRequire } from "node:module";
import { relative } from "node:path";
import ts from "typescript";
import { browsersWithout } from "./browsers.js";

const { api, css, javascript } = createRequire(import.meta.url)("@mdn/browser-compat-data");

/** The DOM methods that throw for a selector that the browser does not know. */
const SELECTOR_METHODS = /^(matches|closest|querySelector|querySelectorAll)$/;

/** Features that came with another, so that a test for that one guards them too. */
const SHIPPED_WITH = {
  popover: "showPopover",
  hidePopover: "showPopover",
  ":popover-open": "showPopover",
};

/** A type's name, and the names of the types that it extends. */
function namesOf(type) {
  if (type.isUnionOrIntersection()) return type.types.flatMap(namesOf);
  const bases = (type.target ?? type).getBaseTypes?.() ?? [];
  return [type.symbol?.name ?? "", ...bases.flatMap(namesOf)];
}

function memberFeature(owner, name) {
  if (owner === "CSSStyleDeclaration") {
    const property = css.properties[name.replace(/[A-Z]/g, (letter) => `-${letter.toLowerCase()}`)];
    if (property) return property;
  }
  // TypeScript splits a class such as Array into Array, ReadonlyArray and ArrayConstructor.
  const plain = owner.replace(/^Readonly|Constructor$/g, "");
  const members = api[plain] ?? javascript.builtins[plain] ?? javascript.builtins.Intl[plain];
  return members?.[name] ?? members?.[`${name}_static`];
}

/** The features that a node uses, as pairs of a name and MDN's entry. */
function featuresOf(node, program, checker) {
  const isBuiltIn = (symbol) =>
    symbol?.declarations?.some((one) => program.isSourceFileDefaultLibrary(one.getSourceFile()));

  function memberOf(object, name) {
    const type = checker.getApparentType(checker.getTypeAtLocation(object).getNonNullableType());
    if (!isBuiltIn(type.getProperty(name))) return [];
    return [
      [
        name,
        namesOf(type)
          .map((owner) => memberFeature(owner, name))
          .find(Boolean),
      ],
    ];
  }

  if (ts.isPropertyAccessExpression(node)) return memberOf(node.expression, node.name.text);
  if (ts.isBindingElement(node) && ts.isObjectBindingPattern(node.parent)) {
    return memberOf(node.parent, (node.propertyName ?? node.name).getText());
  }
  if (
    ts.isIdentifier(node) &&
    node.parent.expression === node &&
    isBuiltIn(checker.getSymbolAtLocation(node))
  ) {
    return [[node.text, api[node.text] ?? api.Window[node.text] ?? javascript.builtins[node.text]]];
  }
  if (ts.isCallExpression(node) && SELECTOR_METHODS.test(node.expression.name?.text)) {
    const type = node.arguments[0] && checker.getTypeAtLocation(node.arguments[0]);
    const selector = type?.isStringLiteral() ? type.value : node.arguments[0]?.getText();
    return [...(selector ?? "").matchAll(/:([a-z-]+)/g)].map(([name, key]) => [
      name,
      css.selectors[key],
    ]);
  }
  return [];
}

/** Whether the file tests for the feature, or a comment on the line above explains its use. */
function isGuarded(file, line, used) {
  const name = SHIPPED_WITH[used] ?? used;
  if (file.text.split("\n")[line - 1]?.includes("compat:")) return true;
  const tests = [
    `"${name}" in `,
    `typeof [\\w.]*${name}\\b`,
    `\\.${name}\\?\\.`,
    `if \\(!?[\\w.]+\\.${name}[ )]`,
  ];
  return new RegExp(tests.join("|")).test(file.text);
}

/** Lists the unguarded uses of built-ins that a supported browser lacks, in some entries and their imports. */
export function checkScripts(entries) {
  const { config } = ts.readConfigFile("tsconfig.json", ts.sys.readFile);
  const { options } = ts.parseJsonConfigFileContent(config, ts.sys, ".");
  const program = ts.createProgram(entries, { ...options, types: [] });
  const checker = program.getTypeChecker();
  const problems = [];
  for (const file of program.getSourceFiles().filter((one) => !one.isDeclarationFile)) {
    const visit = (node) => {
      if (ts.isTypeNode(node)) return;
      for (const [name, feature] of featuresOf(node, program, checker)) {
        const lacking = browsersWithout(feature);
        const { line } = file.getLineAndCharacterOfPosition((node.name ?? node).getStart(file));
        if (lacking.length === 0 || isGuarded(file, line, name)) continue;
        problems.push(
          `${relative(".", file.fileName)}:${line + 1} ${name} is not in ${lacking.join(", ")}.`,
        );
      }
      ts.forEachChild(node, visit);
    };
    visit(file);
  }
  return problems;
}
