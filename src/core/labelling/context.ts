"use client";

import { createContext } from "react";

export interface LabelSpace {
  samples: string;
  width: number | undefined;
}

/** What a `Field` tells the control inside it. */
export interface FieldContextValue {
  /** The id that the label is for. A control with no id of its own takes it. */
  controlId: string;
  labelId: string | undefined;
  /** The ids of the error and the description, of those that are shown. */
  describedBy: string | undefined;
  invalid: boolean;
  required: boolean;
  /** Shows why the control refused or changed some text, in the error's place. */
  setControlMessage(message: { text: string; isError: boolean } | undefined): void;
  /** Keeps the end of the label free for a readout as wide as `samples`, over a control `width` px wide. */
  reserveLabelSpace(space: LabelSpace | undefined): void;
}

export const FieldContext = /* @__PURE__ */ createContext<FieldContextValue | undefined>(undefined);
