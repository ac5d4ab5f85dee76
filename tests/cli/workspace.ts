import { spawnSync } from "node:child_process";
import { mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { afterAll } from "vitest";
import { buildCommand } from "../../scripts/conformance/compiled.js";

const home = mkdtempSync(join(tmpdir(), "knurl-cli-"));
const command = await buildCommand(home);
afterAll(() => rmSync(home, { recursive: true }));

/** A new folder that holds `files`, and the command to run in it. */
export function workspace(files = {}) {
  const cwd = mkdtempSync(join(home, "work-"));
  const path = (name) => join(cwd, name);
  function write(name, content) {
    mkdirSync(dirname(path(name)), { recursive: true });
    writeFileSync(path(name), content);
  }
  for (const name in files) write(name, files[name]);
  const knurl = (...args) =>
    spawnSync(process.execPath, [command, ...args], { cwd, encoding: "utf8" });
  return {
    path,
    write,
    knurl,
    read: (name) => readFileSync(path(name), "utf8"),
    convert: (...args) => knurl("svg-to-react", ...args),
  };
}
