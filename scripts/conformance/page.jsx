// The browser's half. Each function fills the page with one cell for each file, and resolves to
// the error of each, if any.
import * as components from "components";
import { loadSvg, SvgImage } from "knurl";
import "../../src/styles.css";
import { flushSync } from "react-dom";
import { createRoot } from "react-dom/client";

const CELL = 200;
let root;

function reset() {
  root?.unmount();
  root = undefined;
  document.body.replaceChildren();
}

const addCell = (tag) =>
  document.body.appendChild(Object.assign(document.createElement(tag), { className: "cell" }));

const errorsOf = async (promises) =>
  (await Promise.allSettled(promises)).map(({ reason }) => reason && String(reason.message));

function renderAll(elements) {
  root = createRoot(document.body.appendChild(document.createElement("main")));
  flushSync(() => root.render(elements));
}

/** Gives images inside the drawings time to decode. */
async function settle() {
  const images = [document, ...[...document.querySelectorAll("span")].map((one) => one.shadowRoot)]
    .flatMap((scope) => [...(scope?.querySelectorAll("image, feImage") ?? [])])
    .map((image) => Object.assign(new Image(), { src: image.href.baseVal }).decode());
  await Promise.allSettled([...images, document.fonts.ready]);
  for (let frame = 0; frame < 2; frame++) await new Promise(requestAnimationFrame);
}

function stretchAndSeek(svg, time) {
  svg.setAttribute("preserveAspectRatio", "none");
  svg.style.width = svg.style.height = `${CELL}px`;
  svg.pauseAnimations();
  svg.setCurrentTime(time / 1000);
  const animations = svg.getAnimations({ subtree: true });
  for (const animation of animations) {
    animation.currentTime = time;
    // Left running or paused, a shape is a scaled bitmap on the compositor, with softer edges.
    animation.commitStyles();
  }
  for (const animation of animations) animation.cancel();
}

/** What `object-fit: contain` does for the reference. */
function contain(svg) {
  const [width, height] = ["width", "height"].map((side) => Number(svg.getAttribute(side)) || CELL);
  const scale = CELL / Math.max(width, height);
  Object.assign(svg.style, { width: `${width * scale}px`, height: `${height * scale}px` });
}

const views = {
  img: (urls) => urls.map((src) => Object.assign(addCell("img"), { src }).decode()),

  vector(urls) {
    const elements = [];
    const loads = urls.map(
      (src) =>
        new Promise((onLoad, onError) => {
          const props = { src, alt: "", className: "cell", onLoad, onError };
          elements.push(<SvgImage key={src} {...props} />);
        }),
    );
    renderAll(elements);
    return loads;
  },

  compiled(urls, time) {
    const cells = urls.map((url) => {
      const Component = components[url];
      return (
        <div key={url} className="cell">
          {Component && <Component />}
        </div>
      );
    });
    renderAll(cells);
    for (const svg of document.querySelectorAll(".cell > svg")) {
      if (time === undefined) contain(svg);
      else stretchAndSeek(svg, time);
    }
    return urls.map((url) => components[url] ?? Promise.reject(new Error("it did not compile")));
  },

  /** The untouched file as a document of its own, with the browser's own clocks set. */
  live: (urls, time) =>
    urls.map(async (src) => {
      const frame = Object.assign(addCell("iframe"), { sandbox: "allow-same-origin", src });
      await new Promise((resolve) => (frame.onload = resolve));
      const svg = frame.contentDocument.documentElement;
      const { width } = svg.viewBox.baseVal ?? {};
      if (!width)
        svg.setAttribute("viewBox", `0 0 ${svg.width.baseVal.value} ${svg.height.baseVal.value}`);
      stretchAndSeek(svg, time);
    }),

  render: (urls, time) =>
    urls.map(async (src) => {
      const canvas = Object.assign(addCell("canvas"), { width: CELL, height: CELL });
      const renderer = await loadSvg(src);
      renderer.animationEnabled = false;
      renderer.currentFrame = (time / 1000) * renderer.framesPerSecond;
      await renderer.render(canvas.getContext("2d"));
    }),
};

window.show = async (view, ...args) => {
  reset();
  const errors = await errorsOf(await views[view](...args));
  await settle();
  return errors;
};

window.whichAreAnimated = async (urls) => {
  const answers = [];
  // One at a time: a browser refuses thousands of requests at once.
  for (const url of urls) answers.push((await loadSvg(url).catch(() => {}))?.animated);
  return answers;
};
