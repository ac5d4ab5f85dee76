import assert from "node:assert/strict";
import { expectPlan } from "./vectors.js";

const BLUE = [0, 0, 255, 255];
const CLEAR = [0, 0, 0, 0];

/** These draw through an image, so a Content Security Policy must allow `img-src data: blob:`. */
export const rasters = {
  async "SvgImage shows a raster"(user) {
    await user.click("#raster");
    await user.expect(
      () => !!document.querySelector("#plan > *")?.shadowRoot.querySelector("img"),
      null,
      true,
    );
    await expectPlan(user);
  },

  async "render draws the current frame of an animated path"(user) {
    const colors = await user.evaluate(async () => {
      const renderer = await window.knurl.loadSvg(`<svg viewBox="0 0 100 10">
        <path fill="#00f" d="M0 0H10V10H0Z">
          <animate attributeName="d" from="M0 0H10V10H0Z" to="M90 0H100V10H90Z" dur="2s"/>
        </path></svg>`);
      renderer.animationEnabled = false;
      renderer.currentFrame = renderer.framesPerSecond;
      const points = [50, 500, 950].map((x) => ({ x, y: 300 }));
      return window.sample((context) => renderer.render(context), points);
    });
    assert.deepEqual(colors, [CLEAR, BLUE, CLEAR]);
  },

  async "an exported panel becomes a PNG with each part in its place"(user) {
    const points = [
      await user.point("#plan", 0.75),
      await user.point("#mirrored > svg", 0.9),
      await user.point("#fader > svg", 0.5, 0.9),
    ];
    const colors = await user.evaluate(async (where) => {
      const { exportSvg, svgToPng } = window.knurl;
      const svg = await exportSvg(document.forms[0], { viewBox: "0 0 1000 700" });
      const png = await createImageBitmap(await svgToPng(svg));
      return window.sample((context) => context.drawImage(png, 0, 0), where);
    }, points);
    assert.deepEqual(colors, [BLUE, [37, 99, 235, 255], [37, 99, 235, 255]]);
  },

  async "a shape that CSS turns about its own box is exported where it stands"(user) {
    const colors = await user.evaluate(async () => {
      const { exportSvg, svgToPng } = window.knurl;
      const stage = document.body.appendChild(document.createElement("div"));
      stage.innerHTML = `<svg width="100" height="100">
        <rect x="40" y="45" width="40" height="10" fill="#00f"/></svg>`;
      Object.assign(stage.querySelector("rect").style, {
        transform: "rotate(90deg)",
        transformBox: "fill-box",
        transformOrigin: "center",
      });
      const png = await createImageBitmap(await svgToPng(await exportSvg(stage.firstChild)));
      const points = [
        { x: 60, y: 35 },
        { x: 45, y: 50 },
      ];
      return window.sample((context) => context.drawImage(png, 0, 0), points);
    });
    assert.deepEqual(colors, [BLUE, CLEAR]);
  },
};
