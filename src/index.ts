export {
  ThemeProvider,
  type ThemeProviderProps,
} from "./components/theme-provider/ThemeProvider.js";
export { useTheme, type ResolvedTheme } from "./theme/useTheme.js";
export { createTheme } from "./components/theme-provider/createTheme.js";
export type { ThemeMode } from "./theme/theme.js";
export type { ThemeTokens } from "./theme/tokens.js";
export type { ComponentDefaults, Theme } from "./components/theme-provider/types.js";
export type { HtmlPartProps, Part, SvgPartProps } from "./shared/parts.js";
export type { Messages } from "./theme/messages.js";

export { Field, type FieldParts, type FieldProps } from "./components/field/Field.js";

export { useRangeControl } from "./core/range/useRangeControl.js";
export type { RangeControl, RangeControlOptions } from "./core/range/controlTypes.js";
export { useValueEditor } from "./core/editor/useValueEditor.js";
export type { ValueEditor, ValueEditorOptions } from "./core/editor/types.js";
export type { ChangeDetails, ChangeReason } from "./core/value/types.js";
export type { Scale } from "./core/scale/scales.js";

export { Dial, type DialProps } from "./components/dial/Dial.js";
export { useDial } from "./components/dial/useDial.js";
export type { DialControl, DialOptions } from "./components/dial/types.js";
export type { DialParts } from "./components/dial/parts.js";

export { Slider, type SliderProps } from "./components/slider/Slider.js";
export { useSlider } from "./components/slider/useSlider.js";
export type { SliderControl, SliderOptions } from "./components/slider/types.js";
export type { SliderParts } from "./components/slider/parts.js";

export {
  DoubleSpinBox,
  SpinBox,
  type DoubleSpinBoxProps,
  type SpinBoxParts,
  type SpinBoxProps,
} from "./components/spin-box/SpinBox.js";
export { useSpinBox } from "./components/spin-box/useSpinBox.js";
export type { SpinBoxControl, SpinBoxOptions } from "./components/spin-box/types.js";
export type { InvalidTextReason } from "./core/messages/validation.js";

export {
  CapacityMeter,
  type CapacityMeterProps,
} from "./components/capacity-meter/CapacityMeter.js";
export { useCapacityMeter } from "./components/capacity-meter/useCapacityMeter.js";
export type {
  CapacityMeterOptions,
  CapacityMeterState,
} from "./components/capacity-meter/types.js";
export type { CapacityMeterParts } from "./components/capacity-meter/parts.js";
export type { MeterZone } from "./core/meter/types.js";

export { Indicator, type IndicatorProps } from "./components/indicator/Indicator.js";
export { useIndicator } from "./components/indicator/useIndicator.js";
export type {
  IndicatorControl,
  IndicatorOptions,
  IndicatorParts,
  IndicatorState,
} from "./components/indicator/types.js";
export { Switch, type SwitchProps } from "./components/switch/Switch.js";
export { useSwitch } from "./components/switch/useSwitch.js";
export type {
  SwitchControl,
  SwitchOptions,
  SwitchParts,
  SwitchState,
} from "./components/switch/types.js";
export { Gauge, type GaugeProps } from "./components/gauge/Gauge.js";
export { useGauge } from "./components/gauge/useGauge.js";
export type { GaugeOptions, GaugeState } from "./components/gauge/types.js";
export type { GaugeParts } from "./components/gauge/parts.js";

export { Readout, type ReadoutProps } from "./components/readout/Readout.js";
export { useReadout } from "./components/readout/useReadout.js";
export type {
  ReadoutControl,
  ReadoutOptions,
  ReadoutParts,
  ReadoutState,
} from "./components/readout/types.js";

export { Spinner, type SpinnerParts, type SpinnerProps } from "./components/spinner/Spinner.js";
export { useSpinnerClock, type SpinnerClock } from "./components/spinner/useSpinnerClock.js";
export type { SpinnerClockOptions } from "./components/spinner/useRotor.js";
export type { SpinnerFrame } from "./components/spinner/clock.js";

export { Modal, type ModalProps } from "./components/modals/view/Modal.js";
export { ModalHost, type ModalHostProps } from "./components/modals/view/ModalHost.js";
export {
  createModalManager,
  modals,
  type ModalManager,
} from "./components/modals/store/manager.js";
export {
  useModalManager,
  type ModalManagerOptions,
  type ModalManagerView,
} from "./components/modals/behaviour/useModalManager.js";
export type { ModalPlacement, ModalPosition } from "./components/modals/store/positions.js";
export type {
  ModalAction,
  ModalCloseReason,
  ModalHandle,
  ModalKind,
  ModalOptions,
  ModalState,
} from "./components/modals/store/types.js";
export type { ModalEasing } from "./components/modals/store/easing.js";
export type { ModalHostParts, ModalParts, ModalPartState } from "./components/modals/view/parts.js";

