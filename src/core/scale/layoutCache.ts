import { isEqual } from "../../shared/isEqual.js";
import { safeCall } from "../../shared/safeCall.js";
import type { FormatNumber } from "../numbers/formatQuantity.js";

interface Labelled {
  labels: readonly { text: string }[];
  endsUnder?: readonly { text: string }[];
  readoutSamples: readonly string[];
}

/**
 * Makes a function that computes a widget's static layout, and reuses it until one of the options in
 * `names` or one of the `inputs` changes.
 *
 * A `format` that is written inline is a new function in every render, and may or may not give new
 * text. So the cache asks it again for the texts that the layout shows, and compares those.
 */
export function createLayoutCache<
  Options extends { format?: FormatNumber },
  Inputs extends unknown[],
  Layout extends Labelled,
>(names: object, compute: (options: Options, ...inputs: Inputs) => Layout) {
  let last: { options: Options; inputs: Inputs; layout: Layout } | undefined;
  let texts: [value: number, text: string | undefined][] = [];

  function hasSameOptions(a: Options, b: Options): boolean {
    for (const name in names) {
      const key = name as keyof Options;
      if (key !== "format" && !isEqual(a[key], b[key])) return false;
    }
    if (a.format === b.format) return true;
    if (!a.format || !b.format) return false;
    return texts.every(([value, text]) => safeCall(b.format, value) === text);
  }

  function computeAndRecord(options: Options, inputs: Inputs): Layout {
    const { format } = options;
    if (!format) return compute(options, ...inputs);
    const calls = new Map<number, string | undefined>();
    const recordingFormat = (value: number) => calls.set(value, safeCall(format, value)).get(value);
    const layout = compute({ ...options, format: recordingFormat }, ...inputs);
    const { labels, endsUnder = [], readoutSamples } = layout;
    const shown = [...labels, ...endsUnder].map((label) => label.text).concat(readoutSamples);
    // With hardly any labels, the ones that did not fit matter too, since new text might fit.
    texts = [...calls].filter(
      ([, text]) => labels.length < 2 || !text || shown.includes(`${text}`),
    );
    return layout;
  }

  return (options: Options, ...inputs: Inputs): Layout => {
    const layout =
      last && isEqual(last.inputs, inputs) && hasSameOptions(last.options, options)
        ? last.layout
        : computeAndRecord(options, inputs);
    last = { options, inputs, layout };
    return layout;
  };
}
