// Gathers what a piece of a story needs from its own file and from the files that it imports.
import { existsSync, readFileSync } from "node:fs";
import { dirname, resolve } from "node:path";
import ts from "typescript";

export interface Module {
  file: ts.SourceFile;
  checker: ts.TypeChecker;
}

/** Parses one file. Its checker only has to tell which declaration each name refers to. */
export function readModule(path: string): Module {
  const file = ts.createSourceFile(path, readFileSync(path, "utf8"), ts.ScriptTarget.Latest, true);
  const options = { noResolve: true, noLib: true, types: [], jsx: ts.JsxEmit.Preserve };
  const host = { ...ts.createCompilerHost(options), getSourceFile: () => file };
  return { file, checker: ts.createProgram([path], options, host).getTypeChecker() };
}

export function declarationOf(name: ts.Identifier, { checker }: Module) {
  const symbol = ts.isShorthandPropertyAssignment(name.parent)
    ? checker.getShorthandAssignmentValueSymbol(name.parent)
    : checker.getSymbolAtLocation(name);
  return symbol?.declarations?.[0];
}

export const templateLiteral = (text: string) => `\`${text.replace(/[`\\]|\$\{/g, "\\$&")}\``;

const specifierOf = ({ moduleSpecifier }: ts.ImportDeclaration) =>
  moduleSpecifier.getText().slice(1, -1);

/** The statement that makes a declaration, if it is at the top of its file. */
function topStatementOf(declaration: ts.Node) {
  const statement = ts.isVariableDeclaration(declaration) ? declaration.parent.parent : declaration;
  return statement.parent && ts.isSourceFile(statement.parent) ? statement : undefined;
}

export function createCollector(load: (path: string) => Module) {
  /** The names that are imported from each package. */
  const packages = new Map<string, Set<string>>();
  /** In an order in which each follows those that it uses. */
  const declarations: string[] = [];
  const stylesheets = new Set<string>();
  const seen = new Set<ts.Node>();

  const pathOf = (from: ts.ImportDeclaration) =>
    resolve(dirname(from.getSourceFile().fileName), specifierOf(from).replace(/\?.*/, ""));

  function addStatement(statement: ts.Node, module: Module) {
    if (seen.has(statement)) return;
    seen.add(statement);
    const comments = statement.getFullText().slice(0, statement.getLeadingTriviaWidth());
    const code = copy(statement, module).replace(/^export /, "");
    declarations.push(comments.trimStart() + code);
  }

  function addStylesheets({ file }: Module) {
    for (const statement of file.statements.filter(ts.isImportDeclaration)) {
      if (/^\..*\.css$/.test(specifierOf(statement))) stylesheets.add(pathOf(statement));
    }
  }

  /** Gives the name that the import has in the gathered code. */
  function addImport(name: string, declaration: ts.Node, from: ts.ImportDeclaration) {
    const specifier = specifierOf(from);
    if (!specifier.startsWith(".")) {
      const isType =
        ts.isImportSpecifier(declaration) && ts.isTypeOnlyImportDeclaration(declaration);
      const entry = isType ? `type ${name}` : declaration.getText();
      packages.set(specifier, (packages.get(specifier) ?? new Set<string>()).add(entry));
      return name;
    }
    const path = pathOf(from);
    if (!ts.isImportSpecifier(declaration)) {
      const markup = templateLiteral(readFileSync(path, "utf8").trim());
      if (!seen.has(from)) declarations.push(`// Or a file's URL.\nconst ${name} = ${markup};`);
      seen.add(from);
      return name;
    }
    const typescriptPath = path.replace(/\.js$/, ".ts");
    const module = load(existsSync(typescriptPath) ? typescriptPath : `${typescriptPath}x`);
    const exported = (declaration.propertyName ?? declaration.name).text;
    const exports = module.checker.getSymbolAtLocation(module.file)?.exports;
    const target = exports?.get(ts.escapeLeadingUnderscores(exported))?.declarations?.[0];
    const statement = target && topStatementOf(target);
    if (!statement) throw new Error(`${specifier} does not declare ${exported}.`);
    addStatement(statement, module);
    return exported;
  }

  function addName(name: ts.Identifier, module: Module) {
    const declaration = declarationOf(name, module);
    if (!declaration) return name.text;
    const from = ts.findAncestor(declaration, ts.isImportDeclaration);
    if (from) return addImport(name.text, declaration, from);
    const statement = topStatementOf(declaration);
    if (statement) addStatement(statement, module);
    return name.text;
  }

  /** Gives a node's code, and gathers all that it refers to. `replace` may rewrite any node in it. */
  function copy(
    node: ts.Node,
    module: Module,
    replace?: (node: ts.Node) => string | undefined,
  ): string {
    if (!seen.has(module.file)) addStylesheets(module);
    seen.add(module.file);
    const replacement = replace?.(node);
    if (replacement !== undefined) return replacement;
    if (ts.isIdentifier(node)) return addName(node, module);

    let code = "";
    let position = node.getStart();
    node.forEachChild((child) => {
      if (child.getWidth() <= 0 || ts.isJsxText(child)) return;
      code += module.file.text.slice(position, child.getStart()) + copy(child, module, replace);
      position = child.end;
    });
    return code + module.file.text.slice(position, node.end);
  }

  return { copy, packages, declarations, stylesheets };
}
