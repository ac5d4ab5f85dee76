/** The value of a `data-*` attribute that is either present or absent. */
export type Flag = "" | undefined;

export const flag = (isSet: boolean | undefined): Flag => (isSet ? "" : undefined);
