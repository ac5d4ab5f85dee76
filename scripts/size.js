// Bundles each component as an app would, and fails if it is over budget or pulls in another.
import { readFileSync } from "node:fs";
import { gzipSync } from "node:zlib";
import { build } from "esbuild";

const BUDGETS = [
  { names: "Dial", folder: "dial", kB: 5 },
  { names: "Slider", folder: "slider", kB: 5.5 },
  { names: "DoubleSpinBox", folder: "spin-box", kB: 8 },
  { names: "CapacityMeter", folder: "capacity-meter", kB: 2.5 },
  { names: "Spinner", folder: "spinner", kB: 1.5 },
  { names: "ModalHost, modals", folder: "modals", kB: 9.5 },
  { names: "SvgImage", folder: "svg", kB: 6 },
];
const STYLES_BUDGET = 5;

const gzippedKB = (bytes) => gzipSync(bytes, { level: 9 }).length / 1000;

async function measure(names) {
  const { outputFiles, metafile } = await build({
    stdin: { contents: `export { ${names} } from "knurl";`, resolveDir: "." },
    tsconfigRaw: {},
    bundle: true,
    minify: true,
    splitting: true,
    format: "esm",
    external: ["react", "react-dom"],
    define: { "process.env.NODE_ENV": '"production"' },
    outdir: "out",
    write: false,
    metafile: true,
    logLevel: "error",
  });
  const reach = (followLazy, path = "out/stdin.js", seen = new Set()) => {
    seen.add(path);
    for (const { path: next, kind, external } of metafile.outputs[path].imports) {
      const followed = !external && (followLazy || kind !== "dynamic-import");
      if (followed && !seen.has(next)) reach(followLazy, next, seen);
    }
    return [...seen];
  };
  const total = (paths) =>
    paths
      .map((path) => outputFiles.find((file) => file.path.replaceAll("\\", "/").endsWith(path)))
      .reduce((sum, file) => sum + gzippedKB(file.contents), 0);
  const upFront = reach(false);
  return {
    size: total(upFront),
    lazy: total(reach(true)) - total(upFront),
    sources: upFront.flatMap((path) => Object.keys(metafile.outputs[path].inputs)),
  };
}

function report(name, size, budget, note = "") {
  const over = size > budget;
  if (over) process.exitCode = 1;
  console.log(
    `${name.padEnd(18)} ${size.toFixed(2)} of ${budget} kB${over ? "  OVER" : ""}${note}`,
  );
}

const only = process.argv[2] ?? "";
for (const { names, folder, kB } of BUDGETS.filter((budget) => budget.names.includes(only))) {
  const { size, lazy, sources } = await measure(names);
  report(names, size, kB, lazy > 0 ? `, and ${lazy.toFixed(2)} kB on demand` : "");
  for (const other of BUDGETS.filter((budget) => budget.folder !== folder)) {
    const stray = sources.find((source) => source.startsWith(`dist/esm/${other.folder}/`));
    if (stray) {
      console.log(`  pulls in ${stray}`);
      process.exitCode = 1;
    }
  }
}
report("styles.css", gzippedKB(readFileSync("dist/styles.css")), STYLES_BUDGET);
