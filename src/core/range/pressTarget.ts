const closest = (target: EventTarget, selector: string) => (target as Element).closest?.(selector);

/** The value of the scale's label that an event is on, if it is on one. */
export function labelledValue(target: EventTarget): number | undefined {
  const value = closest(target, "[data-scale-value]")?.getAttribute("data-scale-value");
  return value ? Number(value) : undefined;
}

export const isOnEditableReadout = (target: EventTarget): boolean =>
  !!closest(target, "[data-editable]");
