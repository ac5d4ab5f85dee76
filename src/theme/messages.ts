import { meterMessages, type MeterMessages } from "../core/messages/meter.js";
import { modalMessages, type ModalMessages } from "../core/messages/modals.js";
import { onOffMessages, type OnOffMessages } from "../core/messages/onOff.js";
import { rangeMessages, type RangeMessages } from "../core/messages/range.js";
import { sliderMessages, type SliderMessages } from "../core/messages/slider.js";
import { spinBoxMessages, type SpinBoxMessages } from "../core/messages/spinBox.js";
import { spinnerMessages, type SpinnerMessages } from "../core/messages/spinner.js";

/** Every built-in label. Each widget has a file of its own, so that it brings no other widget's along. */
export type Messages = MeterMessages &
  ModalMessages &
  OnOffMessages &
  RangeMessages &
  SliderMessages &
  SpinBoxMessages &
  SpinnerMessages;

export const allMessages = (overrides?: Partial<Messages>): Required<Messages> => ({
  ...meterMessages,
  ...modalMessages,
  ...onOffMessages,
  ...rangeMessages,
  ...sliderMessages,
  ...spinBoxMessages,
  ...spinnerMessages,
  ...overrides,
});
