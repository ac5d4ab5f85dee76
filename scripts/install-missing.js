// Usage: node scripts/install-missing.js [PROJECT...]
// Lets `npm start` and `npm test` work in a fresh clone, and after the lock file has changed.
import { execSync } from "node:child_process";
import { existsSync, readFileSync } from "node:fs";

const readJson = (path) => JSON.parse(readFileSync(path, "utf8"));

for (const project of process.argv.length > 2 ? process.argv.slice(2) : ["."]) {
  const isInstalled = ([folder, { version, optional }]) => {
    if (folder === "" || optional) return true;
    const manifest = `${project}/${folder}/package.json`;
    return existsSync(manifest) && readJson(manifest).version === version;
  };
  if (!Object.entries(readJson(`${project}/package-lock.json`).packages).every(isInstalled)) {
    execSync("npm ci --include=dev --ignore-scripts --no-audit --no-fund", {
      cwd: project,
      stdio: "inherit",
    });
  }
}
