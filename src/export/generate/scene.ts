import { createElement, Fragment, isValidElement, type ElementType, type ReactNode } from "react";
import { isPlainText } from "../../core/labelling/nodes.js";
import { HTML_NAMESPACE } from "../../svg/reader/namespaces.js";
import { SVG_ELEMENTS } from "../../svg/reader/restrict.js";
import { ThemeContext } from "../../theme/context.js";
import {
  ThemeProvider,
  type ThemeProviderProps,
} from "../../components/theme-provider/ThemeProvider.js";
import { resolveProps, withStyle, withTheme, type Scope } from "./scope.js";
import { withServerHooks } from "./serverHooks.js";
import { renderStaticWidget, staticWidgetOf, type WidgetProps } from "./staticWidgets.js";
import { resolveVariables } from "../variables.js";
import { escapeXml, withoutForbidden } from "../xml.js";

type Props = Record<string, unknown> & { children?: ReactNode };

/** The shape of React's object element types, such as `memo` and `forwardRef`. */
interface ExoticType {
  $$typeof?: symbol;
  type?: unknown;
  render?: (props: Props, ref: null) => ReactNode;
  prototype?: { isReactComponent?: unknown };
}

/** An outermost host element, with its props as they are written. */
export interface Root {
  name: string;
  props: Record<string, unknown>;
}

/** Where in the scene an element is. */
export interface Place {
  scope: Scope;
  /** A key that is the same in every pass, by which an async component's result is found again. */
  path: string;
  /** The nearest host element's tag; "html" inside a `foreignObject`. */
  parent?: string;
  pass: {
    roots: Root[];
    pending: PromiseLike<unknown>[];
    awaited: Map<string, ReactNode>;
  };
}

const isKind = (type: unknown, kind: string) =>
  (type as ExoticType).$$typeof === Symbol.for(`react.${kind}`);
const isThenable = (value: unknown): value is PromiseLike<ReactNode> =>
  typeof (value as PromiseLike<unknown> | null)?.then === "function";

/** Renders a user's component as a component, so that its hooks work, and rewrites its output. */
function Rewritten({ render, place }: { render: () => unknown; place: Place }) {
  const { awaited, pending } = place.pass;
  const output = awaited.has(place.path)
    ? awaited.get(place.path)
    : withServerHooks(render, place.path);
  if (!isThenable(output)) return rewrite(output as ReactNode, place);
  pending.push(output.then((node) => awaited.set(place.path, node)));
  return null;
}

function rewriteHost(name: string, props: Props, place: Place): ReactNode {
  const isHtml = place.parent === "foreignObject" || place.parent === "html";
  if (!isHtml && !SVG_ELEMENTS.has(name)) {
    throw new TypeError(
      `Knurl: generateSvg draws SVG, but the scene renders <${name}>. To capture HTML, use exportSvg.`,
    );
  }
  const scope = withStyle(place.scope, props.style);
  const { children, ref, ...own } = resolveProps(props, scope) as Props;
  if (place.parent === "foreignObject") own.xmlns = HTML_NAMESPACE;
  if (!place.parent) place.pass.roots.push({ name, props: own });
  const raw = (own.dangerouslySetInnerHTML as { __html?: string } | undefined)?.__html;
  if (raw) own.dangerouslySetInnerHTML = { __html: withoutForbidden(String(raw)) };
  if (name === "style") {
    // React writes a style sheet as HTML wants it, which is not well-formed XML.
    const css = resolveVariables(raw ?? [children].flat().join(""), scope);
    return createElement(name, { dangerouslySetInnerHTML: { __html: escapeXml(css) } });
  }
  const parent = isHtml ? "html" : name;
  return createElement(name, own, rewrite(children, { ...place, scope, parent }));
}

function rewriteClass(type: unknown, props: Props, place: Place): ReactNode {
  const Base = type as new (props: Props) => { render(): ReactNode };
  class Rewriting extends Base {
    render() {
      return rewrite(super.render(), place);
    }
  }
  return createElement(Rewriting as ElementType, props);
}

function rewriteElement(type: unknown, props: Props, place: Place): ReactNode {
  if (typeof type === "string") return rewriteHost(type, props, place);
  const staticWidget = staticWidgetOf(type);
  if (staticWidget) {
    const scope = withStyle(place.scope, props.style);
    return rewrite(renderStaticWidget(staticWidget, props as WidgetProps, scope.theme), {
      ...place,
      scope,
    });
  }
  if (type === ThemeProvider) {
    const { theme, mode, tokens, locale, messages, defaults, style } = props as ThemeProviderProps;
    const scope = withTheme(place.scope, theme, { mode, tokens, locale, messages, defaults });
    return rewriteThemed(props.children, { ...place, scope: withStyle(scope, style) });
  }
  if (isKind(type, "client.reference")) {
    throw new TypeError(
      'Knurl: generateSvg cannot run a "use client" component on the server. Move the drawing to a module without that directive.',
    );
  }
  const exotic = type as ExoticType;
  const run = (render: () => unknown) => createElement(Rewritten, { render, place });
  if (isKind(type, "memo")) return rewriteElement(exotic.type, props, place);
  if (isKind(type, "forward_ref")) return run(() => exotic.render?.(props, null));
  if (exotic.prototype?.isReactComponent) return rewriteClass(type, props, place);
  if (typeof type === "function") return run(() => type(props));
  if (isKind(type, "lazy")) {
    throw new TypeError("Knurl: generateSvg cannot wait for `lazy`. Await the import first.");
  }
  // Suspense would hide an error behind its fallback.
  if (typeof type === "symbol") return rewrite(props.children, place);
  const { children } = props as { children?: ReactNode | ((value: unknown) => ReactNode) };
  const content =
    typeof children === "function"
      ? (value: unknown) => rewrite(children(value), place)
      : rewrite(children, place);
  return createElement(type as ElementType, props, content as ReactNode);
}

/** Replaces the kit's widgets with their static forms, and CSS variables with their values. */
function rewrite(node: ReactNode, place: Place): ReactNode {
  const at = (step: string | number) => ({ ...place, path: `${place.path}/${step}` });
  if (isValidElement<Props>(node)) return rewriteElement(node.type, node.props, at(""));
  if (typeof node === "string") return withoutForbidden(node);
  if (typeof node !== "object" || !node || !(Symbol.iterator in node)) return node;
  const children = Array.from(node);
  // A `title` takes one string only.
  if (children.every(isPlainText)) return withoutForbidden(children.join(""));
  return createElement(
    Fragment,
    null,
    ...children.map((child, index) => rewrite(child, at(index))),
  );
}

/** Rewrites a tree, and gives `useTheme` the scope's theme, where React has context at all. */
export function rewriteThemed(node: ReactNode, place: Place): ReactNode {
  const content = rewrite(node, place);
  return isKind(ThemeContext, "client.reference")
    ? content
    : createElement(ThemeContext.Provider, { value: place.scope.theme }, content);
}
