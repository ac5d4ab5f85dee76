import { cloneElement, type CSSProperties, type ReactElement, type SVGProps } from "react";
import { CapacityMeter } from "../../components/capacity-meter/CapacityMeter.js";
import { CapacityMeterStill } from "../../components/capacity-meter/StaticCapacityMeter.js";
import { Dial } from "../../components/dial/Dial.js";
import { DialStill } from "../../components/dial/StaticDial.js";
import { Gauge } from "../../components/gauge/Gauge.js";
import { GaugeStill } from "../../components/gauge/StaticGauge.js";
import { layProps } from "../../shared/applyDefaults.js";
import { numberFormat } from "../../core/numbers/locale.js";
import { Slider } from "../../components/slider/Slider.js";
import { SliderStill } from "../../components/slider/StaticSlider.js";
import { Spinner } from "../../components/spinner/Spinner.js";
import { SpinnerStill } from "../../components/spinner/StaticSpinner.js";
import type { ComponentDefaults } from "../../components/theme-provider/types.js";
import type { Theme } from "../../theme/theme.js";

type Still = (props: never) => ReactElement<SVGProps<SVGSVGElement>>;

/** A still, and the name under which a theme has defaults for its widget. */
interface NamedStill {
  draw: Still;
  name: keyof ComponentDefaults;
}

export interface WidgetProps {
  style?: CSSProperties;
  orientation?: string;
  disabled?: boolean;
}

/** As range.css has it. */
const DISABLED_OPACITY = 0.45;

/** By identity, which holds even where a client component is only a reference and cannot be called. */
export const stillOf = (component: unknown): NamedStill | undefined =>
  new Map<unknown, NamedStill>([
    [Dial, { draw: DialStill, name: "Dial" }],
    [Slider, { draw: SliderStill, name: "Slider" }],
    [CapacityMeter, { draw: CapacityMeterStill, name: "CapacityMeter" }],
    [Gauge, { draw: GaugeStill, name: "Gauge" }],
    [Spinner, { draw: SpinnerStill, name: "Spinner" }],
  ]).get(component);

/** A widget's picture, with what its root element and the stylesheet would have added. */
export function drawStill(
  { draw, name }: NamedStill,
  ownProps: WidgetProps,
  theme: Theme,
): ReactElement {
  const { locale, messages, defaults } = theme;
  const props = layProps(defaults?.[name] as WidgetProps | undefined, ownProps);
  const side = props.style?.[props.orientation === "vertical" ? "height" : "width"];
  const length = Number(String(side).replace(/px$/, "")) || undefined;
  const formatNumber = locale ? numberFormat(locale).format : undefined;
  const picture = draw({ ...props, length, formatNumber, messages } as never);
  return cloneElement(picture, {
    overflow: "visible",
    opacity: props.disabled ? DISABLED_OPACITY : undefined,
  });
}
