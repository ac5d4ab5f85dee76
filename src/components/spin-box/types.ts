import type {
  ButtonHTMLAttributes,
  FocusEvent,
  HTMLAttributes,
  InputHTMLAttributes,
  LabelHTMLAttributes,
} from "react";
import type { LabellingOptions } from "../../core/labelling/options.js";
import type { InvalidTextReason } from "../../core/messages/validation.js";
import type { UnitOptions } from "../../core/numbers/notation.js";
import type { ValueOptions } from "../../core/value/types.js";
import type { Flag } from "../../shared/flag.js";

/** The values that a spin box can take, and how it steps through them. */
export interface SpinRangeOptions extends UnitOptions {
  /**
   * The least value. It may be `-Infinity`.
   * @default 0
   */
  min?: number;
  /**
   * The greatest value. It may be `Infinity`.
   * @default 99; with decimals, 99.99
   */
  max?: number;
  /**
   * The number of decimal places, up to 323, to which the value, `min` and `max` are rounded.
   * @default 2 for DoubleSpinBox, or what `formatOptions` asks for; for the hook, integers only;
   * with `unit`, no limit but `significantDigits`
   */
  decimals?: number;
  /**
   * How far an arrow key, a button or a wheel notch moves, in units of the value.
   * @default 1
   */
  step?: number;
  /**
   * How far PageUp and PageDown move, in units of the value.
   * @default ten steps
   */
  pageStep?: number;
  /**
   * "adaptive" ignores `step`, and moves by one power of ten below the value: 1100 to 1200. With
   * "digit", the keys and the wheel step the digit before the caret.
   * @default "default"
   */
  stepType?: "default" | "adaptive" | "digit";
  /**
   * A step that overshoots stops at the end, and the next goes to the other end.
   * @default false
   */
  wrapping?: boolean;
  /**
   * Replaces stepping: gives the value that lies `steps` (negative for down) from `value`.
   * @default none
   */
  stepBy?: (value: number, steps: number) => number;
}

/** How a spin box writes its value and reads it back. */
export interface SpinTextOptions {
  /**
   * Text before the number.
   * @default ""
   */
  prefix?: string;
  /**
   * Text after the number.
   * @default ""
   */
  suffix?: string;
  /**
   * Replaces the whole text at `min`, and can be typed.
   * @default none
   */
  specialValueText?: string;
  /**
   * The base, from 2 to 36, in which integers are written and read.
   * @default 10
   */
  base?: number;
  /**
   * The BCP 47 language tag in which numbers are written and read.
   * @default the theme's locale, else the browser's
   */
  locale?: string;
  /**
   * Writes group separators. They are read either way.
   * @default false
   */
  useGrouping?: boolean;
  /**
   * Intl options for a currency, a percentage or a unit. Those that would hide digits or the sign,
   * such as a compact `notation`, are ignored.
   * @default none
   */
  formatOptions?: Intl.NumberFormatOptions;
  /**
   * Makes an empty field the value `null`.
   * @default false
   */
  allowEmpty?: boolean;
  /**
   * What becomes of a typed number outside the range: it is limited to the nearer end, with a
   * message, or it is refused and the previous value stays.
   * @default "nearest"
   */
  correction?: "nearest" | "previous";
  /**
   * Replaces the formatting of a value. The prefix and suffix are added to it.
   * @default the number
   */
  textFromValue?: (value: number) => string;
  /**
   * Replaces the parsing of text, given without prefix and suffix. NaN or `null` refuses it.
   * @default reads numbers and arithmetic
   */
  valueFromText?: (text: string) => number | null | undefined;
  /**
   * Judges text, given without prefix and suffix. An edit that makes it "invalid" is undone;
   * "intermediate" text may be typed, but is not a value.
   * @default any text may be typed
   */
  validate?: (text: string) => "acceptable" | "intermediate" | "invalid";
  /**
   * Corrects text that is committed but not acceptable, given without prefix and suffix.
   * @default none
   */
  fixup?: (text: string) => string;
}

export type SpinValue<Empty extends boolean> = Empty extends true ? number | null : number;

export interface SpinBoxOptions<Empty extends boolean = false>
  extends ValueOptions<SpinValue<Empty>>, SpinRangeOptions, SpinTextOptions, LabellingOptions {
  /**
   * The input's id.
   * @default a generated one
   */
  id?: string;
  /**
   * Makes an empty field the value `null`, which is then also the first value.
   * @default false
   */
  allowEmpty?: Empty;
  /**
   * An empty field keeps its form from being submitted.
   * @default false
   */
  required?: boolean;
  /**
   * Reports each acceptable value while the user types, and not only on Enter or blur.
   * @default true; false with `unit`, since "5 mV" is 5 V until its m is typed
   */
  keyboardTracking?: boolean;
  /**
   * A held button repeats faster and faster.
   * @default false
   */
  accelerated?: boolean;
  /**
   * Called with the whole text, prefix and suffix included, whenever it has changed.
   * @default none
   */
  onTextChange?: (text: string) => void;
  /**
   * Called when committed text is refused.
   * @default none
   */
  onInvalidText?: (text: string, reason: InvalidTextReason) => void;
}

export interface SpinBoxControl<Empty extends boolean = false> {
  value: SpinValue<Empty>;
  /** The field's whole text. */
  text: string;
  /** The text without prefix, suffix and outer spaces. */
  cleanText: string;
  /** The texts that the field should always have space for: those of its ends if they are short, and that of a wider value. */
  widestTexts: string[];
  /** Why the last text was refused, until the next edit or a new value. */
  invalidReason: InvalidTextReason | undefined;
  /** True also inside a disabled fieldset. */
  disabled: boolean;
  /** For the element around all the others. Focusing it focuses the input. */
  rootProps: {
    ref: (element: Element | null) => void;
    tabIndex: number | undefined;
    onFocus(event: FocusEvent): void;
    "data-disabled": Flag;
    "data-readonly": Flag;
    "data-invalid": Flag;
    "data-pending"?: Flag;
  };
  /** For a `<label>`, which scrubs the value when dragged. */
  labelProps: LabelHTMLAttributes<HTMLLabelElement>;
  inputProps: InputHTMLAttributes<HTMLInputElement>;
  increaseProps: ButtonHTMLAttributes<HTMLButtonElement>;
  decreaseProps: ButtonHTMLAttributes<HTMLButtonElement>;
  /** For an element that says why text was refused or limited, while it is so. In a `Field`, that does. */
  errorProps: HTMLAttributes<HTMLElement> | undefined;
  /** Props for the `<input>` element that submits the value. Empty without a `name`. */
  hiddenInputs: InputHTMLAttributes<HTMLInputElement>[];
  setValue(value: SpinValue<Empty>): void;
  stepBy(steps: number): void;
  pageBy(pages: number): void;
  toMin(): void;
  toMax(): void;
}
