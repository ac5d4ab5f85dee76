import assert from "node:assert/strict";

export async function expectPlan(user) {
  await user.expectColor(await user.point("#plan", 0.25), [0, 255, 0]);
  await user.expectColor(await user.point("#plan", 0.75), [0, 0, 255]);
}

export const vectors = {
  async "SvgImage shows a file's styles, runs none of its scripts and reports a click"(user) {
    await expectPlan(user);
    await user.click("#plan", 0.75);
    await user.expectText("output", "lab");
  },

  async "loadSvg unpacks and measures a gzipped file, and names a fault"(user) {
    const outcome = await user.evaluate(async () => {
      const { loadSvg } = window.knurl;
      const { body } = await fetch("/plan.svg");
      const renderer = await loadSvg(body.pipeThrough(new CompressionStream("gzip")));
      const { x, width } = renderer.boundsOnElement("lab");
      return [x, width, await loadSvg("/missing.svg").catch(({ code }) => code)];
    });
    assert.deepEqual(outcome, [40, 40, "http"]);
  },

  async "generateSvg and exportSvg write standalone files"(user) {
    const files = await user.evaluate(async () => [
      await window.knurl.generateSvg(window.gauge),
      await window.knurl.exportSvg(document.getElementById("gain")),
    ]);
    assert.match(files[0], /#2563eb[^]*>70<[^]*>Gauge</);
    assert.match(files[1], /#2563eb[^]*>20<[^]*>gain</);
    assert.doesNotMatch(files.join(), /var\(|foreignObject/);
  },
};
