// Usage: node svgr.js FOLDER OUT_DIR. SVGR with svgo, and without Prettier, which Knurl does not run.
import { readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { transform } from "@svgr/core";
import jsx from "@svgr/plugin-jsx";
import svgo from "@svgr/plugin-svgo";

const [folder, outDir] = process.argv.slice(2);
const options = {
  plugins: [svgo, jsx],
  typescript: true,
  ref: true,
  titleProp: true,
  runtimeConfig: false,
};

for (const file of readdirSync(folder)) {
  const code = await transform(readFileSync(join(folder, file), "utf8"), options, {
    componentName: "Flag",
  });
  writeFileSync(join(outDir, file.replace(".svg", ".tsx")), code);
}
