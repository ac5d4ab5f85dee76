import { flag } from "../../shared/flag.js";
import { clamp } from "../../shared/numbers.js";
import { IGNORE_DIALOG_ESCAPE, IGNORE_DRAWER_DRAG } from "../../shared/otherLibraries.js";
import type { InvalidTextReason } from "../messages/validation.js";
import { resetValueOf } from "../value/values.js";
import { draftMessage, isComposing, refuseMultilinePaste, TEXT_INPUT_PROPS } from "./draft.js";
import type { EditorSession, Session } from "./editorSession.js";
import { submitText, type EditorContext } from "./editorValue.js";
import type { EditorField, ValueEditor } from "./types.js";

/** The props of the open field's elements. */
export function fieldProps(
  context: EditorContext,
  sessions: EditorSession,
  session: Session,
): EditorField {
  const { control, options, localization, range } = context;
  const { draft, finish } = sessions;
  const { thumb, initialText, errorId } = session;
  const { text = initialText, error } = draft.get();
  const thumbProps = control.thumbs[thumb]?.props;
  const hasWords = options.parse ?? options.unit ?? range?.choices ?? range?.specialValueText;
  const needsLetters = control.min < 0 || hasWords !== undefined;
  const refuse = (reason: InvalidTextReason) => draft.set({ ...draft.get(), error: reason });
  const onEdit = (event: { currentTarget: HTMLInputElement }) =>
    draft.edit(event.currentTarget, initialText, session.spanOf(initialText)[1]);

  return {
    rootProps: { ...IGNORE_DRAWER_DRAG, ref: session.ref },
    inputProps: {
      ...IGNORE_DIALOG_ESCAPE,
      ...TEXT_INPUT_PROPS,
      inputMode: needsLetters ? "text" : "decimal",
      enterKeyHint: "done",
      size: clamp(text.length + 1, 6, 18),
      value: text,
      form: control.hiddenInputs[0]?.form,
      "aria-label": thumbProps?.["aria-label"],
      "aria-labelledby": thumbProps?.["aria-labelledby"],
      "aria-invalid": error && true,
      "aria-describedby": error && errorId,
      onChange: onEdit,
      // React drops a change that leaves the text as it was, such as typing 4 over a selected 4.
      onInput: onEdit,
      onPaste: (event) => refuseMultilinePaste(event, (_, reason) => refuse(reason)),
      onKeyDown(event) {
        if (event.key !== "Enter" || isComposing(event.nativeEvent)) return;
        // This Enter must not also submit a form.
        event.preventDefault();
        if (event.repeat) return;
        const outcome = submitText(context, thumb, draft.get());
        if (outcome.error) refuse(outcome.error);
        else finish(outcome, true);
      },
      onBlur({ currentTarget }) {
        // Enter and Escape move the focus after they have closed the field.
        if (sessions.get() !== session) return;
        const outcome = submitText(context, thumb, draft.get());
        if (outcome.error) draft.blockSubmit(currentTarget);
        finish(outcome, false);
      },
      onMouseDown(event) {
        // The first click of a double click on the readout opened the field, and this is the second.
        const isDoubleClick = event.detail === 2 && !session.wasPressed;
        const resetValue = resetValueOf(options.resetValue, thumb);
        session.wasPressed = true;
        if (!isDoubleClick || resetValue === undefined) return;
        event.preventDefault();
        control.setValue(resetValue, thumb, "reset");
        finish({}, true);
      },
    },
    errorProps: error && {
      id: errorId,
      role: "alert",
      children: draftMessage(draft.get(), localization.messages),
    },
  };
}

/** The props of the message that follows the field. */
export function messageProps(
  { localization }: EditorContext,
  { draft }: EditorSession,
  { ref }: Session,
): ValueEditor["message"] {
  const children = draftMessage(draft.get(), localization.messages);
  const props = { role: "alert", "data-correction": flag(!draft.get().error), children };
  return { rootProps: { ref }, props };
}
