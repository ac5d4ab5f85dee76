import { spawnSync } from "node:child_process";
import { copyFileSync, existsSync, symlinkSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { build } from "esbuild";

const here = (path) => fileURLToPath(new URL(path, import.meta.url));

/** Lays the command out in `folder` as the package does, from the sources. Returns its path. */
export async function buildCommand(folder) {
  symlinkSync(here("../../node_modules"), join(folder, "node_modules"), "junction");
  copyFileSync(here("../../package.json"), join(folder, "package.json"));
  const outfile = join(folder, "dist/esm/cli/main.js");
  await build({
    entryPoints: [here("../../src/cli/main.ts")],
    bundle: true,
    packages: "external",
    platform: "node",
    format: "esm",
    outfile,
  });
  return outfile;
}

/** Runs the command on the site's files. Returns the path of a module of its components, by URL. */
export async function compileAll(site, files) {
  const args = [await buildCommand(site), "svg-to-react", "files", "--out-dir", "components"];
  // A file that fails to compile has no component, and is reported as a mismatch.
  spawnSync(process.execPath, args, { cwd: site, stdio: "ignore" });

  const lines = files.flatMap(({ url }, index) => {
    const path = `./components/Svg${index}.tsx`;
    return existsSync(join(site, path)) ? `export { default as "${url}" } from "${path}";` : [];
  });
  const module = join(site, "components.js");
  writeFileSync(module, [...lines, "export {};"].join("\n"));
  return module;
}
