// Writes a story as the App.tsx of an empty app.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import postcss from "postcss";
import ts from "typescript";
import { createCollector, templateLiteral, type Module } from "./modules.ts";
import type { SourceTemplate } from "./showSource.ts";

type Properties = Map<string, ts.Node>;

const LAYOUT = join(import.meta.dirname, "../../stories/layout.css");
const IN_EVERY_APP = ["react", "knurl", "knurl/export"];

/** The properties of an object literal. A method stands for its own value. */
export function propertiesOf(node: ts.Node | undefined): Properties {
  if (node && ts.isSatisfiesExpression(node)) return propertiesOf(node.expression);
  if (!node || !ts.isObjectLiteralExpression(node)) return new Map();
  return new Map(
    node.properties.map((property): [string, ts.Node] => {
      if (!property.name) throw new Error(`A story's code cannot show ${property.getText()}.`);
      const name = property.name.getText().replaceAll('"', "");
      if (ts.isShorthandPropertyAssignment(property)) return [name, property.name];
      return [name, ts.isPropertyAssignment(property) ? property.initializer : property];
    }),
  );
}

/** The rules of the stories' shared stylesheet whose classes the code uses. */
function layoutRules(code: string) {
  const lists = [...code.matchAll(/className[=:] ?"([^"]*)"/g)];
  const used = new Set(lists.flatMap(([, list = ""]) => list.split(" ")));
  const isUsed = (selector: string) => {
    const classes = [...selector.matchAll(/\.([\w-]+)/g)].map(([, name = ""]) => used.has(name));
    return selector.startsWith(":is(") ? classes.includes(true) : !classes.includes(false);
  };
  return postcss
    .parse(readFileSync(LAYOUT, "utf8"))
    .nodes.filter((node) => node.type === "rule" && node.selectors.some(isUsed))
    .map(String);
}

function importLines(packages: Map<string, Set<string>>) {
  const bare = (name: string) => name.replace(/^type /, "");
  return [...packages.keys()].sort().map((specifier) => {
    const names = [...(packages.get(specifier) ?? [])].sort((a, b) =>
      bare(a).localeCompare(bare(b)),
    );
    const clause = names[0]?.startsWith("*") ? names[0] : `{ ${names.join(", ")} }`;
    return `import ${clause} from "${specifier}";`;
  });
}

/** Marks where the args go, and names the props that the element sets itself. */
function argsMarker(node: ts.Node) {
  if (!ts.isJsxSpreadAttribute(node) || node.expression.getText() !== "args") return undefined;
  const ownProps = node.parent.properties.flatMap(({ name }) => name?.getText() ?? []);
  return `{...args(${ownProps.join()})}`;
}

export function createTemplate(
  meta: Properties,
  story: Properties,
  module: Module,
  load: (path: string) => Module,
): SourceTemplate {
  const { copy, packages, declarations, stylesheets } = createCollector(load);
  const render = story.get("render") ?? meta.get("render");
  const component = meta.get("component");
  let statements: string[] = [];
  let element: string;
  let takesArgs = true;

  if (render && (ts.isArrowFunction(render) || ts.isFunctionExpression(render))) {
    const body = ts.isBlock(render.body) ? [...render.body.statements] : [render.body];
    statements = body.map((node) => copy(node, module, argsMarker));
    element = (statements.pop() ?? "").replace(/^return |;$/g, "").replace(/^\((.*)\)$/s, "$1");
    takesArgs = render.parameters.length > 0;
  } else if (component) {
    element = `<${copy(component, module)} {...args()} />`;
  } else {
    throw new Error(`A story in ${module.file.fileName} needs a component or an inline render.`);
  }

  const args = new Map([...propertiesOf(meta.get("args")), ...propertiesOf(story.get("args"))]);
  const argSources = (takesArgs ? [...args] : []).map(([name, value]) => {
    const code = copy(value, module);
    return [name, ts.isMethodDeclaration(value) ? `function ${code}` : code];
  });

  const sheets = [...stylesheets].map((path) => readFileSync(path, "utf8").trim());
  const isTailwind = (sheet: string) => sheet.includes('@import "tailwindcss');
  const code = [...declarations, ...statements, element].join("\n");
  const rules = [...layoutRules(code), ...sheets.filter((sheet) => !isTailwind(sheet))];
  if (rules.length > 0) element = `<>\n<style>{css}</style>\n${element}\n</>`;
  const toInstall = [...packages.keys()].filter((name) => !IN_EVERY_APP.includes(name));

  const head = [
    ...toInstall.map((name) => `// npm install ${name}`),
    ...sheets
      .filter(isTailwind)
      .map(() => "// The class names take effect in an app with Tailwind CSS."),
    ...importLines(packages),
    'import "knurl/styles.css";',
  ];
  const app = `export default function App() {\n${statements.join("\n")}\nreturn (${element});\n}`;
  const css =
    rules.length > 0 ? [`const css = ${templateLiteral(`\n${rules.join("\n")}\n`)};`] : [];
  return {
    code: [head.join("\n"), ...declarations, app, ...css].join("\n\n"),
    args: Object.fromEntries(argSources),
  };
}
