import { act, render } from "@testing-library/react";
import { createModalManager, ModalHost } from "knurl";
import { nextFrame } from "../../support/input.js";

/** Waits for layout, and skips to the end of every animation that has one. */
export async function settle() {
  await nextFrame();
  await nextFrame();
  for (const animation of document.getAnimations()) {
    if (animation.effect.getTiming().iterations === 1) animation.finish();
  }
  await nextFrame();
}

export const card = (title) =>
  [...document.querySelectorAll(".knurl-modal")].find(
    (one) => one.querySelector(".knurl-modal-title")?.textContent === title,
  );

export const box = (title) => card(title).getBoundingClientRect();

/** Mounts a host, inside `wrap` if given. `show` adds a modal that stays, and waits for it. */
export function mountHost(props = {}, wrap = (host) => host) {
  const manager = createModalManager({ duration: 0 });
  const view = render(wrap(<ModalHost manager={manager} {...props} />));
  async function show(title, options = {}) {
    const handle = await act(() => manager.show({ kind: "info", title, ...options }));
    await settle();
    return handle;
  }
  return { manager, show, ...view };
}
