import { listen } from "../../shared/listen.js";
import type { Store } from "../../shared/store.js";

const PRESS_EVENTS = ["pointerdown", "mousedown"];
const RELEASE_EVENTS = ["pointerup", "mouseup", "pointercancel", "contextmenu", "keydown"];

/**
 * Keeps a message unchanged while a pointer is down. A press on a button blurs the field, the blur
 * shows an error, and the error's line would push the button out from under the click.
 */
export function createPressFreeze<Message>(store: Store<unknown>) {
  let isFocused = false;
  let isPressed = false;
  let stopListening: (() => void) | undefined;
  let shown: Message;
  let wanted: Message;

  function stop() {
    stopListening?.();
    stopListening = undefined;
    isPressed = false;
  }

  function onPressOrRelease({ type }: Event) {
    // A tap moves the focus only with the mouse events that follow it, so those count as a press too.
    isPressed = PRESS_EVENTS.includes(type);
    if (isPressed) return;
    if (!isFocused) stop();
    if (shown !== wanted) store.notify();
  }

  store.onDisconnect(stop);

  return {
    /** The message to show in place of this one. */
    get(message: Message): Message {
      wanted = message;
      if (!isPressed) shown = message;
      return shown;
    },
    onFocus({ currentTarget }: { currentTarget: Element }) {
      isFocused = true;
      const events = [...PRESS_EVENTS, ...RELEASE_EVENTS];
      stopListening ??= listen(currentTarget.ownerDocument, events, onPressOrRelease, true);
    },
    onBlur() {
      isFocused = false;
      if (!isPressed) stop();
    },
  };
}
