import { createClock } from "./clock.js";
import type { Drawing } from "./dom/drawing.js";
import { listNames } from "./dom/names.js";
import { paint } from "./dom/paint.js";
import { createRasterView } from "./dom/rasterView.js";
import { createVectorView, type LivePicture, type View } from "./dom/vectorView.js";
import { SvgError } from "./errors.js";
import { isValidRect } from "./viewBox.js";
import type { SvgRect, SvgRenderer } from "./types.js";

/** Keeps a frame that was set from reading back as the one before it. */
const ROUNDING = 1e-6;

function check(name: string, isValid: boolean, requirement: string): void {
  if (!isValid) throw new SvgError("invalid-argument", `\`${name}\` must be ${requirement}.`);
}

/** A viewBox and a clock over a shared drawing. `SvgRenderer` documents the members. */
export class Renderer implements SvgRenderer {
  aspectRatioMode: SvgRenderer["aspectRatioMode"] = "ignore";
  readonly defaultSize;
  readonly removed;
  readonly animated;
  readonly animationDuration;

  #drawing: Drawing | undefined;
  #viewBox: SvgRect | undefined;
  #framesPerSecond = 30;
  #timer: ReturnType<typeof setTimeout> | undefined;
  readonly #fileViewBox: SvgRect;
  readonly #endless: boolean;
  readonly #clock = createClock();
  readonly #views = new Set<View>();
  readonly #watchers = new Set<(picture: LivePicture) => void>();
  readonly #listeners = new Set<() => void>();

  constructor(drawing: Drawing) {
    this.#drawing = drawing;
    this.#fileViewBox = drawing.viewBox;
    this.#endless = drawing.timing.endless;
    this.defaultSize = { ...drawing.size };
    this.removed = drawing.removed;
    this.animated = drawing.hasSmil || drawing.hasCssAnimation;
    this.animationDuration = drawing.timing.duration;
  }

  get viewBox(): SvgRect {
    return { ...(this.#viewBox ?? this.#fileViewBox) };
  }

  set viewBox(viewBox: SvgRect | undefined) {
    check("viewBox", !viewBox || isValidRect(viewBox), "finite, with a size above 0");
    if (!viewBox && !this.#viewBox) return;
    // Member by member, since those of a DOMRect do not spread.
    const { x, y, width, height } = viewBox ?? this.#fileViewBox;
    this.#viewBox = viewBox && { x, y, width, height };
    for (const view of this.#views) view.setViewBox(this.#viewBox);
    this.#repaint();
  }

  get framesPerSecond(): number {
    return this.animated ? this.#framesPerSecond : 0;
  }

  set framesPerSecond(rate: number) {
    check("framesPerSecond", rate > 0 && rate < Infinity, "a finite number above 0");
    this.#framesPerSecond = rate;
    this.#schedule();
  }

  get currentFrame(): number {
    const frame = this.#elapsedFrames();
    const last = Math.ceil((this.animationDuration * this.framesPerSecond) / 1000);
    if (frame <= last) return frame;
    return this.#endless && last > 0 ? frame % last : last;
  }

  set currentFrame(frame: number) {
    check("currentFrame", Number.isFinite(frame), "a finite number");
    if (!this.animated) return;
    this.#setClock((Math.max(0, frame) * 1000) / this.#framesPerSecond, this.#clock.running);
  }

  get animationEnabled(): boolean {
    return this.#clock.running;
  }

  set animationEnabled(enabled: boolean) {
    if (enabled !== this.#clock.running) this.#setClock(this.#clock.time(), enabled);
  }

  elements = () => listNames(this.#open().template);
  elementExists = (id: string) => this.#open().elements.exists(id);
  boundsOnElement = (id: string) => this.#open().elements.bounds(id);
  transformForElement = (id: string) => this.#open().elements.transform(id);

  render: SvgRenderer["render"] = async (context, { elementId, bounds } = {}) => {
    const isEmpty = bounds?.width === 0 || bounds?.height === 0;
    check("bounds", !bounds || isEmpty || isValidRect(bounds), "finite, with no negative size");
    await paint(context, this.#open(), {
      elementId,
      bounds,
      viewBox: elementId === undefined ? this.#viewBox : undefined,
      stretch: this.aspectRatioMode !== "keep",
      // Not `currentFrame`: a staggered animation's second round differs from its first.
      time: (this.#elapsedFrames() * 1000) / this.#framesPerSecond,
    });
  };

  mount: SvgRenderer["mount"] = async (container, { signal, ...options } = {}) => {
    const drawing = this.#open();
    if (signal?.aborted) return;
    const create = options.mode === "raster" ? createRasterView : createVectorView;
    const view = create({
      ...options,
      container,
      drawing,
      viewBox: this.#viewBox,
      clock: this.#clock,
    });
    const remove = () => {
      signal?.removeEventListener("abort", remove);
      if (this.#views.delete(view)) view.remove();
    };
    this.#views.add(view);
    signal?.addEventListener("abort", remove);
    for (const watcher of this.#watchers) if (view.live) watcher(view.live);
    await view.shown.catch((error: unknown) => {
      remove();
      throw error;
    });
  };

  /** For a diagram: calls `watcher` with each vector that is or will be mounted. */
  watchPictures(watcher: (picture: LivePicture) => void): () => void {
    this.#watchers.add(watcher);
    for (const { live } of this.#views) if (live) watcher(live);
    return () => this.#watchers.delete(watcher);
  }

  onRepaintNeeded = (listener: () => void) => {
    this.#listeners.add(listener);
    this.#schedule();
    return () => {
      this.#listeners.delete(listener);
      this.#schedule();
    };
  };

  dispose = () => {
    for (const view of this.#views) view.remove();
    this.#views.clear();
    this.#listeners.clear();
    this.#drawing = undefined;
    this.#setClock(this.#clock.time(), false);
  };

  #open(): Drawing {
    if (this.#drawing) return this.#drawing;
    throw new SvgError("disposed", "The renderer has been disposed of.");
  }

  #elapsedFrames(): number {
    return Math.floor((this.#clock.time() * this.framesPerSecond) / 1000 + ROUNDING);
  }

  #setClock(time: number, running: boolean): void {
    this.#clock.set(time, running);
    for (const view of this.#views) view.syncClock();
    if (this.animated) this.#repaint();
  }

  #repaint(): void {
    this.#schedule();
    for (const listener of [...this.#listeners]) listener();
  }

  /** The timer runs only while there are frames left and a listener is subscribed. */
  #schedule(): void {
    clearTimeout(this.#timer);
    const hasFrames = this.animated && this.#clock.running && this.#drawing;
    if (!hasFrames || this.#listeners.size === 0) return;
    const period = 1000 / this.#framesPerSecond;
    const frame = this.#elapsedFrames();
    if (!this.#endless && frame * period >= this.animationDuration) return;
    const wait = Math.ceil((frame + 1) * period - this.#clock.time());
    this.#timer = setTimeout(() => this.#repaint(), wait);
  }
}
