import type { SvgSize, SvgViewOptions } from "../types.js";
import { forceStyle } from "./build.js";
import { createShadow, type Shadow } from "./shadow.js";
import type { Styles } from "./styles.js";

const FRAME_STYLE =
  "display:grid;place-content:unsafe center;container-type:size;width:100%;height:100%";

/** Lets a container that has only a height work out its width. */
const RATIO = "--knurl-svg-ratio";

export interface Frame extends Shadow {
  /** Sizes the frame as an image of `natural` size, and fits `content` to it. */
  place(content: ElementCSSInlineStyle, natural: SvgSize): void;
}

/** The box around a shown picture. It does in CSS what `object-fit` does for an `<img>`. */
export function createFrame(
  container: HTMLElement,
  styles: Styles,
  fit: SvgViewOptions["fit"],
): Frame {
  const shadow = createShadow(container, styles, FRAME_STYLE);
  const choose = fit === "cover" ? "max" : "min";
  const side = (own: string, other: string, ratio: number) =>
    fit === "fill" ? `100${own}` : `${choose}(100${own}, 100${other} * ${ratio})`;

  return {
    ...shadow,
    remove() {
      shadow.remove();
      container.style.removeProperty(RATIO);
    },
    place(content, { width, height }) {
      container.style.setProperty(RATIO, `${width} / ${height}`);
      shadow.host.style.aspectRatio = `${width} / ${height}`;
      shadow.host.style.containIntrinsicSize = `${width}px ${height}px`;
      forceStyle(content, {
        width: side("cqw", "cqh", width / height),
        height: side("cqh", "cqw", height / width),
      });
    },
  };
}
