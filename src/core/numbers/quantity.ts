// The public functions, which write and read a value as the widgets do.

import { fromNumericString } from "../../shared/numbers.js";
import type { InvalidTextReason } from "../messages/validation.js";
import { numberFormat, SERVER_LOCALE } from "./locale.js";
import type { UnitOptions } from "./notation.js";
import { separatorsOf } from "./parseNumber.js";
import { readoutFormat } from "./readoutFormat.js";
import { parseTypedText } from "./typedQuantity.js";

export interface QuantityOptions extends UnitOptions {
  /**
   * The BCP 47 language tag in which the number is written and read.
   * @default "en-US", so that a server and a browser agree
   */
  locale?: string;
}

/** The value that a text stands for, or the reason why it has none. */
export type ParsedQuantity =
  { value: number; reason?: undefined } | { value?: undefined; reason: InvalidTextReason };

/**
 * Writes a value as a Readout does: 12500 with the unit "Hz" gives "12.5 kHz". A missing value or
 * NaN gives a dash.
 */
export function formatQuantity(
  value: number | null | undefined,
  options?: QuantityOptions,
): string {
  const number = fromNumericString("value", value);
  if (typeof number !== "number" || isNaN(number)) return "–";
  const { format } = numberFormat(options?.locale ?? SERVER_LOCALE);
  return readoutFormat(options ?? {}, format)(number);
}

/**
 * Reads text as a field does: "4k7" with the unit "Ω" gives `{ value: 4700 }`. The value is in the
 * unit, and is not rounded. Text that is not one clear number gives `{ reason }`.
 */
export function parseQuantity(text: string, options?: QuantityOptions): ParsedQuantity {
  const formatter = numberFormat(options?.locale ?? SERVER_LOCALE, { maximumFractionDigits: 1 });
  const parsed = parseTypedText(String(text ?? ""), options ?? {}, separatorsOf(formatter));
  if (typeof parsed === "string") return { reason: parsed };
  // Adding 0 turns -0 into 0.
  return Number.isFinite(parsed) ? { value: parsed + 0 } : { reason: "not-finite" };
}