export { SvgImage } from "./components/svg-image/SvgImage.js";
export type { SvgImageParts, SvgImageProps } from "./components/svg-image/types.js";
export { useSvgRenderer, type SvgRendererState } from "./svg/useSvgRenderer.js";
export { loadSvg } from "./svg/loadSvg.js";
export { SvgError, type SvgErrorCode } from "./svg/errors.js";
export type {
  LoadSvgOptions,
  SvgElementInfo,
  SvgOptions,
  SvgRect,
  SvgRemoval,
  SvgRenderer,
  SvgSource,
} from "./svg/types.js";

export { SvgAnchor, type SvgAnchorProps } from "./diagram/SvgAnchor.js";
export { useSvgDiagram, type SvgDiagram } from "./diagram/useSvgDiagram.js";
export type {
  SvgDiagramOptions,
  SvgElements,
  SvgElementState,
  SvgShapeInfo,
} from "./diagram/types.js";
export {
  useSetpoint,
  type Setpoint,
  type SetpointControlProps,
  type SetpointOptions,
} from "./core/value/useSetpoint.js";
export {
  formatQuantity,
  parseQuantity,
  type ParsedQuantity,
  type QuantityOptions,
} from "./core/numbers/quantity.js";

// The types that the signatures above name. `npm run typecheck` fails if one is missing.
export type { MeterPartState } from "./components/capacity-meter/parts.js";
export type { MeterLayout } from "./components/capacity-meter/types.js";
export type { DialLabelState, DialState } from "./components/dial/parts.js";
export type { DialDragMode } from "./components/dial/types.js";
export type { FieldState } from "./components/field/Field.js";
export type { GaugePartState } from "./components/gauge/parts.js";
export type { IndicatorMessages } from "./components/indicator/state.js";
export type { ModalAnnouncement } from "./components/modals/behaviour/useAnnouncements.js";
export type { ModalPromiseOptions } from "./components/modals/store/followPromise.js";
export type { ModalConfirmOptions } from "./components/modals/store/manager.js";
export type { Notice, NoticeOptions } from "./components/modals/store/notice.js";
export type { ModalDefaults, ModalSnapshot, ModalStack } from "./components/modals/store/types.js";
export type { ModalOffset } from "./components/modals/view/offset.js";
export type { SliderState, SliderThumbState } from "./components/slider/parts.js";
export type { SpinBoxState } from "./components/spin-box/SpinBox.js";
export type { SpinValue } from "./components/spin-box/types.js";
export type { SpinnerPartState } from "./components/spinner/SpinnerFace.js";
export type { SpinnerAnimation } from "./components/spinner/clock.js";
export type { RotorProps } from "./components/spinner/useRotor.js";
export type { EditorField } from "./core/editor/types.js";
export type { DragPoint, PressEvent } from "./core/input/drag.js";
export type { DiagramMessages } from "./core/messages/diagram.js";
export type { Localization } from "./core/messages/localization.js";
export type { MeterMessages } from "./core/messages/meter.js";
export type { OnOffMessages } from "./core/messages/onOff.js";
export type { RangeMessages } from "./core/messages/range.js";
export type { SliderMessages } from "./core/messages/slider.js";
export type { SpinBoxMessages } from "./core/messages/spinBox.js";
export type { ValidationMessages } from "./core/messages/validation.js";
export type { MeterStatus } from "./core/meter/measurement.js";
export type { MeterRootProps } from "./core/meter/useMeter.js";
export type {
  RangeHandleProps,
  RangeRootProps,
  RangeThumb,
  RangeValue,
} from "./core/range/controlTypes.js";
export type { Locate } from "./core/range/thumbDrag.js";
export type { Mark } from "./core/scale/axis.js";
export type { LabelBox, ScaleLabel } from "./core/scale/labels.js";
export type { ScaleTick } from "./core/scale/roundScale.js";
export type { StraightLabel } from "./core/scale/straightLabels.js";
export type { AnchorSide, BoundsListener, FillDirection, SvgBounds } from "./diagram/types.js";
export type { LiveValue } from "./shared/liveValue.js";
export type { ReadoutPartProps } from "./shared/parts.js";
export type { SvgRenderOptions, SvgSize, SvgViewOptions } from "./svg/types.js";
export type { TokenOverrides } from "./theme/theme.js";
export type { ColorScheme } from "./theme/tokens.js";
