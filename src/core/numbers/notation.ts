import { clamp, numberProp } from "../../shared/numbers.js";
import { booleanType, numberType, stringType, type PropTypes } from "../../shared/propTypes.js";
import { HAS_ENV, warnOnce } from "../../shared/warn.js";
import { MAX_DIGITS } from "./decimals.js";
import { normalizePrefix, powerOfAny, takesPrefix } from "./units.js";

export interface UnitOptions {
  /**
   * The symbol of the base unit, such as "Hz". The value, `min`, `max` and `step` stay in it. If the
   * unit takes SI prefixes, the text has one: 12500 is "12.5 kHz".
   * @default none
   */
  unit?: string;
  /**
   * With `unit`, the most digits that the text has, from 1 to 15.
   * @default 6 in a spin box and 4 elsewhere, or more if the step or the range needs them
   */
  significantDigits?: number;
  /**
   * With `unit`, whether the text takes an SI prefix. Levels, percentages, degrees and units that
   * already have a prefix never do.
   * @default true for units that are known to take one, such as V, Hz and bar
   */
  siPrefix?: boolean;
  /**
   * Shows exactly this many decimals, from 0 to 20, in place of `significantDigits`: "5.000 V". It
   * works without a `unit` too.
   * @default none
   */
  fixedDecimals?: number;
  /**
   * With `unit`, the one prefix that the text always has, such as "M", or "" for none. A number that
   * is typed without a unit is then in that prefix.
   * @default the prefix that suits each value
   */
  fixedPrefix?: string;
}

export const UNIT_OPTIONS: PropTypes<UnitOptions> = {
  unit: stringType,
  significantDigits: numberType,
  siPrefix: booleanType,
  fixedDecimals: numberType,
  fixedPrefix: stringType,
};

/** Intl writes no more decimals than this on every engine. */
export const MAX_SHOWN_DECIMALS = 20;

/** The unit options, made valid. */
export interface Notation {
  unit: string;
  /** The prefix of every value, which is "" for none. Undefined if each value gets its own. */
  prefix: string | undefined;
  /** The power of ten of `prefix`. */
  power: number;
  decimals: number | undefined;
}

export function resolveDigits<Fallback extends number | undefined>(
  { significantDigits }: UnitOptions,
  fallback: Fallback,
): number | Fallback {
  const digits = numberProp("significantDigits", significantDigits ?? undefined, undefined, 0);
  return digits === undefined ? fallback : clamp(Math.round(digits), 1, MAX_DIGITS);
}

export function resolveFixedDecimals({ fixedDecimals }: UnitOptions): number | undefined {
  const decimals = numberProp("fixedDecimals", fixedDecimals ?? undefined, undefined, -1);
  return decimals === undefined ? undefined : clamp(Math.trunc(decimals), 0, MAX_SHOWN_DECIMALS);
}

/** The `fixedPrefix` prop in its proper spelling, if the unit can have it. */
export function resolveFixedPrefix({ unit, fixedPrefix }: UnitOptions): string | undefined {
  if (fixedPrefix == null || fixedPrefix === "") return fixedPrefix ?? undefined;
  const isPrefix = typeof fixedPrefix === "string" && powerOfAny(fixedPrefix) !== undefined;
  if (isPrefix && unit != null && takesPrefix(unit, true)) return normalizePrefix(fixedPrefix);
  if (HAS_ENV && process.env.NODE_ENV !== "production") {
    warnOnce(
      isPrefix
        ? `\`fixedPrefix\` needs a \`unit\` that can take a prefix, but the unit is ${unit}.`
        : `\`fixedPrefix\` must be an SI prefix such as "k", or "", but is ${String(fixedPrefix)}.`,
    );
  }
  return undefined;
}

export function resolveNotation(options: UnitOptions): Notation {
  const { unit, siPrefix } = options;
  const isAutomatic = unit != null && siPrefix !== false && takesPrefix(unit, siPrefix === true);
  const prefix = resolveFixedPrefix(options) ?? (isAutomatic ? undefined : "");
  return {
    unit: unit ?? "",
    prefix,
    power: prefix ? (powerOfAny(prefix) ?? 0) : 0,
    decimals: resolveFixedDecimals(options),
  };
}
