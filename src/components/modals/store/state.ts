import { clamp, numberProp } from "../../../shared/numbers.js";
import { HAS_ENV, warnOnce } from "../../../shared/warn.js";
import { toCurve } from "./easing.js";
import { toRenderable } from "./notice.js";
import { checkIcon } from "./optionTypes.js";
import type { ModalPlacement, ModalPosition } from "./positions.js";
import type {
  InternalOptions,
  ModalDefaults,
  ModalHandle,
  ModalOptions,
  ModalState,
} from "./types.js";

const DEFAULT_POSITION = "top-right";

/** A time in milliseconds, which may be 0 but not negative. */
const timeProp = (name: string, value: number | undefined, fallback: number) =>
  value === 0 ? 0 : numberProp(name, value, fallback, 0);

function resolveProgress(
  progress: ModalOptions["progress"],
): Pick<ModalState, "progress" | "indeterminate"> {
  if (progress === "indeterminate") return { progress: undefined, indeterminate: true };
  if (progress === undefined || progress === null) return { progress: undefined };
  return { progress: clamp(numberProp("progress", progress, 0), 0, 100) };
}

/**
 * Merges changes into a modal's options. A new kind ends the loading state, unless the changes set
 * it.
 */
export function mergeChanges(
  options: InternalOptions,
  changes: InternalOptions = {},
): InternalOptions {
  const kept = { ...options };
  if (changes.kind !== undefined && changes.kind !== options.kind) {
    delete kept.loading;
    if (kept.progress === "indeterminate") delete kept.progress;
  }
  return { ...kept, ...changes, id: options.id };
}

/** Applies the defaults for what a card shows, and replaces bad values. */
export function resolveCard({ provisionalKind, progress, ...options }: InternalOptions) {
  return {
    ...options,
    ...resolveProgress(progress),
    kind: options.kind ?? provisionalKind ?? "custom",
    title: toRenderable(options.title),
    description: toRenderable(options.description),
    icon: checkIcon("icon", options),
    closeIcon: checkIcon("closeIcon", options),
    closable: options.closable ?? true,
  };
}

/** Applies the defaults for a modal's options, and replaces bad values. */
export function resolveState(
  options: InternalOptions,
  handle: ModalHandle,
  defaults: ModalDefaults,
  placements: ReadonlyMap<ModalPosition, ModalPlacement>,
): ModalState {
  const card = resolveCard(options);
  const { blocking, loading, indeterminate, progress = 100 } = card;
  const isWorking = loading || indeterminate || progress < 100;
  const duration = options.duration ?? (isWorking ? 0 : defaults.duration);
  const position =
    options.position ?? (blocking ? "center-center" : (defaults.position ?? DEFAULT_POSITION));
  if (HAS_ENV && process.env.NODE_ENV !== "production" && !placements.has(position)) {
    warnOnce(`\`position\` "${position}" is neither built in nor registered.`);
  }
  return {
    ...card,
    handle,
    duration: blocking || duration === Infinity ? 0 : timeProp("duration", duration, 5000),
    animationDuration: timeProp("animationDuration", options.animationDuration, 500),
    easing: toCurve(options.easing ?? defaults.easing),
    position: placements.has(position) ? position : DEFAULT_POSITION,
    closing: false,
  };
}
