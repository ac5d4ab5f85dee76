// Compiles the samples, and a claim about each released name, against the built declarations.
import { basename } from "node:path";
import ts from "typescript";
import { createMemberSearch } from "./members.js";
import { ENTRIES } from "./record.js";

/**
 * Props and the types that they are made of. A program writes them, so they must accept all that
 * they did. A wrapper also reads them, so they must accept nothing more than in the latest release.
 */
const PROPS =
  /(Props|Options|Mode)$|^(AnchorSide|Mark|MeterZone|Modal(Action|Defaults|Easing|Kind|Offset|Placement|Position)|Notice|RangeValue|Scale|SpinnerAnimation|Svg(ElementState|Elements|Rect|Source)|Theme|TokenOverrides)$/;
/** Types that may accept more: lists of reasons may grow, and so may the state that a part is given. */
const WRITTEN = /Parts$|Reason$|^(ComponentDefaults|Part|SvgErrorCode)$/;
/** Types that a program reads, and also writes in full: as a translation, a palette or a mock. */
const READ_AND_WRITTEN = /^(Messages|ResolvedTheme|ThemeTokens)$/;

/** The type arguments that a generic type is tried with. "" stands for its defaults. */
const ARGUMENTS = [
  [/^(RangeControl|Slider(Control|Options|Props))/, ["", "<[number, number]>", "<number[]>"]],
  [/SpinBox(Control|Options|Props)/, ["", "<true>"]],
  [/^(LiveValue|ModalPromiseOptions)$/, ["<number>"]],
  [/^SpinValue$/, ["<true>", "<false>"]],
  [/^Part$/, ["<{ id?: string }, { value: number }>"]],
];

const OPTIONS = {
  strict: true,
  skipLibCheck: true,
  target: ts.ScriptTarget.ES2022,
  module: ts.ModuleKind.ESNext,
  moduleResolution: ts.ModuleResolutionKind.Bundler,
  moduleDetection: ts.ModuleDetectionKind.Force,
  jsx: ts.JsxEmit.ReactJSX,
  types: [],
};

/**
 * The record, with each mention of an exported type pointed at today's. A program can only name
 * today's, so an addition to one type is no break in the types that mention it.
 */
function withTodaysNames(record, file) {
  // Each file has its own copy of the types that it shares with another entry.
  const namespaces = new Map(
    Object.values(ENTRIES).flatMap((other, index) => {
      const { values, types } = record.exportsOf(other);
      return [...values, ...types].map((name) => [name, `Entry${index}.`]);
    }),
  );
  const text = record.read(file);
  const mentions = [];
  const visit = (node, outer) => {
    const parameters = node.typeParameters?.map(({ name }) => name.text) ?? [];
    const visible = outer.filter((name) => !parameters.includes(name));
    const name = ts.isTypeReferenceNode(node) ? node.typeName : node.expression;
    if (ts.isTypeNode(node) && visible.includes(name?.text)) mentions.push(name);
    ts.forEachChild(node, (child) => visit(child, visible));
  };
  visit(ts.createSourceFile(file, text, OPTIONS.target), [...namespaces.keys()]);
  const linked = mentions.reduceRight((result, { text: name, end }) => {
    const start = end - name.length;
    return result.slice(0, start) + namespaces.get(name) + result.slice(start);
  }, text);
  const imports = Object.keys(ENTRIES).map(
    (entry, index) => `import * as Entry${index} from "${entry}";`,
  );
  return [...imports, linked].join("\n");
}

/** Lines that compile only if a type has kept its promise. Their comments are shown on failure. */
function claimsAbout(name, isLatest) {
  const [, lists = [""]] = ARGUMENTS.find(([pattern]) => pattern.test(name)) ?? [];
  const fits = (from, to, failure) =>
    lists.map(
      (list) =>
        `(value: ${from}.${name}${list}): ${to}.${name}${list} => value; // ${name} ${failure}`,
    );
  const written = fits("Released", "Today", "is narrowed");
  const read = fits("Today", "Released", "is widened");
  if (READ_AND_WRITTEN.test(name) || (PROPS.test(name) && isLatest)) return [...written, ...read];
  return PROPS.test(name) || WRITTEN.test(name) ? written : read;
}

/** Files that exist only for the compiler, by path. */
function claimFiles(record, isLatest) {
  const files = Object.entries(ENTRIES).flatMap(([entry, file]) => {
    const { values, types } = record.exportsOf(file);
    const module = `${basename(file, ".d.ts")}-linked`;
    const claims = [
      `import * as Recorded from "./${basename(file, ".d.ts")}.js";`,
      `import * as Today from "${entry}";`,
      `import * as Released from "./${module}.js";`,
      ...values.map((name) => `Today.${name} satisfies typeof Released.${name};`),
      ...types.flatMap((name) => claimsAbout(name, isLatest)),
    ];
    return [
      [`${module}.ts`, withTodaysNames(record, file)],
      [`${module}-claims.ts`, claims.join("\n")],
    ];
  });
  return new Map(files.map(([name, text]) => [record.path(name), text]));
}

function describe({ file, start, messageText }) {
  const message = ts.flattenDiagnosticMessageText(messageText, "\n", 1).trim();
  if (!file) return message;
  const line = file.text.split("\n")[file.getLineAndCharacterOfPosition(start).line];
  const [, failure] = line.split("=> value; // ");
  return `${failure ?? `${basename(file.fileName)}: ${line.trim()}`}\n    ${message}`;
}

/** Compares the first two modules that a file of claims imports: the record as it is, and today's. */
function lostMembers(program, record, claimsPath) {
  const checker = program.getTypeChecker();
  const search = createMemberSearch(checker, record);
  const [released, today] = program
    .getSourceFile(claimsPath)
    .statements.slice(0, 2)
    .map(({ moduleSpecifier }) => checker.getSymbolAtLocation(moduleSpecifier));
  const typeIn = (module, name) => {
    const symbol = checker.getAliasedSymbol(checker.tryGetMemberInModuleExports(name, module));
    const isType = symbol.flags & ts.SymbolFlags.Type;
    return isType ? checker.getDeclaredTypeOfSymbol(symbol) : checker.getTypeOfSymbol(symbol);
  };
  return checker
    .getExportsOfModule(released)
    .filter(({ name }) => checker.tryGetMemberInModuleExports(name, today))
    .flatMap(({ name }) => search(typeIn(released, name), typeIn(today, name), name))
    .map((path) => `${path} is gone.`);
}

/** `paths` is the compiler's option, with which a test puts other declarations in place of the build. */
export async function checkTypes(record, { isLatest, paths }) {
  const files = claimFiles(record, isLatest);
  const host = ts.createCompilerHost(OPTIONS);
  host.readFile = (path) => files.get(path) ?? ts.sys.readFile(path);
  host.fileExists = (path) => files.has(path) || ts.sys.fileExists(path);
  const program = ts.createProgram(
    [...files.keys(), ...record.samplePaths()],
    { ...OPTIONS, paths },
    host,
  );
  const claims = [...files.keys()].filter((path) => path.endsWith("-claims.ts"));
  return [
    ...ts.getPreEmitDiagnostics(program).map(describe),
    ...claims.flatMap((path) => lostMembers(program, record, path)),
  ];
}
