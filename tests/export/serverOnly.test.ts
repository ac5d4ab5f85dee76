// In server-only code a "use client" module gives references: they can be rendered, but not called or read.
import { readFileSync } from "node:fs";
import { dirname, relative, resolve } from "node:path";
import ts from "typescript";
import { expect, test } from "vitest";

const isClient = (file) => readFileSync(file, "utf8").startsWith('"use client"');
const isComponentOrContext = (name) => /^[A-Z][a-z]/.test(name);

/** The run-time imports of a module from the rest of the kit. */
function importsOf(file) {
  const { statements } = ts.createSourceFile(
    file,
    readFileSync(file, "utf8"),
    ts.ScriptTarget.Latest,
  );
  return statements
    .filter((one) => one.moduleSpecifier?.text.startsWith("."))
    .filter((one) => !one.isTypeOnly && !one.importClause?.isTypeOnly)
    .map(({ moduleSpecifier, importClause }) => {
      const stem = resolve(dirname(file), moduleSpecifier.text).replace(/\.js$/, "");
      const used = importClause?.namedBindings?.elements?.filter((one) => !one.isTypeOnly) ?? [];
      return {
        from: [`${stem}.ts`, `${stem}.tsx`].find(ts.sys.fileExists),
        names: used.map(({ name }) => name.text),
      };
    });
}

test.each(["src/index.ts", "src/export/index.ts"])(
  "what %s runs on a server calls nothing from a client module",
  (entry) => {
    const onServer = new Set([resolve(entry)]);
    const misused = [];
    // The loop also visits what is added meanwhile.
    for (const file of onServer) {
      for (const { from, names } of importsOf(file)) {
        if (!isClient(from)) onServer.add(from);
        else {
          const called = names.filter((name) => !isComponentOrContext(name));
          misused.push(...called.map((name) => `${name} in ${relative(".", file)}`));
        }
      }
    }
    expect(misused).toEqual([]);
    expect(onServer).toContain(resolve("src/theme/theme.ts"));
  },
);
