import { SvgError, type SvgErrorCode } from "./errors.js";
import type { SvgLimits, SvgOptions } from "./types.js";

const DEFAULTS: SvgLimits = {
  maxBytes: 20_000_000,
  maxDepth: 1024,
  maxElements: 1_000_000,
  maxCopies: 30_000,
};

const VALIDATION_ERRORS: Record<keyof SvgLimits, [code: SvgErrorCode, unit: string]> = {
  maxBytes: ["too-large", "bytes"],
  maxDepth: ["too-deep", "levels of nesting"],
  maxElements: ["too-many-elements", "elements"],
  maxCopies: [
    "too-many-elements",
    "copied elements or animations, beyond one for each of its characters",
  ],
};

export function resolveLimits(options: SvgOptions): SvgLimits {
  const limits = { ...DEFAULTS };
  for (const name of Object.keys(limits) as (keyof SvgLimits)[]) {
    const limit = options.trusted ? Infinity : (options[name] ?? limits[name]);
    // NaN compares false with everything, and so would switch the limit off.
    if (!(limit > 0)) {
      throw new SvgError("invalid-argument", `\`${name}\` must be above 0, but is ${limit}.`);
    }
    limits[name] = limit;
  }
  return limits;
}

export function checkLimit(limits: SvgLimits, name: keyof SvgLimits, amount: number): void {
  if (amount <= limits[name]) return;
  const [code, unit] = VALIDATION_ERRORS[name];
  throw new SvgError(code, `The file comes to more than ${limits[name]} ${unit} (\`${name}\`).`);
}
