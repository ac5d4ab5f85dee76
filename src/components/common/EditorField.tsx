import type { InputHTMLAttributes, ReactNode } from "react";
import type { ValueEditor } from "../../core/editor/types.js";
import { renderPart, renderRolePart, type HtmlPartProps, type Part } from "../../shared/parts.js";

export interface EditorParts<State> {
  /** The field in which a value is typed. It cannot be hidden. */
  input?: Part<InputHTMLAttributes<HTMLInputElement>, State>;
  /** Why the typed text was refused. */
  error?: Part<HtmlPartProps, State>;
}

/** The open field of a dial or slider, whose class is `widget`. */
export function editorField<State>(
  widget: string,
  { field }: ValueEditor,
  parts: EditorParts<State>,
  state: State,
): ReactNode {
  if (!field) return undefined;
  const { rootProps, inputProps, errorProps } = field;
  return (
    <div className="knurl-value-editor" {...rootProps}>
      {renderRolePart("input", parts.input, { className: `${widget}-input`, ...inputProps }, state)}
      {errorProps &&
        renderPart("div", parts.error, { className: `${widget}-error`, ...errorProps }, state)}
    </div>
  );
}
