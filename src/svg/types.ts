/**
 * A URL, markup (a string that starts with `<`), bytes, a Blob or File, a Response or a stream.
 * A URL may end in `#view` or `#svgView(…)`.
 */
export type SvgSource =
  string | URL | ArrayBuffer | ArrayBufferView | Blob | Response | ReadableStream<Uint8Array>;

export interface SvgSize {
  width: number;
  height: number;
}

export interface SvgRect extends SvgSize {
  x: number;
  y: number;
}

export interface SvgLimits {
  /** The most bytes, after inflating and after entities are expanded. @default 20_000_000 */
  maxBytes: number;
  /** The deepest nesting of elements, through `use` too, and of CSS. @default 1024 */
  maxDepth: number;
  /** The most elements, after entities and `use` are expanded. @default 1_000_000 */
  maxElements: number;
  /**
   * The most elements that `use` adds, and the most CSS animations, beyond one for each character
   * of the file. @default 30_000
   */
  maxCopies: number;
}

export interface SvgOptions extends Partial<SvgLimits> {
  /** Skips sanitising and the limits, so the file's scripts run in your page. @default false */
  trusted?: boolean;
  /** Whether `animate`, `set` and the other SMIL elements take effect. @default true */
  smilAnimation?: boolean;
  /** Whether CSS animations take effect. @default true */
  cssAnimation?: boolean;
  /** As SVG Tiny 1.2: skips masks, filters, markers, symbols and patterns. @default false */
  tiny?: boolean;
}

export interface LoadSvgOptions extends SvgOptions {
  /** Cancels the load, which then rejects with the signal's reason, as `fetch` does. */
  signal?: AbortSignal;
}

/** Something that the sanitiser took out of a file. */
export interface SvgRemoval {
  kind: "element" | "attribute" | "css";
  /** The element's or attribute's name, or the start of the CSS. */
  name: string;
  /** The name of the element that held it. */
  from: string;
}

/** A name that a file offers as a key of `elements`. */
export interface SvgElementInfo {
  name: string;
  /** Where the name comes from: an `id`, draw.io's `data-cell-id`, or the name that the designer typed. */
  namedBy: "id" | "cell" | "label";
  /** The kind of element, such as "g" or "path". */
  tag: string;
  /** The words of its first label, or "". */
  text: string;
}

export interface SvgRenderOptions {
  /** Draws only this element. @default the whole document */
  elementId?: string;
  /** Where to draw, in the context's current coordinates. @default the whole canvas */
  bounds?: SvgRect;
}

export interface SvgViewOptions {
  /** Live SVG, or a bitmap that is drawn once and shared. @default "vector" */
  mode?: "vector" | "raster";
  /** How the picture fills a box of another shape, as CSS `object-fit`. @default "contain" */
  fit?: "contain" | "cover" | "fill";
  /** Shows only this element or symbol. @default the whole document */
  elementId?: string;
  /** The box that a raster is drawn to fit, in CSS pixels. @default the picture's own size */
  sourceSize?: Partial<SvgSize>;
}

/** A loaded SVG file, after Qt's QSvgRenderer. */
export interface SvgRenderer {
  /** The size that the file asks for, in CSS pixels. */
  readonly defaultSize: SvgSize;
  /** The part of the drawing that is shown, in user units. Set `undefined` to restore the file's. */
  get viewBox(): SvgRect;
  set viewBox(viewBox: SvgRect | undefined);
  /** Whether `render` stretches the picture to its bounds or centres it. @default "ignore" */
  aspectRatioMode: "ignore" | "keep";
  /** What the sanitiser took out. */
  readonly removed: readonly SvgRemoval[];

  /** Whether the file has SMIL or CSS animation. */
  readonly animated: boolean;
  /** In milliseconds. An endless animation counts for one round. */
  readonly animationDuration: number;
  /** How finely `currentFrame` counts; 0 when the file is static. @default 30 */
  framesPerSecond: number;
  /** The frame that `render` draws. It advances by itself while `animationEnabled`. */
  currentFrame: number;
  /** Whether time passes. @default true */
  animationEnabled: boolean;

  /** The names of the parts that are drawn, in the file's order. */
  elements(): SvgElementInfo[];
  /** Whether something drawable has this id: a shape, text, image, group, `use` or symbol. */
  elementExists(id: string): boolean;
  /** The element's bounds with its stroke and own transform, without its ancestors' transforms. */
  boundsOnElement(id: string): SvgRect;
  /** The product of the transforms of the element's ancestors. */
  transformForElement(id: string): DOMMatrix;

  /** Draws the current frame. The canvas stays readable. */
  render(
    context: CanvasRenderingContext2D | OffscreenCanvasRenderingContext2D,
    options?: SvgRenderOptions,
  ): Promise<void>;
  /**
   * Shows the drawing inside `container`, where it follows `viewBox` and the animation's state,
   * until `signal` aborts. Resolves once it shows.
   */
  mount(container: HTMLElement, options?: SvgViewOptions & { signal?: AbortSignal }): Promise<void>;
  /** Calls `listener` for each new frame and each change of view. Returns a way to stop. */
  onRepaintNeeded(listener: () => void): () => void;
  /** Stops the clock and removes whatever is mounted. Measuring and drawing then throw. */
  dispose(): void;
}
