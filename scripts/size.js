// Bundles each component with Vite, as an app would, and fails if it is over budget or pulls in another.
import { readFileSync } from "node:fs";
import { resolve } from "node:path";
import { gzipSync } from "node:zlib";
import { build } from "vite";

// Alarms for a stray import, not targets: never shorten code to meet one.
// docs/performance.md gives the sizes, and the reason for the largest.
const BUDGETS = [
  { names: "Dial", folder: "dial", kB: 28 },
  { names: "Slider", folder: "slider", kB: 28 },
  { names: "DoubleSpinBox", folder: "spin-box", kB: 20 },
  { names: "CapacityMeter", folder: "capacity-meter", kB: 14 },
  { names: "Gauge", folder: "gauge", kB: 14 },
  { names: "Indicator", folder: "indicator", kB: 4 },
  { names: "Switch", folder: "switch", kB: 4 },
  { names: "Readout", folder: "readout", kB: 8 },
  { names: "Spinner", folder: "spinner", kB: 3 },
  { names: "ModalHost, modals", folder: "modals", kB: 19 },
  // The code that checks props and retries a failed chunk cannot itself be loaded on demand.
  { names: "SvgImage", folder: "svg-image", kB: 8.5 },
];
const STYLES_BUDGET = 8;

const gzippedKB = (bytes) => gzipSync(bytes, { level: 9 }).length / 1000;

async function measure(names) {
  const entry = "\0entry";
  const { output } = await build({
    configFile: false,
    logLevel: "error",
    plugins: [
      {
        name: "entry",
        resolveId: (id) => (id === entry ? id : null),
        load: (id) =>
          id === entry
            ? `export { ${names} } from ${JSON.stringify(resolve("dist/esm/index.js"))};`
            : null,
      },
    ],
    build: {
      write: false,
      modulePreload: false,
      rolldownOptions: {
        input: entry,
        external: /^react(-dom)?(\/|$)/,
        preserveEntrySignatures: "strict",
      },
    },
  });

  const upFront = new Set(output.filter((chunk) => chunk.isEntry));
  for (const { imports } of upFront) {
    for (const chunk of output) if (imports.includes(chunk.fileName)) upFront.add(chunk);
  }
  const total = (chunks) => chunks.reduce((sum, chunk) => sum + gzippedKB(chunk.code), 0);
  const size = total([...upFront]);
  const sources = [...upFront].flatMap((chunk) => chunk.moduleIds);
  return { size, lazy: output.filter((chunk) => !upFront.has(chunk)), sources };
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
  report(
    names,
    size,
    kB,
    lazy.map(({ name, code }) => `; ${name} ${gzippedKB(code).toFixed(2)} kB on demand`).join(""),
  );
  for (const other of BUDGETS.filter((budget) => budget.folder !== folder)) {
    const stray = sources.find((source) => source.includes(`dist/esm/components/${other.folder}/`));
    if (stray) {
      console.log(`  pulls in ${stray}`);
      process.exitCode = 1;
    }
  }
}
report("styles.css", gzippedKB(readFileSync("dist/styles.css")), STYLES_BUDGET);
