import { render } from "@testing-library/react";
import { loadSvg } from "knurl";
import { expect, onTestFinished, test, vi } from "vitest";
import { mouse, nextFrame, pointIn } from "../support/input.js";
import { draw, photograph, show } from "./pixels.js";
import { label, LIME_IMAGE, square, svg } from "./samples.js";

// In each, PROBE becomes a path on the test server.
const REQUESTS = {
  image: '<image href="PROBE" width="9" height="9"/>',
  "xlink:href": '<image xlink:href="PROBE" width="9" height="9"/>',
  use: '<use href="PROBE#a"/>',
  feImage: `<filter id="f"><feImage href="PROBE"/></filter>${square('filter="url(#f)"')}`,
  "a paint": square('fill="url(PROBE#a)"'),
  "a mask": square('style="mask-image: url(PROBE)"'),
  "an escaped url": square(String.raw`style="mask-image: \75 rl( 'PROBE' )"`),
  "an escaped space": square(String.raw`style="fill: url(#a\ ); mask-image: url(PROBE)"`),
  "a string that is not one": `<style>a{b:url(x")} rect{mask-image:url(PROBE)} a{b:"}</style>${square()}`,
  "image-set of a variable": label(
    `<p style="--a:'PROBE'; background:image-set(var(--a) 1x)">a</p>`,
  ),
  "a font": '<style>@font-face{font-family:a;src:url(PROBE)}</style><text font-family="a">a</text>',
  keyframes: `<style>@keyframes k{0%,to{mask-image:url(PROBE)}}rect{animation:k 9s}</style>${square()}`,
  "an animated href": '<image width="9" height="9"><set attributeName="href" to="PROBE"/></image>',
  "an animated mask":
    '<rect width="9" height="9"><animate attributeName="mask" values="url(PROBE);none" dur="99s"/></rect>',
  img: label('<img src="PROBE"/>'),
  srcset: label('<img srcset="PROBE 1x"/>'),
  background: label('<table background="PROBE"><tr><td>a</td></tr></table>'),
  video: label('<video poster="PROBE"/>'),
};

test("no file makes a request, though each does when it is trusted", async () => {
  const requested = new Set();
  const observer = new PerformanceObserver((list) => {
    for (const { name } of list.getEntries()) requested.add(/probe-(\w+-\d+)/.exec(name)?.[1]);
  });
  observer.observe({ type: "resource" });
  onTestFinished(() => observer.disconnect());
  const names = Object.keys(REQUESTS);
  const whichAsked = (kind) => names.filter((_, index) => requested.has(`${kind}-${index}`));

  for (const kind of ["untrusted", "trusted"]) {
    for (const [index, name] of names.entries()) {
      const src = svg(REQUESTS[name].replace("PROBE", `/probe-${kind}-${index}.svg`));
      const options = { trusted: kind === "trusted" };
      const { renderer } = await show({ src, width: 20, options });
      expect(renderer.removed.length > 0, name).toBe(!options.trusted);
    }
  }
  await expect.poll(() => whichAsked("trusted"), { timeout: 10_000 }).toEqual(names);
  expect(whichAsked("untrusted")).toEqual([]);
});

test.each([
  ["a script", `<script>probe()</script>${square()}`],
  ["a handler", square('onclick="probe()"')],
  ["a link", `<a href="javascript:probe()">${square()}</a>`],
  ["an animated link", `<a><set attributeName="href" to="javascript:probe()"/>${square()}</a>`],
  ["a label's handler", label('<div style="height: 100px" onclick="probe()"/>')],
  ["a frame", label('<iframe srcdoc="&lt;script>parent.probe()&lt;/script>"/>')],
])("%s runs only when the file is trusted", async (_, body) => {
  window.probe = vi.fn();
  for (const trusted of [false, true]) {
    const { root, unmount } = await show({ src: svg(body), options: { trusted } });
    await mouse.click(pointIn(root));
    await expect.poll(() => window.probe.mock.calls.length > 0).toBe(trusted);
    unmount();
  }
});

test("a link within the page goes nowhere, and nothing takes the focus", async () => {
  const { root, shadow } = await show({
    src: svg(`<a href="#away">${square('tabindex="0" autofocus=""')}</a>${label("<input/>")}`),
  });
  await mouse.click(pointIn(root));
  expect([location.hash, shadow().activeElement]).toEqual(["", null]);
  expect(shadow().querySelector("[href], [tabindex], input")).toBeNull();
});

test.each([
  ":host{position:fixed!important;inset:0!important;contain:none!important;scale:9!important}",
  String.raw`:/**/h\6f st(*){scale:9!important;box-shadow:0 0 0 999px red!important}`,
  "svg{position:fixed!important;inset:0;scale:9;overflow:visible!important;outline:999px solid red}",
])("nothing is drawn outside the box by %s", async (css) => {
  const { container } = render(<div style={{ width: 120, padding: 40, background: "white" }} />);
  const { root } = await show(
    { src: svg(`<style>${css}</style><circle r="9999" fill="red"/>`) },
    { container: container.firstChild.appendChild(document.createElement("div")) },
  );
  // Without the stylesheet's second box, so that the first is what is tested.
  root.style.contain = "none";
  await nextFrame();
  const colorAt = await photograph(container.firstChild);
  expect([colorAt(90, 90), colorAt(30, 90), colorAt(150, 90)]).toEqual(["red", "white", "white"]);
});

test("lists what it removed", async () => {
  const { removed } = await loadSvg(
    svg(`<style>@import "a.css"; a{cursor:url(#b)}</style><script/>
      <image href="#self" onload="a()" made-up="1"/>`),
  );
  expect(removed).toEqual([
    { kind: "css", name: '@import "a.css"', from: "style" },
    { kind: "css", name: "url(#b)", from: "style" },
    { kind: "element", name: "script", from: "svg" },
    { kind: "attribute", name: "href", from: "image" },
    { kind: "attribute", name: "onload", from: "image" },
    { kind: "attribute", name: "made-up", from: "image" },
  ]);
});

test("an ordinary drawing loses nothing", async () => {
  const { removed } = await loadSvg(
    svg(`<title>A &lt;b&gt; c</title><style>g > text::after { content: "url(a) &lt;b>" }</style>
      <filter id="filter"><feImage href="${LIME_IMAGE}" result="step:1"/>
        <feDiffuseLighting><feSpotLight pointsAtX="1"/></feDiffuseLighting></filter>
      <radialGradient id="title" fr="0.1"/><path id="body" d="M0 0h9" fill="url('#title') red"/>
      <use href="#body"><animate attributeName="fill" from="red" to="blue" calcMode="paced"/></use>
      <text xml:space="preserve"><textPath href="#body">a</textPath></text>
      ${label(`<table><tr><td><b>a</b><img src="${LIME_IMAGE}"/></td></tr></table>`)}`),
  );
  expect(removed).toEqual([]);
});

test("a file at the depth limit shows and is measured", async () => {
  const src = svg(`${"<g>".repeat(1022)}${square('id="a" fill="lime"')}${"</g>".repeat(1022)}`);
  const { root, renderer } = await show({ src });
  expect((await photograph(root))(50, 50)).toBe("lime");
  expect((await draw(renderer))(50, 50)).toBe("lime");
  expect(renderer.boundsOnElement("a").width).toBe(100);
});
