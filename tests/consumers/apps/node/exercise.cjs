/* eslint-disable @typescript-eslint/no-require-imports -- CommonJS is what is under test. */
const assert = require("node:assert/strict");
const { createElement } = require("react");
const { renderToString } = require("react-dom/server");

const WIDGETS = ["Dial", "Slider", "SpinBox", "DoubleSpinBox", "CapacityMeter", "Spinner"];

/** Uses both entries, however they were loaded: first with no DOM, then with jsdom's. */
module.exports = async function exercise(knurl, { generateSvg }) {
  const widget = (name) => createElement(knurl[name], { value: 42, label: "Gain" });
  for (const name of WIDGETS) assert.match(renderToString(widget(name)), /aria-valuenow="42"/);
  assert.match(await generateSvg(widget("Dial")), /<svg[^]*>Gain</);

  const file = '<svg width="8" height="4"><script>1</script><rect id="a"/></svg>';
  await assert.rejects(knurl.loadSvg(file), knurl.SvgError);

  const { window } = new (require("jsdom").JSDOM)();
  for (const name of Object.getOwnPropertyNames(window)) {
    if (!(name in globalThis) && !name.endsWith("Storage")) globalThis[name] = window[name];
  }
  // This is what loads the engine and the sanitiser.
  const renderer = await knurl.loadSvg(file);
  assert.deepEqual(renderer.defaultSize, { width: 8, height: 4 });
  assert.deepEqual(
    renderer.removed.map(({ name }) => name),
    ["script"],
  );
};
