import type { AriaAttributes } from "react";
import { LABELLING_OPTIONS, type LabellingOptions } from "../../core/labelling/options.js";
import type { MeterStatus } from "../../core/meter/measurement.js";
import { zonesType } from "../../core/meter/options.js";
import type { MeterOptions, MeterZone } from "../../core/meter/types.js";
import { UNIT_OPTIONS, type UnitOptions } from "../../core/numbers/notation.js";
import type { Flag } from "../../shared/flag.js";
import type { LiveValue } from "../../shared/liveValue.js";
import type { HtmlPartProps, Part, SvgPartProps } from "../../shared/parts.js";
import { booleanType, functionType, nullableType, type PropTypes } from "../../shared/propTypes.js";

export interface ReadoutOptions
  extends
    UnitOptions,
    Omit<LabellingOptions, "aria-invalid">,
    Pick<MeterOptions, "stale" | "format"> {
  /**
   * The number to show. `null` or NaN is no data. A framer-motion `MotionValue` causes no render.
   * @default no data
   */
  value?: number | null | LiveValue<number> | LiveValue<number | null>;
  /**
   * Thresholds above which the readout is marked with a colour, and with a label if the zone has one.
   * @default none
   */
  zones?: readonly MeterZone[];
}

export const READOUT_OPTIONS: PropTypes<ReadoutOptions> = {
  ...LABELLING_OPTIONS,
  ...UNIT_OPTIONS,
  value: nullableType,
  zones: zonesType,
  stale: booleanType,
  format: functionType,
};

/** What a readout's parts are drawn from. */
export interface ReadoutState {
  /** The value that is shown, which is the last one while `stale`; or `null` for no data. */
  value: number | null;
  stale: boolean;
  /** The formatted value, or a dash when there is no data. */
  text: string;
  /** Texts of which the widest sets the readout's width, so that it does not change with the value. */
  readoutSamples: string[];
  /** The zone that the value is in. */
  zone: MeterZone | undefined;
  /** The zone's label or the word for stale, if there could be either. */
  status: MeterStatus | undefined;
  /** The words for no data while there is none, to be spoken in place of the dash. */
  noDataText: string;
}

export interface ReadoutControl extends ReadoutState {
  rootProps: AriaAttributes & {
    role: "group";
    id?: string;
    "data-no-data": Flag;
    "data-stale": Flag;
  };
  /** For the element that shows `label`. One that is not plain text names the readout through these. */
  labelProps: { id?: string };
}

export interface ReadoutParts {
  label?: Part<HtmlPartProps, ReadoutState>;
  /** The number and its unit. */
  value?: Part<HtmlPartProps, ReadoutState>;
  /** The bar under the number, in the colour of its zone. It is there only with `zones`. */
  zone?: Part<SvgPartProps, ReadoutState>;
  /** The zone's label or the word for stale. */
  status?: Part<HtmlPartProps, ReadoutState>;
}
