/** Safari ends a composition before the Enter that confirms it, which then has the code 229. */
export const isComposing = (event: KeyboardEvent): boolean =>
  event.isComposing || event.keyCode === 229;

/** A text input joins pasted lines, which would read two cells as one number. */
export const hasSeveralLines = (pasted: string): boolean => /[\r\n]/.test(pasted.trim());
