import { invalidText, type RefusalMessages } from "./validation.js";

export interface SpinBoxMessages extends RefusalMessages {
  /** Names the button that steps up. */
  increase: string;
  /** Names the button that steps down. */
  decrease: string;
}

export const spinBoxMessages: SpinBoxMessages = {
  increase: "Increase",
  decrease: "Decrease",
  invalidText,
};
