// The HTML around a widget's picture.

import type { InputHTMLAttributes, ReactElement, ReactNode } from "react";
import { isPlainText, isShown } from "../../core/labelling/nodes.js";
import type { ScaleLabel } from "../../core/scale/labels.js";
import { flag } from "../../shared/flag.js";
import { renderPart, type HtmlPartProps, type Part } from "../../shared/parts.js";

/** `renderPart` for a label. A label that names a widget can be hidden only visually. */
export function renderLabel<State>(
  tag: string,
  part: Part<HtmlPartProps, State> | undefined,
  props: HtmlPartProps,
  state: NoInfer<State>,
): ReactNode {
  if (!isShown(props.children)) return undefined;
  const rendered = renderPart<HtmlPartProps, State>(tag, part, props, state);
  // What a function returns is inside a fragment.
  const isHidden = !rendered || !isShown((rendered as ReactElement<HtmlPartProps>).props.children);
  if (!isHidden || !(props.id ?? props.htmlFor)) return rendered;
  return renderPart(tag, undefined, { ...props, className: "knurl-visually-hidden" }, state);
}

/** The props of a drawn widget's own label. Its plain text is already spoken as the widget's name. */
export const labelProps = (className: string, label: ReactNode, own?: object): HtmlPartProps => ({
  className,
  "aria-hidden": isPlainText(label) || undefined,
  children: label,
  ...own,
});

/** The props of text that changes. It is as wide as the widest of `samples`, so that nothing moves. */
export const readoutProps = (
  className: string,
  children: ReactNode,
  samples: readonly string[],
) => ({
  className,
  "aria-hidden": true,
  "data-reserve": samples.join("\n"),
  children,
});

/**
 * The HTML text around a widget's picture. Each widget has one function that renders it, for both the
 * page and `staticFrame`.
 */
export interface Captions {
  label?: ReactNode;
  value?: ReactNode;
  status?: ReactNode;
  ends?: ReactNode;
}

/** The row under a round picture for the ends of its scale, when they do not fit around it. */
export function renderEnds<State>(
  widget: string,
  ends: readonly ScaleLabel[],
  parts: { ends?: Part<HtmlPartProps, State>; mark?: unknown; "tick-label"?: unknown },
  state: State,
): ReactNode {
  const name = ends[0]?.isMark ? "mark" : "tick-label";
  if (ends.length === 0 || parts[name] === null) return undefined;
  const children = ends.map(({ value, text }) => (
    <span key={value} className={`${widget}-${name}`} data-scale-value={value}>
      {text}
    </span>
  ));
  return renderPart(
    "span",
    parts.ends,
    {
      className: `${widget}-ends`,
      "aria-hidden": true,
      "data-marks": flag(name === "mark"),
      children,
    },
    state,
  );
}

export const renderHiddenInputs = (inputs: InputHTMLAttributes<HTMLInputElement>[]): ReactNode =>
  inputs.length > 0 && inputs.map((props, index) => <input key={index} {...props} />);

/** An invisible shape in a picture, by which the size observer notices a new font size. */
export const EM_PROBE = <rect data-em="" width="1em" height="1em" visibility="hidden" />;
