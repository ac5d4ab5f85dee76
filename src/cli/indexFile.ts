import { existsSync, readFileSync } from "node:fs";
import { dirname, join, resolve } from "node:path";
import { HEADER } from "./files.js";

export type ImportExtension = "js" | "none";

/** Whether the nearest package.json around a folder names Next.js. */
function isInNextApp(folder: string): boolean {
  const manifest = join(folder, "package.json");
  if (existsSync(manifest)) return /"next"\s*:/.test(readFileSync(manifest, "utf8"));
  return dirname(folder) !== folder && isInNextApp(dirname(folder));
}

/** Node's resolution needs ".js", but Next.js does not resolve that to a TypeScript file. */
export const defaultExtension = (outDir: string): ImportExtension =>
  isInNextApp(resolve(outDir)) ? "none" : "js";

/** A module that exports each of the components. */
export function writeIndex(names: string[], extension: ImportExtension): string {
  const ending = extension === "js" ? ".js" : "";
  const lines = names.map((name) => `export { ${name} } from "./${name}${ending}";`);
  return [HEADER, ...lines, ""].join("\n");
}
