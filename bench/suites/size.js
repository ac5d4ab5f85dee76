// The whole kit beside the libraries that an app would otherwise combine, without React and without CSS.
import { gzipSync } from "node:zlib";
import { build } from "esbuild";
import { inBench } from "../pages.js";

const PEERS = {
  "react-knob-headless": 'export { KnobHeadless } from "react-knob-headless";',
  "Base UI": ["Slider", "NumberField", "Switch", "Meter", "Field"]
    .map((name) => [name, name.replace(/(?<=.)[A-Z]/, "-$&").toLowerCase()])
    .map(([name, path]) => `export { ${name} } from "@base-ui/react/${path}";`)
    .join(""),
  "react-gauge-component": 'export { GaugeComponent } from "react-gauge-component";',
  "react-spinners": 'export { ClipLoader } from "react-spinners";',
  sonner: 'export { toast, Toaster } from "sonner";',
  "react-inlinesvg": 'export { default as InlineSvg } from "react-inlinesvg";',
};

/** Gzipped kB of what loads at once, and of what loads on demand. */
async function measure(contents) {
  const { outputFiles, metafile } = await build({
    stdin: { contents, resolveDir: inBench(".") },
    alias: { knurl: inBench("../dist/esm/index.js") },
    external: ["react", "react-dom"],
    define: { "process.env.NODE_ENV": '"production"' },
    tsconfigRaw: {},
    bundle: true,
    minify: true,
    splitting: true,
    format: "esm",
    outdir: "size",
    write: false,
    metafile: true,
  });
  const upFront = new Set(["size/stdin.js"]);
  for (const file of upFront) {
    for (const { path, kind, external } of metafile.outputs[file].imports) {
      if (kind === "import-statement" && !external) upFront.add(path);
    }
  }
  const isUpFront = ({ path }) => [...upFront].some((file) => path.endsWith(file));
  const kB = (files) =>
    gzipSync(files.map(({ text }) => text).join(""), { level: 9 }).length / 1000;
  return [kB(outputFiles.filter(isUpFront)), kB(outputFiles.filter((file) => !isUpFront(file)))];
}

export async function size() {
  const [atOnce, onDemand] = await measure('export * from "knurl";');
  console.log(`The whole kit: ${atOnce.toFixed(1)} kB, and ${onDemand.toFixed(1)} kB on demand`);
  const together = Object.values(PEERS).join("");
  for (const [name, contents] of Object.entries({ ...PEERS, "Those together": together })) {
    console.log(`    ${name}: ${(await measure(contents))[0].toFixed(1)} kB`);
  }
}
