// Usage: npm run test:consumers
// Installs the package outside the checkout and uses it as an app would. It needs the registry.
// The tarball holds the working tree, and the git URL the last commit.
import { mkdtempSync, readdirSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { check, summarise } from "../browsers/report.js";
import { testNext } from "./next.js";
import { testScripts } from "./node.js";
import { testRunners } from "./runners.js";
import { testOldTypeScript } from "./typescript.js";
import { testVite } from "./vite.js";
import { inCheckout, npx, run } from "./workspace.js";

const checkout = inCheckout("");
const folder = mkdtempSync(join(tmpdir(), "knurl-consumers-"));

async function testTarball() {
  const pack = () => run(checkout, "npm", "pack", "--pack-destination", folder);
  if (!(await check("npm pack builds the package", pack))) return;
  const tarball = join(
    folder,
    readdirSync(folder).find((name) => name.endsWith(".tgz")),
  );

  async function testSmallerUses() {
    await check("publint", () => npx(checkout, "publint", "run", tarball, "--strict"));
    // A stylesheet has no types to resolve.
    const stylesheets = ["--exclude-entrypoints", "styles.css", "styles.layer.css"];
    await check("arethetypeswrong", () => npx(checkout, "attw", tarball, ...stylesheets));
    await testScripts("tarball", join(folder, "node"), tarball);
    await testOldTypeScript(join(folder, "typescript"), tarball);
    await testRunners(join(folder, "tested"), tarball);
  }
  await Promise.all([
    testNext(join(folder, "next"), tarball),
    testVite(join(folder, "vite"), tarball),
    testSmallerUses(),
  ]);
}

try {
  const commit = (await run(checkout, "git", "rev-parse", "HEAD")).trim();
  const gitUrl = `git+${pathToFileURL(join(checkout, "."))}#${commit}`;
  await Promise.all([testTarball(), testScripts("git URL", join(folder, "git"), gitUrl)]);
} finally {
  rmSync(folder, { recursive: true });
}
summarise();
