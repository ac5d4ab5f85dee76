import type { SvgSize, SvgViewOptions } from "../types.js";
import { forceStyle } from "./build.js";
import { createShadow, type Shadow } from "./shadow.js";
import type { Styles } from "./styles.js";

/** Let the container be sized as an image is, from either side or from none. */
const RATIO = "--knurl-svg-ratio";
const SIZE = "--knurl-svg-size";

const FRAME_STYLE = `display:block;container-type:size;
  width:100%;height:100%;aspect-ratio:var(${RATIO});contain-intrinsic-size:var(${SIZE})`;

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
      container.style.removeProperty(SIZE);
    },
    place(content, { width, height }) {
      container.style.setProperty(RATIO, `${width} / ${height}`);
      container.style.setProperty(SIZE, `${width}px ${height}px`);
      const across = side("cqw", "cqh", width / height);
      const down = side("cqh", "cqw", height / width);
      forceStyle(content, {
        width: across,
        height: down,
        display: "block",
        margin: `calc(50cqh - ${down} / 2) calc(50cqw - ${across} / 2)`,
      });
    },
  };
}
