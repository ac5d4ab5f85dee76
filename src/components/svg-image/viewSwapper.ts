import type { SvgRenderer, SvgViewOptions } from "../../svg/types.js";

interface MountedView {
  renderer: SvgRenderer;
  mounting: AbortController;
}

/** Shows one view at a time, and removes the old one only after the next has mounted. */
export function createViewSwapper() {
  let shown: MountedView | undefined;
  /** A renderer that is kept only because its picture still shows. */
  let pendingDisposal: SvgRenderer | undefined;

  function replace(next: MountedView | undefined): void {
    shown?.mounting.abort();
    pendingDisposal?.dispose();
    pendingDisposal = undefined;
    shown = next;
  }

  return {
    /** `signal` cancels a view that has not mounted yet. */
    async show(
      renderer: SvgRenderer,
      container: HTMLElement,
      options: SvgViewOptions,
      signal: AbortSignal,
    ): Promise<void> {
      const mounting = new AbortController();
      const cancel = () => mounting.abort();
      signal.addEventListener("abort", cancel);
      // First, so that the picture's buttons come before what is laid over it in the Tab order.
      const setup = { ...options, before: () => container.firstChild, signal: mounting.signal };
      await renderer.mount(container, setup);
      signal.removeEventListener("abort", cancel);
      if (!signal.aborted) replace({ renderer, mounting });
    },
    /** Disposes of a renderer, as soon as its picture does not show. */
    disposeWhenUnused(renderer: SvgRenderer): void {
      if (renderer === shown?.renderer) pendingDisposal = renderer;
      else renderer.dispose();
    },
    clear: () => replace(undefined),
  };
}
