import {
  Children,
  cloneElement,
  Fragment,
  isValidElement,
  type AllHTMLAttributes,
  type ElementType,
  type Key,
  type ReactNode,
  type SVGAttributes,
} from "react";
import { mergeProps } from "./mergeProps.js";
import { safeCall } from "./safeCall.js";
import { HAS_ENV, warnOnce } from "./warn.js";

type DataAttributes = { [name: `data-${string}`]: unknown };

/** The props of a part that is drawn in SVG. They fit any SVG element. */
export type SvgPartProps = SVGAttributes<SVGElement> & DataAttributes;

/** The props of a part that is HTML. They fit any HTML element. */
export type HtmlPartProps = Omit<AllHTMLAttributes<HTMLElement>, "type"> & DataAttributes;

/** The props of a readout, which is SVG text inside a picture and HTML outside it. They fit both. */
export type ReadoutPartProps = Omit<SVGAttributes<Element>, "type"> & DataAttributes;

/**
 * What to do with one element of a widget: props to merge onto it, a function that draws it instead,
 * or `null` to hide it. The function is called, not mounted, so it must use no hook.
 */
export type Part<Props, State> =
  (Partial<Props> & DataAttributes) | ((props: Props, state: State) => ReactNode) | null;

/** The same as `NoInfer`, which TypeScript lacks before version 5.4. Users compile this file's types. */
type NotInferred<T> = [T][T extends unknown ? 0 : never];

/** Renders one element of a widget as `part` asks. It uses no hook, so the static widgets share it. */
export function renderPart<Props extends object, State>(
  tag: string,
  part: Part<Props, State> | undefined,
  props: NotInferred<Props>,
  state: NotInferred<State>,
  key?: Key,
): ReactNode {
  if (part === null) return null;
  const Tag = tag as ElementType;
  if (typeof part !== "function") {
    return <Tag key={key} {...(part ? mergeProps(props, part) : props)} />;
  }
  // If the function throws, the default element stands in.
  return (
    safeCall(() => <Fragment key={key}>{part(props, state)}</Fragment>) ?? (
      <Tag key={key} {...props} />
    )
  );
}

/**
 * The state for one item of a repeated part, such as a tick: the widget's state and the item's own.
 * Only a part that is a function can read it, so the costly copy is skipped for any other.
 */
export function itemState<State, Own>(part: unknown, state: State, own: Own): State & Own {
  return (typeof part === "function" ? { ...state, ...own } : state) as State & Own;
}

/** An empty group over a picture, which is there only if it is asked for. */
export const renderOverlay = <State,>(
  className: string,
  part: Part<SvgPartProps, State> | undefined,
  state: NotInferred<State>,
): ReactNode => part && renderPart("g", part, { className }, state);

/** What makes an element the control that it is. A part's props do not replace these. */
const IDENTITY = /^(role|tabIndex|type|value|aria-value(now|min|max))$/;
/** What a part's own element gets, even if it ignores the props that it is given. */
const BEHAVIOUR = /^(role|tabIndex|type|value|id|ref|disabled|readOnly|aria-.*|on[A-Z].*)$/;

const pick = (props: object, names: RegExp) =>
  Object.fromEntries(Object.entries(props).filter(([name]) => names.test(name)));

/** Whether the props may have been put to use in a node. A component might do anything with them. */
function mayHaveRole(node: ReactNode): boolean {
  if (!isValidElement<{ role?: string; children?: ReactNode }>(node)) return false;
  const { role, children } = node.props;
  return (
    typeof node.type !== "string" ||
    role !== undefined ||
    Children.toArray(children).some(mayHaveRole)
  );
}

/** `renderPart` for an element that carries a role: it cannot be hidden, and it keeps its behaviour. */
export function renderRolePart<Props extends object, State>(
  tag: string,
  part: Part<Props, State> | undefined,
  props: NotInferred<Props>,
  state: NotInferred<State>,
  key?: Key,
): ReactNode {
  if (part === undefined) return renderPart(tag, part, props, state, key);
  if (typeof part === "function") {
    const drawn = safeCall(part, props, state);
    if (isValidElement<object>(drawn)) {
      const missing = mayHaveRole(drawn) ? {} : mergeProps(pick(props, BEHAVIOUR), drawn.props);
      return cloneElement(drawn, { ...missing, key });
    }
  } else if (part !== null) {
    return renderPart(tag, { ...part, ...pick(props, IDENTITY) }, props, state, key);
  }
  if (HAS_ENV && process.env.NODE_ENV !== "production") {
    warnOnce("`parts` cannot hide the element that carries a widget's role, so it is still drawn.");
  }
  return renderPart(tag, undefined, props, state, key);
}
