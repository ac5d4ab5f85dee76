import type { Range } from "../range/range.js";
import type { Store } from "../../shared/store.js";
import { controlIn, isForChild } from "../input/focus.js";
import { isVirtualClick, trackVirtualPress } from "../input/virtualPress.js";
import { numberSpan } from "../numbers/typedQuantity.js";
import { createEditorSession } from "./editorSession.js";
import { initialTextOf, type EditorContext } from "./editorValue.js";
import { fieldProps, messageProps } from "./fieldProps.js";
import type { EditorLocalization, ValueEditor, ValueEditorOptions } from "./types.js";

/** The element of a thumb, from that element or from a readout near it. */
function thumbNear(element: Element | null, thumb: number): HTMLElement | undefined {
  if (!element || element.matches("[role=slider]")) return controlIn(element);
  const hasThumbs = element.querySelector("[role=slider]") !== null;
  return hasThumbs ? controlIn(element, thumb) : thumbNear(element.parentElement, thumb);
}

/** Holds the state of the pop-up field. It returns the function that gives a render its props. */
export function createValueEditor(store: Store<unknown>) {
  const sessions = createEditorSession(store);

  /** The built-in components also pass their `range`, which tells the field their steps and marks. */
  return function getEditor(
    control: EditorContext["control"],
    options: ValueEditorOptions,
    localization: EditorLocalization,
    range?: Range,
  ): ValueEditor {
    const context = { control, options, localization, range };
    const isLocked = control.disabled || !!options.readOnly;

    function open(trigger: Element, thumb: number) {
      const shown = control.thumbs[thumb];
      if (isLocked || control.dragging || !shown) return;
      sessions.open({
        thumb,
        initialText: initialTextOf(context, shown),
        spanOf: (text) =>
          options.parse || range?.choices ? [0, text.length] : numberSpan(text, options),
        anchor: trigger.querySelector("svg") ?? trigger,
        thumbElement: thumbNear(trigger, thumb),
      });
    }

    const session = sessions.get();
    const isOpen = session?.phase === "open" && !isLocked && session.thumb < control.thumbs.length;
    return {
      field: isOpen ? fieldProps(context, sessions, session) : undefined,
      message: session?.phase === "message" ? messageProps(context, sessions, session) : undefined,
      triggerProps: (thumb = 0) => ({
        onKeyDown(event) {
          const { key, altKey, ctrlKey, metaKey, target, currentTarget } = event;
          const isPlainEnter = key === "Enter" && !altKey && !ctrlKey && !metaKey;
          if (!isPlainEnter || event.defaultPrevented || isLocked || target !== currentTarget) {
            return;
          }
          event.preventDefault();
          if (!event.repeat) open(currentTarget, thumb);
        },
        onPointerDown: trackVirtualPress,
        onClick(event) {
          const { target, currentTarget } = event;
          if (isVirtualClick(event) && !isForChild(target, currentTarget)) {
            open(currentTarget, thumb);
          }
        },
      }),
      readoutProps(thumb = 0) {
        if (!options.editable || isLocked) return {};
        return {
          "data-editable": "",
          onClick({ currentTarget, detail }) {
            const isReset = detail === 2 && options.resetValue !== undefined;
            if (!isReset) open(currentTarget, thumb);
          },
        };
      },
    };
  };
}
