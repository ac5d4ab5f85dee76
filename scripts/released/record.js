import { readdirSync, readFileSync } from "node:fs";
import { resolve } from "node:path";

/** Each entry of the package, and the file that records its types. */
export const ENTRIES = { knurl: "knurl.d.ts", "knurl/export": "export.d.ts" };

const RECORDS = "api/released";

/** Reads the record of one version. */
export function openRecord(version) {
  // The compiler writes paths with forward slashes on every system.
  const path = (...names) => resolve(RECORDS, version, ...names).replaceAll("\\", "/");
  const read = (name) => readFileSync(path(name), "utf8");

  /** The names in a declaration file's one `export { … }`. */
  function exportsOf(file) {
    const names = /^export \{ (.*) \};$/m
      .exec(read(file))[1]
      .split(", ")
      // A renamed export is written "inner as outer".
      .map((name) => name.replace(/\S+ as /, ""));
    const isType = (name) => name.startsWith("type ");
    return {
      values: names.filter((name) => !isType(name)),
      types: names.filter(isType).map((name) => name.slice("type ".length)),
    };
  }

  const samplePaths = () => readdirSync(path("samples")).map((name) => path("samples", name));
  return { version, path, read, exportsOf, samplePaths };
}

/** The record of every release, oldest first. */
export const allRecords = () =>
  readdirSync(RECORDS)
    .filter((name) => /^\d/.test(name))
    .sort((a, b) => a.localeCompare(b, "en", { numeric: true }))
    .map(openRecord);
