// What an element draws in place of children: a drawing, a picture or a control.
import { SVG_NAMESPACE } from "../../../svg/reader/namespaces.js";
import { clipTo, pictureEdge } from "./clips.js";
import { drawArrow, drawToggle, looksNative } from "./controls.js";
import { drawFieldText, type Field } from "./fields.js";
import { inFrame } from "./frame.js";
import { drawCanvas, drawImage } from "./pictures.js";
import { contentEdge, isRound, paddingEdge, rounded } from "./shapes.js";
import type { Frame, PaintItem, RoundedRect, Space } from "./types.js";

const DRAWN_BY_BROWSER = `progress, meter, video, audio, iframe, object, embed, select[multiple],
  select[size]:not([size="0"], [size="1"]),
  input:is([type=range], [type=color], [type=file], [type=image])`;
/** The browser supplies the text of these inputs. */
const HAS_BROWSER_TEXT = `input:is([type^=date], [type=time], [type=month], [type=week]),
  input:is([type=submit], [type=reset]):not([value])`;

export const isDrawing = (element: Element): boolean => element.namespaceURI === SVG_NAMESPACE;

export const isReplaced = (element: Element): boolean =>
  isDrawing(element) ||
  element.matches(`img, canvas, input, select, textarea, ${DRAWN_BY_BROWSER}`);

/** The content of an element that `isReplaced`, under its own clip if it needs one. */
export function drawReplaced(
  element: Element,
  style: CSSStyleDeclaration,
  frame: Frame,
  { capture, drawings }: Space,
): PaintItem[] {
  const content = contentEdge(style, frame);
  const { radii, ...box } = content;
  const mark = (markup: string, edge?: RoundedRect) => ({
    markup,
    clips: edge ? [clipTo(edge, frame)] : [],
  });
  const picture = (markup: string, mayOverflow: boolean) => {
    const needsClip = mayOverflow || isRound(content);
    return [mark(inFrame(frame, markup), needsClip ? pictureEdge(style, frame) : undefined)];
  };
  const isFitted = style.objectFit !== "fill";

  if (isDrawing(element)) {
    // These effects are already applied to the element's box.
    const clip = style.clipPath.startsWith("url(") ? {} : { "clip-path": undefined };
    const applied = { opacity: undefined, style: undefined, ...clip };
    return picture(drawings.capture(element, { ...box, ...applied }), false);
  }
  if (element.matches("img")) {
    return picture(drawImage(element as HTMLImageElement, box, style, capture), isFitted);
  }
  if (element.matches("canvas")) {
    return picture(drawCanvas(element as HTMLCanvasElement, box, style, capture), isFitted);
  }
  if (element.matches(DRAWN_BY_BROWSER)) {
    capture.warn("content", `A <${element.localName}> that the browser draws itself was left out.`);
    return [];
  }
  if (element.matches("[type=checkbox], [type=radio]")) {
    const toggle = looksNative(style) ? drawToggle(element as HTMLInputElement, style, frame) : "";
    return [mark(inFrame(frame, toggle))];
  }

  const field = element as Field;
  if (field.matches(HAS_BROWSER_TEXT)) {
    capture.warn(
      "content",
      `An <input type="${field.type}"> shows its value, not the browser's words.`,
    );
  }
  const padding = paddingEdge(style, frame);
  const line = { ...rounded({ width: box.width, height: padding.height }), x: box.x, y: padding.y };
  const arrow = field.matches("select") && looksNative(style) ? drawArrow(style, frame) : "";
  return [
    mark(drawFieldText(field, frame, capture), field.matches("textarea") ? padding : line),
    mark(inFrame(frame, arrow)),
  ];
}
