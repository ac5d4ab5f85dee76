import type { SvgSize, SvgViewOptions } from "../types.js";
import { forceSize, forceStyle } from "./build.js";
import { createBox } from "./shadow.js";

/** Let the container be sized as an image is, from either side or from none. */
const RATIO = "--knurl-svg-ratio";
const SIZE = "--knurl-svg-size";
/** For Safari 16, which has no `contain-intrinsic-size`. */
const WIDTH = "--knurl-svg-width";

const FRAME_STYLE = `display:block;container-type:size;border-radius:inherit;
  width:100%;height:100%;aspect-ratio:var(${RATIO});contain-intrinsic-size:var(${SIZE})`;

/** The frame whose size each container has. For a moment it may hold an old frame and a new one. */
const sizedBy = /* @__PURE__ */ new WeakMap<HTMLElement, Frame>();

/** Enlarges a picture about its box's corner, and then moves it by fractions of the box. */
export interface Zoom {
  scale: number;
  x: number;
  y: number;
}

const NO_ZOOM: Zoom = { scale: 1, x: 0, y: 0 };

export interface Frame {
  root: ShadowRoot;
  /** Sizes the frame as an image of `natural` size, and fits `content` to it. */
  place(content: ElementCSSInlineStyle, natural: SvgSize, zoom?: Zoom): void;
  /** Puts it in the container, unless it has been removed. */
  show(): void;
  remove(): void;
}

export interface FrameSetup extends Pick<SvgViewOptions, "fit"> {
  container: HTMLElement;
  /** The child of the container that the frame goes before, if not at the end. */
  before?: () => Node | null;
}

/**
 * Chromium has container units only from version 105. Without them, the frame's size is observed and
 * put in variables. `resolve` rewrites a length to use them.
 */
function containerUnits(root: ShadowRoot): { resolve(length: string): string; stop?(): void } {
  const view = root.ownerDocument.defaultView;
  if (!view?.ResizeObserver || (view.CSS?.supports?.("width", "1cqw") ?? true)) {
    return { resolve: (length) => length };
  }
  const { style } = root.host as HTMLElement;
  const observer = new view.ResizeObserver((entries) => {
    for (const { contentRect } of entries) {
      style.setProperty("--knurl-cqw", `${contentRect.width / 100}px`);
      style.setProperty("--knurl-cqh", `${contentRect.height / 100}px`);
    }
  });
  observer.observe(root.host);
  return {
    resolve: (length) => length.replace(/cq[wh]/g, " * var(--knurl-$&, 0px)"),
    stop: () => observer.disconnect(),
  };
}

/** The box around a shown picture. It does in CSS what `object-fit` does for an `<img>`. */
export function createFrame({ container, fit, before }: FrameSetup): Frame {
  const root = createBox(container.ownerDocument, FRAME_STYLE);
  const choose = fit === "cover" ? "max" : "min";
  const side = (own: string, other: string, ratio: number) =>
    fit === "fill" ? `100${own}` : `${choose}(100${own}, 100${other} * ${ratio})`;
  const { resolve, stop } = containerUnits(root);
  let isRemoved = false;

  const frame: Frame = {
    root,
    place(content, { width, height }, { scale, x, y } = NO_ZOOM) {
      if (isRemoved) return;
      sizedBy.set(container, frame);
      container.style.setProperty(RATIO, `${width} / ${height}`);
      container.style.setProperty(SIZE, `${width}px ${height}px`);
      container.style.setProperty(WIDTH, `${width}px`);
      const across = side("cqw", "cqh", width / height);
      const down = side("cqh", "cqw", height / width);
      // By its size and not by a transform, so that it is drawn sharp.
      forceSize(
        content,
        resolve(`calc(${across} * ${scale})`),
        resolve(`calc(${down} * ${scale})`),
      );
      const left = `calc((50cqw - ${across} / 2) * ${scale} + ${100 * x}cqw)`;
      const top = `calc((50cqh - ${down} / 2) * ${scale} + ${100 * y}cqh)`;
      forceStyle(content, {
        display: "block",
        margin: resolve(`${top} 0 0 ${left}`),
      });
    },
    show() {
      if (isRemoved || root.host.parentNode) return;
      container.insertBefore(root.host, before?.() ?? null);
    },
    remove() {
      isRemoved = true;
      stop?.();
      root.host.remove();
      if (sizedBy.get(container) !== frame) return;
      for (const name of [RATIO, SIZE, WIDTH]) container.style.removeProperty(name);
    },
  };
  return frame;
}
