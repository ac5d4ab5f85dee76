import { claimEscape } from "../../shared/escape.js";
import { listen } from "../../shared/listen.js";
import type { Store } from "../../shared/store.js";
import { createDraft, type DraftState } from "./draft.js";
import { floatOver } from "./floatOver.js";
import { selectNumber, selectNumberOnSelectAll, type NumberSpan } from "./numberSelection.js";

/** How long a message stays after the field has closed, in ms, unless the user does something else. */
const MESSAGE_DURATION = 6000;

/** The field opens only in a browser, so a count makes its ids unique without `useId`. */
let openCount = 0;

/** What the field is opened for. */
interface Opening {
  thumb: number;
  initialText: string;
  spanOf: NumberSpan;
  /** The element that the field floats over, and the one that gets the focus back. */
  anchor: Element;
  thumbElement: HTMLElement | undefined;
}

/** One opening of the field. It is "open", and may then show a "message" for a while. */
export interface Session extends Opening {
  phase: "open" | "message";
  errorId: string;
  ref: (element: HTMLElement | null) => void;
  wasPressed?: boolean;
}

/** Makes a ref that runs `attach` on its element, and stops what that started when the element goes. */
function refWithCleanup(attach: (element: HTMLElement) => (() => void)[]): Session["ref"] {
  let stops: (() => void)[] = [];
  return (element) => {
    stops.forEach((stop) => stop());
    stops = element ? attach(element) : [];
  };
}

export type EditorSession = ReturnType<typeof createEditorSession>;

/** Opens and closes the pop-up field of a dial or slider, and looks after its place and its focus. */
export function createEditorSession(store: Store<unknown>) {
  const draft = createDraft(store);
  let session: Session | undefined;

  function set(next: Session | undefined, state?: DraftState) {
    session = next;
    draft.set(state);
    store.notify();
  }

  const close = () => set(undefined);

  function fieldRef({ anchor, spanOf }: Opening) {
    let isNew = true;
    return refWithCleanup((element) => {
      const input = element.querySelector("input");
      // If Suspense has hidden the field and now shows it again, the user has moved on.
      if (!input || (!isNew && (input.getRootNode() as Document).activeElement !== input)) {
        close();
        return [];
      }
      const stopFloating = floatOver(element, anchor);
      if (isNew) {
        input.focus({ preventScroll: true });
        selectNumber(input, spanOf);
      }
      isNew = false;
      const stopClaiming = claimEscape(element, (event) => {
        event.preventDefault();
        event.stopImmediatePropagation();
        finish({}, true);
      });
      return [stopFloating, stopClaiming, selectNumberOnSelectAll(input, spanOf)];
    });
  }

  const messageRef = ({ anchor }: Opening) =>
    refWithCleanup((element) => {
      const timer = setTimeout(close, MESSAGE_DURATION);
      const onInput = (event: KeyboardEvent) => !event.repeat && close();
      return [
        floatOver(element, anchor, true),
        listen(element.ownerDocument, ["pointerdown", "keydown"], onInput, true),
        () => clearTimeout(timer),
      ];
    });

  /** Closes the field, and leaves a message in its place if the text was refused or changed. */
  function finish({ error, correction }: DraftState, returnsFocus: boolean) {
    const ended = session;
    if (!ended) return;
    if (error || correction) {
      set({ ...ended, phase: "message", ref: messageRef(ended) }, { error, correction });
    } else close();
    if (returnsFocus) ended.thumbElement?.focus({ preventScroll: true });
  }

  return {
    draft,
    get: () => session,
    finish,
    open(opening: Opening) {
      const errorId = `knurl-editor-error-${++openCount}`;
      set({ ...opening, phase: "open", errorId, ref: fieldRef(opening) });
    },
  };
}
