import { cloneElement, type CSSProperties, type ReactElement, type SVGProps } from "react";
import { CapacityMeter } from "../../components/capacity-meter/CapacityMeter.js";
import { StaticCapacityMeter } from "../../components/capacity-meter/StaticCapacityMeter.js";
import { CAPACITY_METER_OPTIONS } from "../../components/capacity-meter/types.js";
import { Dial } from "../../components/dial/Dial.js";
import { StaticDial } from "../../components/dial/StaticDial.js";
import { DIAL_OPTIONS } from "../../components/dial/types.js";
import { Gauge } from "../../components/gauge/Gauge.js";
import { StaticGauge } from "../../components/gauge/StaticGauge.js";
import { GAUGE_OPTIONS } from "../../components/gauge/types.js";
import { Indicator } from "../../components/indicator/Indicator.js";
import { INDICATOR_OPTIONS } from "../../components/indicator/state.js";
import { StaticIndicator } from "../../components/indicator/StaticIndicator.js";
import { Readout } from "../../components/readout/Readout.js";
import { StaticReadout } from "../../components/readout/StaticReadout.js";
import { READOUT_OPTIONS } from "../../components/readout/types.js";
import { Slider } from "../../components/slider/Slider.js";
import { StaticSlider } from "../../components/slider/StaticSlider.js";
import { SLIDER_OPTIONS } from "../../components/slider/types.js";
import { Spinner } from "../../components/spinner/Spinner.js";
import { StaticSpinner } from "../../components/spinner/StaticSpinner.js";
import { SWITCH_OPTIONS } from "../../components/switch/state.js";
import { StaticSwitch } from "../../components/switch/StaticSwitch.js";
import { Switch } from "../../components/switch/Switch.js";
import type { ComponentDefaults, Theme } from "../../components/theme-provider/types.js";
import { numberFormat } from "../../core/numbers/locale.js";
import { applyDefaults } from "../../shared/applyDefaults.js";
import { checkProps, partsType, stringType, type PropType } from "../../shared/propTypes.js";

type DrawStatic = (props: never) => ReactElement<SVGProps<SVGSVGElement>>;

/** A widget's static form, and the name under which a theme has defaults for it. */
interface StaticWidget {
  draw: DrawStatic;
  name: keyof ComponentDefaults;
  types?: Record<string, PropType>;
}

export interface WidgetProps {
  style?: CSSProperties;
  orientation?: string;
  disabled?: boolean;
}

const LOOK_TYPES = { color: stringType, overflowColor: stringType, parts: partsType };

/** The same as in range.css. */
const DISABLED_OPACITY = 0.45;

/** Looks a widget up by identity, since on a server a client component may be only a reference. */
export const staticWidgetOf = (component: unknown): StaticWidget | undefined =>
  new Map<unknown, StaticWidget>([
    [Dial, { draw: StaticDial, name: "Dial", types: DIAL_OPTIONS }],
    [Slider, { draw: StaticSlider, name: "Slider", types: SLIDER_OPTIONS }],
    [
      CapacityMeter,
      { draw: StaticCapacityMeter, name: "CapacityMeter", types: CAPACITY_METER_OPTIONS },
    ],
    [Gauge, { draw: StaticGauge, name: "Gauge", types: GAUGE_OPTIONS }],
    [Readout, { draw: StaticReadout, name: "Readout", types: READOUT_OPTIONS }],
    [Switch, { draw: StaticSwitch, name: "Switch", types: SWITCH_OPTIONS }],
    [Indicator, { draw: StaticIndicator, name: "Indicator", types: INDICATOR_OPTIONS }],
    [Spinner, { draw: StaticSpinner, name: "Spinner" }],
  ]).get(component);

/** A widget's picture, with what its root element and the stylesheet would have added. */
export function renderStaticWidget(
  { draw, name, types }: StaticWidget,
  ownProps: WidgetProps,
  theme: Theme,
): ReactElement {
  const { locale, messages, defaults, tokens } = theme;
  const check = (given: object) => checkProps<WidgetProps>(given, { ...LOOK_TYPES, ...types });
  const props = applyDefaults(check(defaults?.[name] ?? {}), check(ownProps));
  const side = props.style?.[props.orientation === "vertical" ? "height" : "width"];
  const length = Number(String(side).replace(/px$/, "")) || undefined;
  const formatNumber = locale ? numberFormat(locale).format : undefined;
  const picture = draw({ ...props, length, formatNumber, messages, tokens } as never);
  return cloneElement(picture, {
    overflow: "visible",
    opacity: props.disabled ? DISABLED_OPACITY : undefined,
  });
}
