// The HTML around a widget's picture.

import type { ReactNode } from "react";
import { renderPart, type HtmlPartProps, type Part } from "../../shared/parts.js";
import { isPlainText, isShown } from "../../core/labelling/nodes.js";

/** `renderPart` for a label. One that gives a widget its name is hidden from the eye alone. */
export function renderLabel<State>(
  tag: string,
  part: Part<HtmlPartProps, State> | undefined,
  props: HtmlPartProps,
  state: NoInfer<State>,
): ReactNode {
  if (!isShown(props.children)) return undefined;
  const drawn =
    typeof part === "function"
      ? part(props, state)
      : renderPart<HtmlPartProps, State>(tag, part, props, state);
  if (isShown(drawn) || !(props.id ?? props.htmlFor)) return drawn;
  return renderPart(tag, undefined, { ...props, className: "knurl-visually-hidden" }, state);
}

/** The props of a drawn widget's own label. Its plain text is already spoken as the widget's name. */
export const labelProps = (className: string, label: ReactNode, own?: object): HtmlPartProps => ({
  className,
  "aria-hidden": isPlainText(label) || undefined,
  children: label,
  ...own,
});

/** The props of text that changes. It takes the room of the widest of `samples`, so that nothing moves. */
export const readoutProps = (
  className: string,
  children: ReactNode,
  samples: readonly string[],
): HtmlPartProps => ({
  className,
  "aria-hidden": true,
  "data-reserve": samples.join("\n"),
  children,
});

/** An unseen shape in a picture that `useElementSize` measures, by which it notices a new font size. */
export const EM_PROBE = <rect data-em="" width="1em" height="1em" visibility="hidden" />;
