import { validationMessages, type ValidationMessages } from "./validation.js";

export interface SpinBoxMessages extends ValidationMessages {
  /** Names the button that steps up. */
  increase: string;
  /** Names the button that steps down. */
  decrease: string;
}

export const spinBoxMessages: Required<SpinBoxMessages> = {
  increase: "Increase",
  decrease: "Decrease",
  ...validationMessages,
};
