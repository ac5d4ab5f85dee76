// Fails if a public signature names a type of Knurl's that users cannot import.
import { relative } from "node:path";
import ts from "typescript";

const ENTRIES = ["src/index.ts", "src/export/index.ts"];

/** Shorthands and type functions, which mean nothing to a user on their own. */
const UNEXPORTED = new Set([
  "CardPart",
  "EditorLocalization",
  "Flag",
  "IgnoredIndex",
  "Live",
  "OneLabel",
  "OneThumb",
  "Outcome",
  "Settable",
  "Show",
  "SliderLocalization",
  "SpinBoxLocalization",
  "Stretch",
  "TextProps",
  "ValueOf",
  "Widened",
  "Work",
]);

const { config } = ts.readConfigFile("tsconfig.json", ts.sys.readFile);
const { options } = ts.parseJsonConfigFileContent(config, ts.sys, ".");
const program = ts.createProgram(ENTRIES, { ...options, types: [] });
const checker = program.getTypeChecker();

const resolveAlias = (symbol) =>
  symbol && symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol;
const exported = new Set(
  ENTRIES.flatMap((entry) =>
    checker.getExportsOfModule(checker.getSymbolAtLocation(program.getSourceFile(entry))),
  ).map(resolveAlias),
);
const isOwnType = (symbol) =>
  symbol?.flags & (ts.SymbolFlags.Interface | ts.SymbolFlags.TypeAlias | ts.SymbolFlags.Class) &&
  symbol.declarations.every((one) => !one.getSourceFile().isDeclarationFile);

/** Whether a mention is the type of a property, a parameter or a result, and not a base of a type. */
const isInSignature = (node) =>
  ts.findAncestor(
    node,
    (one) => ts.isTypeElement(one) || ts.isFunctionLike(one) || UNEXPORTED.has(one.name?.text),
  ) !== undefined;

const visited = new Set();
const missing = new Map();

function visitSymbol(symbol) {
  if (visited.has(symbol)) return;
  visited.add(symbol);
  symbol.declarations?.forEach(visitNode);
}

function visitNode(node) {
  if (ts.isBlock(node) || (ts.isArrowFunction(node.parent) && node === node.parent.body)) return;
  if (ts.isTypeReferenceNode(node) || ts.isExpressionWithTypeArguments(node)) {
    const symbol = resolveAlias(checker.getSymbolAtLocation(node.typeName ?? node.expression));
    if (isOwnType(symbol)) {
      if (isInSignature(node) && !exported.has(symbol)) missing.set(symbol, node);
      visitSymbol(symbol);
    }
  }
  ts.forEachChild(node, visitNode);
}

exported.forEach(visitSymbol);
const pathOf = (node) => relative(".", node.getSourceFile().fileName);
for (const [{ name, declarations }, mention] of missing) {
  if (UNEXPORTED.has(name)) continue;
  console.error(`Export ${name} from ${pathOf(declarations[0])}. ${pathOf(mention)} names it.`);
  process.exitCode = 1;
}
