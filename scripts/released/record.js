import { readdirSync, readFileSync } from "node:fs";
import { resolve } from "node:path";

/** Each entry of the package, and the file that records its types. */
export const ENTRIES = { knurl: "knurl.d.ts", "knurl/export": "export.d.ts" };

export const recordPath = (...names) => resolve("api/released/0.1.0", ...names);
export const readRecord = (name) => readFileSync(recordPath(name), "utf8");

export const samplePaths = () =>
  readdirSync(recordPath("samples")).map((name) => recordPath("samples", name));

/** The names in a record's one `export { … }`. */
export function exportsOf(record) {
  const names = /^export \{ (.*) \};$/m.exec(readRecord(record))[1].split(", ");
  const isType = (name) => name.startsWith("type ");
  return {
    values: names.filter((name) => !isType(name)),
    types: names.filter(isType).map((name) => name.slice("type ".length)),
  };
}
