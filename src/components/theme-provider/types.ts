import type { RangeValue } from "../../core/range/controlTypes.js";
import type { ThemeSettings } from "../../theme/theme.js";
import type { CapacityMeterProps } from "../capacity-meter/CapacityMeter.js";
import type { DialProps } from "../dial/Dial.js";
import type { FieldProps } from "../field/Field.js";
import type { GaugeProps } from "../gauge/Gauge.js";
import type { IndicatorProps } from "../indicator/Indicator.js";
import type { ModalProps } from "../modals/view/Modal.js";
import type { ModalHostProps } from "../modals/view/ModalHost.js";
import type { ReadoutProps } from "../readout/Readout.js";
import type { SliderProps } from "../slider/Slider.js";
import type { DoubleSpinBoxProps, SpinBoxProps } from "../spin-box/SpinBox.js";
import type { SpinnerProps } from "../spinner/Spinner.js";
import type { SvgImageProps } from "../svg-image/types.js";
import type { SwitchProps } from "../switch/Switch.js";

/** Props for every instance of a component in a subtree, by the component's name. */
export interface ComponentDefaults {
  Dial?: Partial<DialProps>;
  Slider?: Partial<SliderProps<RangeValue>>;
  SpinBox?: Partial<SpinBoxProps<boolean>>;
  DoubleSpinBox?: Partial<DoubleSpinBoxProps<boolean>>;
  Switch?: Partial<SwitchProps>;
  CapacityMeter?: Partial<CapacityMeterProps>;
  Gauge?: Partial<GaugeProps>;
  Indicator?: Partial<IndicatorProps>;
  Readout?: Partial<ReadoutProps>;
  Field?: Partial<FieldProps>;
  Spinner?: Partial<SpinnerProps>;
  Modal?: Partial<ModalProps>;
  ModalHost?: Partial<ModalHostProps>;
  SvgImage?: Partial<SvgImageProps>;
}

/** What a subtree changes. Whatever is left out comes from the provider above, or the page. */
export interface Theme extends ThemeSettings {
  /**
   * Props for every instance of a component. An instance's own win; class names, styles and `parts`
   * add up.
   * @default none
   */
  defaults?: ComponentDefaults;
}
