import type { InputHTMLAttributes, ReactNode } from "react";
import type { ValueEditor } from "../../core/editor/types.js";
import { renderPart, renderRolePart, type HtmlPartProps, type Part } from "../../shared/parts.js";

export interface EditorParts<State> {
  /** The field in which a value is typed. It cannot be hidden. */
  input?: Part<InputHTMLAttributes<HTMLInputElement>, State>;
  /** Why the typed text was refused or changed. */
  error?: Part<HtmlPartProps, State>;
}

/** The open field of a dial or slider, or the message after it, where `widget` is its class. */
export function editorField<State>(
  widget: string,
  { field, message }: ValueEditor,
  parts: EditorParts<State>,
  state: State,
): ReactNode {
  const error = (props: object) =>
    renderPart("div", parts.error, { className: `${widget}-error`, ...props }, state);
  if (message) {
    return (
      <div key="message" className="knurl-value-editor" data-message="" {...message.rootProps}>
        {error(message.props)}
      </div>
    );
  }
  if (!field) return undefined;
  const { rootProps, inputProps, errorProps } = field;
  return (
    <div className="knurl-value-editor" {...rootProps}>
      {renderRolePart("input", parts.input, { className: `${widget}-input`, ...inputProps }, state)}
      {errorProps && error(errorProps)}
    </div>
  );
}
