// Usage: node tests/cli/packed.js
// Packs the package and runs its command through npx outside the checkout. It needs the registry,
// so it is no part of `npm test`.
import assert from "node:assert/strict";
import { execSync } from "node:child_process";
import { mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { gzipSync } from "node:zlib";

const checkout = new URL("../..", import.meta.url);
const folder = mkdtempSync(join(tmpdir(), "knurl-packed-"));
const run = (command, cwd = folder) => execSync(command, { cwd, encoding: "utf8", stdio: "pipe" });

try {
  run(`npm pack --pack-destination "${folder}"`, checkout);
  const [tarball] = readdirSync(folder);
  writeFileSync(join(folder, "package.json"), "{}");
  run(`npm install --prefer-offline --no-audit --no-fund ./${tarball}`);

  const { version } = JSON.parse(readFileSync(new URL("package.json", checkout), "utf8"));
  assert.equal(run("npx --no -- knurl --version").trim(), version);

  const sign = '<svg width="9" height="9"><title>&copy;</title><path d="M 0,0 L 9,0"/></svg>';
  writeFileSync(join(folder, "road sign.svgz"), gzipSync(sign));
  run('npx --no -- knurl svg-to-react "road sign.svgz" --out-dir icons');
  assert.match(readFileSync(join(folder, "icons/RoadSign.tsx"), "utf8"), /"©"[^]*d="M0 0h9"/);
  console.log("The packed command runs through npx.");
} finally {
  rmSync(folder, { recursive: true });
}
