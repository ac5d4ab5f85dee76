import type { SvgRenderer, SvgViewOptions } from "../../svg/types.js";

interface Exhibit {
  renderer: SvgRenderer;
  mounting: AbortController;
}

/** Shows one picture at a time, and takes each away only when the next is there. */
export function createShowcase() {
  let shown: Exhibit | undefined;
  /** A renderer that is kept only because its picture still shows. */
  let retired: SvgRenderer | undefined;

  function replace(next: Exhibit | undefined): void {
    shown?.mounting.abort();
    retired?.dispose();
    retired = undefined;
    shown = next;
  }

  return {
    /** `signal` withdraws a picture that has yet to show. */
    async show(
      renderer: SvgRenderer,
      container: HTMLElement,
      options: SvgViewOptions,
      signal: AbortSignal,
    ): Promise<void> {
      const mounting = new AbortController();
      const withdraw = () => mounting.abort();
      signal.addEventListener("abort", withdraw);
      // First, so that the picture's buttons come before what is laid over it in the Tab order.
      const setup = { ...options, before: () => container.firstChild, signal: mounting.signal };
      await renderer.mount(container, setup);
      signal.removeEventListener("abort", withdraw);
      if (!signal.aborted) replace({ renderer, mounting });
    },
    /** Disposes of a renderer, as soon as its picture does not show. */
    retire(renderer: SvgRenderer): void {
      if (renderer === shown?.renderer) retired = renderer;
      else renderer.dispose();
    },
    clear: () => replace(undefined),
  };
}
