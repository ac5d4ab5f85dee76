// All that Knurl knows of other libraries by name. Everything else goes by roles and events.

/** For an element that is dragged. */
export const IGNORE_DRAWER_DRAG = {
  // vaul drags its drawer from any element that lacks this.
  "data-vaul-no-drag": "",
  // Base UI's drawer does the same.
  "data-base-ui-swipe-ignore": "",
};

/** For the focused element, while Escape has something to undo in it. */
export const IGNORE_DIALOG_ESCAPE = {
  // Mantine receives Escape first of all, on the window, and closes unless the target has this.
  "data-mantine-stop-propagation": "true",
};

/** For an element that lies over every dialog. */
export const STAYS_ON_TOP = {
  // React Aria makes all else inert, takes the focus back from it, and swallows its clicks.
  "data-react-aria-top-layer": "",
};

/** Cancellable events by which a library asks whether a press or a focus outside may close its dialog. */
export const OUTSIDE_INTERACTION_EVENTS = [
  // Zag, which is under Ark UI and Chakra UI, puts the element in `detail.target`.
  "pointerdown.outside",
  "focus.outside",
];

/** Selectors, best first, for the part of a dialog that counts as inside where the whole does not. */
export const DIALOG_PANELS = [
  // Headless UI gives the role to a wrapper, and closes on any press outside the panel in it.
  "[id^=headlessui-dialog-panel]",
  // The same panel, when the app has given it an id of its own.
  "[role$=dialog][data-headlessui-state] [data-headlessui-state]:not([aria-hidden], :empty)",
];
