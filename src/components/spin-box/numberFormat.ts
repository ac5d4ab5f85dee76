import { formatInNotation } from "../../core/numbers/formatQuantity.js";
import { numberFormat, SERVER_LOCALE } from "../../core/numbers/locale.js";
import { MAX_SHOWN_DECIMALS, resolveFixedDecimals } from "../../core/numbers/notation.js";
import { separatorsOf, type Separators } from "../../core/numbers/parseNumber.js";
import { HAS_ENV, warnOnce } from "../../shared/warn.js";
import { round, roundTo, type SpinRange } from "./spinRange.js";
import type { SpinTextOptions } from "./types.js";

type Model = SpinRange & SpinTextOptions & { locale: string; base: number };

/** No double has more digits. A value is rounded before it is written, so none is hidden. */
const ALL_DIGITS = 17;

export const isPercent = (model: Model): boolean => model.formatOptions?.style === "percent";

/** The formatter for a value with no `unit`. */
export function formatter(model: Model, overrides?: Intl.NumberFormatOptions): Intl.NumberFormat {
  const { formatOptions, decimals, useGrouping, notation } = model;
  const ofValue = Math.max(0, isPercent(model) ? decimals - 2 : decimals);
  const shown = notation.decimals ?? Math.min(MAX_SHOWN_DECIMALS, ofValue);
  // These are the options that leave the text readable as the same value.
  const {
    style,
    currency,
    currencyDisplay,
    currencySign,
    numberingSystem,
    unit,
    unitDisplay,
    signDisplay,
    minimumIntegerDigits,
    minimumFractionDigits = shown,
  } = formatOptions ?? {};
  return numberFormat(model.locale, {
    style,
    currency,
    currencyDisplay,
    currencySign,
    numberingSystem,
    unit,
    unitDisplay,
    signDisplay: signDisplay === "never" ? "auto" : signDisplay,
    minimumIntegerDigits,
    minimumFractionDigits: notation.decimals ?? Math.min(shown, minimumFractionDigits),
    maximumFractionDigits: shown,
    useGrouping: useGrouping ? undefined : (formatOptions?.useGrouping ?? false),
    ...overrides,
  });
}

export const separatorsFor = (model: Model): Separators =>
  separatorsOf(
    formatter(model, { useGrouping: true, minimumFractionDigits: 1, maximumFractionDigits: 1 }),
  );

function warnOfIgnoredOptions({ formatOptions, unit }: Model) {
  const { notation = "standard", currencySign = "standard" } = formatOptions ?? {};
  if (notation !== "standard") {
    warnOnce(
      `\`formatOptions.notation\` "${notation}" is ignored, because a spin box shows every digit ` +
        "of its value. Use `unit` for SI prefixes, or `textFromValue` and `valueFromText`.",
    );
  }
  if (unit !== undefined && currencySign !== "standard") {
    warnOnce("`formatOptions.currencySign` is ignored in a spin box that has a `unit`.");
  }
}

/** A value's text, without the spin box's own prefix and suffix. */
export function formatSpinNumber(model: Model, value: number): string {
  if (HAS_ENV && process.env.NODE_ENV !== "production") warnOfIgnoredOptions(model);
  if (model.unit !== undefined) {
    const { format } = numberFormat(model.locale, {
      useGrouping: model.useGrouping ? undefined : false,
      numberingSystem: model.formatOptions?.numberingSystem,
      maximumFractionDigits: MAX_SHOWN_DECIMALS,
    });
    return formatInNotation(round(model, value), model.notation, ALL_DIGITS, format);
  }
  if (model.base !== 10) return value.toString(model.base);
  if (Math.abs(value) < 1e18 && roundTo(value, MAX_SHOWN_DECIMALS) === value) {
    return formatter(model).format(value);
  }
  // In full, the text would run to hundreds of digits.
  return value
    .toExponential()
    .replace(".", separatorsFor(model).decimal ?? ".")
    .replace(/e(.*)/, (_, exponent) =>
      isPercent(model) ? `e${Number(exponent) + 2}%` : `e${Number(exponent)}`,
    );
}

/** The decimals that `fixedDecimals` or a format asks for, such as none for yen; else 2. */
export function defaultDecimals(
  options: Intl.NumberFormatOptions = {},
  fixedDecimals?: number,
): number {
  const ofFormat = options.currency
    ? numberFormat(SERVER_LOCALE, options).resolvedOptions().maximumFractionDigits
    : options.maximumFractionDigits;
  const asked = resolveFixedDecimals({ fixedDecimals }) ?? ofFormat;
  return options.style === "percent" ? (asked ?? 0) + 2 : (asked ?? 2);
}
