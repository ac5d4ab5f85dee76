import * as react from 'react';
import { ReactNode, AriaAttributes, DOMAttributes, InputHTMLAttributes, AllHTMLAttributes, SVGAttributes, HTMLAttributes, KeyboardEvent as KeyboardEvent$1, SyntheticEvent, FocusEvent as FocusEvent$1, RefAttributes, ReactElement, LabelHTMLAttributes, ButtonHTMLAttributes, CSSProperties, MouseEvent as MouseEvent$1 } from 'react';

type Flag = "" | undefined;

interface LiveValue<V> {
    get(): V;
    set(value: V): void;
    on(event: "change", listener: () => void): () => void;
}

interface PressEvent {
    currentTarget: Element;
    pointerId: number;
    pointerType?: string;
    button: number;
    clientX: number;
    clientY: number;
    shiftKey: boolean;
    nativeEvent?: Partial<PointerEvent>;
    preventDefault(): void;
}
interface DragPoint {
    x: number;
    y: number;
    shiftKey: boolean;
}

interface LabellingOptions {
    label?: ReactNode;
    "aria-label"?: string;
    "aria-labelledby"?: string;
    "aria-describedby"?: string;
    "aria-invalid"?: AriaAttributes["aria-invalid"];
}

type ChangeReason = "keyboard" | "wheel" | "pointer" | "button" | "text" | "reset" | "cancel" | "action";
interface ChangeDetails {
    reason: ChangeReason;
}
interface ValueOptions<V> {
    value?: V | LiveValue<V>;
    defaultValue?: V;
    onValueChange?: (value: V, details: ChangeDetails) => void;
    onValueCommit?: (value: V, details: ChangeDetails) => void;
    onGestureStart?: () => void;
    onGestureEnd?: () => void;
    pending?: boolean;
    disabled?: boolean;
    readOnly?: boolean;
    name?: string;
    form?: string;
}

interface Localization<Messages = unknown> {
    formatNumber?: (value: number) => string;
    messages?: Partial<Messages>;
}

interface UnitOptions {
    unit?: string;
    significantDigits?: number;
    siPrefix?: boolean;
    fixedDecimals?: number;
    fixedPrefix?: string;
}

interface Scale {
    toFraction(value: number, min: number, max: number): number;
    fromFraction(fraction: number, min: number, max: number): number;
}

type InvalidTextReason = "empty" | "unreadable" | "ambiguous" | "not-integer" | "not-finite" | "too-long" | "out-of-range";
interface ValidationMessages {
    invalidText: (reason: InvalidTextReason) => string;
    limitedTo?: (value: string) => string;
    roundedTo?: (value: string) => string;
}

interface LabelBox {
    x: number;
    y: number;
    width: number;
    height: number;
}
interface ScaleLabel {
    value: number;
    fraction: number;
    text: string;
    isMark: boolean;
}

interface ScaleTick {
    value: number;
    fraction: number;
    major: boolean;
    label?: string;
}

type Mark = number | {
    value: number;
    label?: string;
};

interface RangeOptions extends UnitOptions {
    min?: number;
    max?: number;
    step?: number;
    pageStep?: number;
    stepType?: "default" | "travel";
    minGap?: number;
    wrapping?: boolean;
    scale?: "linear" | "log" | Scale;
    invertedAppearance?: boolean;
    format?: (value: number) => string;
    specialValueText?: string;
}
interface MarkOptions {
    marks?: readonly Mark[];
    restrictToMarks?: boolean;
}
interface GestureOptions<V> {
    invertedControls?: boolean;
    tracking?: boolean;
    detents?: readonly number[];
    onMove?: (position: V) => void;
    onPress?: () => void;
    onRelease?: () => void;
}

type Locate = (point: DragPoint) => number;

type RangeValue = number | readonly number[] | [];
type Widened<V> = V extends number ? number : {
    -readonly [Thumb in keyof V]: number;
};
interface RangeControlOptions<V extends RangeValue = number> extends RangeOptions, LabellingOptions, GestureOptions<Widened<V>>, Pick<ValueOptions<V>, "value" | "defaultValue">, Omit<ValueOptions<Widened<V>>, "value" | "defaultValue"> {
    reading?: number | null | LiveValue<number> | LiveValue<number | null>;
    autoFocus?: boolean;
    id?: string;
}
interface RangeRootProps {
    ref: (element: Element | null) => void;
    "data-disabled": Flag;
    "data-readonly": Flag;
    id?: string;
    "data-dragging": Flag;
    "data-invalid"?: Flag;
    "data-pending"?: Flag;
}
interface RangeHandleProps extends AriaAttributes, Pick<DOMAttributes<Element>, "onKeyDown" | "onKeyUp" | "onFocus" | "onBlur"> {
    role: "slider";
    id?: string;
    tabIndex: number | undefined;
}
interface RangeThumb {
    value: number;
    fraction: number;
    text: string;
    dragging: boolean;
    props: RangeHandleProps;
}
interface RangeControl<V extends RangeValue = number> {
    value: Widened<V>;
    position: Widened<V>;
    fraction: number;
    text: string;
    thumbs: RangeThumb[];
    reading: {
        fraction: number;
        text: string;
    } | undefined;
    min: number;
    max: number;
    dragging: boolean;
    disabled: boolean;
    rootProps: RangeRootProps;
    controlProps: RangeRootProps & RangeHandleProps;
    labelProps: {
        id?: string;
    };
    hiddenInputs: InputHTMLAttributes<HTMLInputElement>[];
    setValue(value: number, thumb?: number, reason?: ChangeReason): void;
    stepBy(steps: number, thumb?: number): void;
    pageBy(pages: number, thumb?: number): void;
    toMin(): void;
    toMax(): void;
    startDrag(event: PressEvent, locate: Locate, thumb?: number): void;
}

interface MeterMessages {
    overCapacity: (value: string) => string;
    noData?: string;
    stale?: string;
    aboveScale?: string;
    belowScale?: string;
    target?: (target: string) => string;
}

interface ModalMessages {
    close: string;
    confirm: string;
    cancel: string;
    notifications: string;
    progress: string;
    waiting: (count: number) => string;
    announcement: (kind: "info" | "success" | "warning" | "error" | "custom", text: string) => string;
}

interface OnOffMessages {
    on?: string;
    off?: string;
    blinking?: string;
    actualState?: (state: string) => string;
}

interface RangeMessages {
    reading?: (value: string, reading: string) => string;
}

interface SliderMessages {
    thumb: (index: number, count: number) => string;
}

interface SpinBoxMessages extends ValidationMessages {
    increase: string;
    decrease: string;
}

interface SpinnerMessages {
    loading: string;
}

type Messages = MeterMessages & ModalMessages & OnOffMessages & RangeMessages & SliderMessages & SpinBoxMessages & SpinnerMessages;

interface ColorTokens {
    accent: string;
    onAccent: string;
    surface: string;
    track: string;
    border: string;
    tick: string;
    text: string;
    mutedText: string;
    info: string;
    success: string;
    warning: string;
    danger: string;
}
interface ThemeTokens extends ColorTokens {
    fontFamily: string;
    radius: string;
    fontSize?: string;
    controlHeight?: string;
    thumbSize?: string;
    trackSize?: string;
    barSize?: string;
}
type ColorScheme = "light" | "dark";

type ThemeMode = ColorScheme | "system";
type TokenOverrides = {
    [Token in keyof ThemeTokens]?: Token extends keyof ColorTokens ? string | Record<ColorScheme, string> : string;
};
interface ThemeSettings {
    mode?: ThemeMode;
    tokens?: TokenOverrides;
    locale?: string;
    messages?: Partial<Messages>;
}

interface MeterZone {
    from: number;
    inclusive?: boolean;
    color: string;
    label?: string;
}
interface MeterOptions extends UnitOptions, Omit<LabellingOptions, "aria-invalid"> {
    value?: number | null | LiveValue<number> | LiveValue<number | null>;
    min?: number;
    max?: number;
    scale?: "linear" | "log" | Scale;
    origin?: number;
    zones?: readonly MeterZone[];
    marks?: readonly Mark[];
    target?: number;
    peakHold?: number;
    stale?: boolean;
    format?: (value: number) => string;
}
interface Measurement {
    value: number;
    min: number;
    max: number;
    hasData: boolean;
    stale: boolean;
    text: string;
    fraction: number;
    offScale: "above" | "below" | undefined;
    zone: MeterZone | undefined;
    bands: {
        from: number;
        to: number;
        zone: MeterZone;
    }[];
    originFraction: number;
    target: {
        fraction: number;
        text: string;
        offScale?: "above" | "below";
    } | undefined;
    peakFraction: number | undefined;
}

interface MeterStatus {
    text: string;
    samples: string[];
}

type DataAttributes = {
    [name: `data-${string}`]: unknown;
};
type SvgPartProps = SVGAttributes<SVGElement> & DataAttributes;
type HtmlPartProps = Omit<AllHTMLAttributes<HTMLElement>, "type"> & DataAttributes;
type ReadoutPartProps = Omit<SVGAttributes<Element>, "type"> & DataAttributes;
type Part<Props, State> = (Partial<Props> & DataAttributes) | ((props: Props, state: State) => ReactNode) | null;

interface MeterRootProps extends AriaAttributes {
    role: "meter";
    id?: string;
    "data-no-data"?: Flag;
    "data-stale"?: Flag;
    "data-off-scale"?: "above" | "below";
}

interface StraightLabel extends ScaleLabel {
    lines: string[];
    box: LabelBox;
    heldAt: 0 | 1 | undefined;
}
interface StraightLabels {
    labels: StraightLabel[];
    labelSize: number;
    endLines: number;
}

interface MeterShapeOptions {
    capacity?: number;
    ticks?: number | "auto";
    orientation?: "horizontal" | "vertical";
    showValue?: boolean;
}
interface MeterLayout extends Measurement, StraightLabels {
    vertical: boolean;
    capacityFraction: number;
    over: boolean;
    segments: {
        from: number;
        to: number;
        zone?: MeterZone;
    }[];
    ticks: {
        fraction: number;
        label?: string;
        major: boolean;
    }[];
    readoutSamples: string[];
}
interface CapacityMeterOptions extends MeterOptions, MeterShapeOptions {
}
interface CapacityMeterState extends MeterLayout {
    status: MeterStatus | undefined;
    rootProps: MeterRootProps & {
        ref: (element: Element | null) => void;
        "data-over": Flag;
    };
    labelProps: {
        id?: string;
    };
}

type MeterPartState = MeterLayout & {
    status: MeterStatus | undefined;
};
type Stretch = MeterPartState & {
    from: number;
    to: number;
    zone?: MeterZone;
};
interface CapacityMeterParts {
    label?: Part<HtmlPartProps, MeterPartState>;
    status?: Part<HtmlPartProps, MeterPartState>;
    value?: Part<HtmlPartProps, MeterPartState>;
    track?: Part<SvgPartProps, MeterPartState>;
    fill?: Part<SvgPartProps, Stretch>;
    zone?: Part<SvgPartProps, Stretch>;
    overflow?: Part<SvgPartProps, MeterPartState>;
    stripes?: Part<SvgPartProps, MeterPartState>;
    limit?: Part<SvgPartProps, MeterPartState>;
    scale?: Part<SvgPartProps, MeterPartState>;
    tick?: Part<SvgPartProps, MeterPartState & {
        tick: MeterLayout["ticks"][number];
    }>;
    "tick-label"?: Part<SvgPartProps, MeterPartState & {
        label: ScaleLabel;
    }>;
    mark?: Part<SvgPartProps, MeterPartState & {
        label: ScaleLabel;
    }>;
    peak?: Part<SvgPartProps, MeterPartState>;
    target?: Part<SvgPartProps, MeterPartState>;
    cue?: Part<SvgPartProps, MeterPartState>;
    overlay?: Part<SvgPartProps, MeterPartState>;
}

interface MeterLookProps {
    color?: string;
    overflowColor?: string;
    parts?: CapacityMeterParts;
}

interface OwnProps$7 extends CapacityMeterOptions, MeterLookProps {
}
interface CapacityMeterProps extends OwnProps$7, Omit<HTMLAttributes<HTMLDivElement>, keyof OwnProps$7 | "children"> {
}
declare const CapacityMeter: react.ForwardRefExoticComponent<CapacityMeterProps & react.RefAttributes<HTMLDivElement>>;

interface EditorTextOptions extends Omit<UnitOptions, "significantDigits"> {
    parse?: (text: string) => number | null | undefined;
}

interface ValueEditorOptions extends EditorTextOptions {
    editable?: boolean;
    resetValue?: number | readonly number[];
    correction?: "nearest" | "previous";
    readOnly?: boolean;
}
interface ValueEditor {
    triggerProps(thumb?: number): Pick<DOMAttributes<Element>, "onKeyDown" | "onPointerDown" | "onClick">;
    readoutProps(thumb?: number): Pick<DOMAttributes<Element>, "onClick"> & {
        "data-editable"?: "";
    };
    field: EditorField | undefined;
    message?: {
        rootProps: EditorField["rootProps"];
        props: HTMLAttributes<HTMLElement>;
    };
}
interface EditorField {
    rootProps: {
        ref: (element: HTMLElement | null) => void;
    };
    inputProps: InputHTMLAttributes<HTMLInputElement>;
    errorProps: HTMLAttributes<HTMLElement> | undefined;
}
type EditorLocalization = Localization<ValidationMessages> & {
    locale?: string;
};
type EditorProps = Pick<ValueEditorOptions, "editable" | "parse" | "correction">;

interface EditorParts<State> {
    input?: Part<InputHTMLAttributes<HTMLInputElement>, State>;
    error?: Part<HtmlPartProps, State>;
}

interface DialScale {
    rim: number;
    lines: {
        fraction: number;
        major: boolean;
    }[];
    labels: (ScaleLabel & {
        box: LabelBox;
    })[];
    endsUnder: ScaleLabel[];
    labelSize: number;
    minSize: number;
    minHeight?: number;
    wantedSize?: number;
}

interface DialShapeOptions extends MarkOptions {
    size?: number;
    startAngle?: number;
    sweep?: number;
    origin?: number;
    notchesVisible?: boolean;
    notchTarget?: number;
    ticks?: "auto";
    showValue?: boolean;
    valuePosition?: "inside" | "below";
    turns?: number;
    stepsPerTurn?: number;
}
interface DialLayout extends Pick<DialScale, "labels" | "endsUnder" | "labelSize"> {
    size: number;
    startAngle: number;
    sweep: number;
    travel: number;
    angle: number;
    originAngle: number;
    turn?: {
        current: number;
        count: number;
        text: string;
        arcAngle: number;
    };
    notchSize: number;
    notches: {
        angle: number;
        major: boolean;
    }[];
    radius: number;
    trackWidth: number;
    knobRadius: number;
    pointerRadius: number;
    readoutSize: number | undefined;
    readoutSamples: string[];
}
type DialDragMode = "circular" | "vertical" | "horizontal";
interface DialOptions extends Omit<RangeControlOptions, "minGap">, DialShapeOptions {
    dragMode?: DialDragMode;
    relative?: boolean;
    resetValue?: number;
}
interface DialControl extends RangeControl, DialLayout {
    controlProps: RangeControl["controlProps"] & Pick<DOMAttributes<Element>, "onPointerDown" | "onDoubleClick">;
    faceRef: (element: Element | null) => void;
}

interface DialState extends DialLayout {
    value: number;
    fraction: number;
    text: string;
    reading: {
        fraction: number;
        text: string;
    } | undefined;
    dragging: boolean;
    disabled: boolean;
}
type DialLabelState = DialState & {
    label: ScaleLabel;
};
interface DialParts extends EditorParts<DialState> {
    notches?: Part<SvgPartProps, DialState>;
    mark?: Part<SvgPartProps, DialLabelState>;
    "tick-label"?: Part<SvgPartProps, DialLabelState>;
    track?: Part<SvgPartProps, DialState>;
    fill?: Part<SvgPartProps, DialState>;
    knob?: Part<SvgPartProps, DialState>;
    pointer?: Part<SvgPartProps, DialState>;
    reading?: Part<SvgPartProps, DialState>;
    pending?: Part<SvgPartProps, DialState>;
    turn?: Part<SvgPartProps, DialState>;
    overlay?: Part<SvgPartProps, DialState>;
    value?: Part<ReadoutPartProps, DialState>;
    ends?: Part<HtmlPartProps, DialState>;
    label?: Part<HtmlPartProps, DialState>;
}

interface OwnProps$6 extends DialOptions, EditorProps {
    parts?: DialParts;
}
interface DialProps extends OwnProps$6, Omit<HTMLAttributes<HTMLDivElement>, keyof OwnProps$6 | "children"> {
}
declare const Dial: react.ForwardRefExoticComponent<DialProps & react.RefAttributes<HTMLDivElement>>;

interface FieldState {
    invalid: boolean;
    required: boolean;
}
interface FieldParts {
    label?: Part<HtmlPartProps, FieldState>;
    required?: Part<HtmlPartProps, FieldState>;
    description?: Part<HtmlPartProps, FieldState>;
    error?: Part<HtmlPartProps, FieldState>;
}
interface FieldProps extends HTMLAttributes<HTMLDivElement> {
    label?: ReactNode;
    description?: ReactNode;
    error?: ReactNode;
    required?: boolean;
    parts?: FieldParts;
}
declare const Field: react.ForwardRefExoticComponent<FieldProps & react.RefAttributes<HTMLDivElement>>;

interface GaugeShapeOptions {
    variant?: "needle" | "arc";
    sweep?: number;
    startAngle?: number;
    ticks?: number | "auto";
    showValue?: boolean;
    wrapping?: boolean;
}
interface GaugeLayout extends Measurement {
    variant: "needle" | "arc";
    viewBox: {
        x: number;
        y: number;
        width: number;
        height: number;
    };
    pixel: number;
    startAngle: number;
    sweep: number;
    angle: number;
    radius: number;
    trackWidth: number;
    ticks: (ScaleTick & {
        angle: number;
    })[];
    labels: (ScaleLabel & {
        box: LabelBox;
    })[];
    labelSize: number;
    endsUnder?: ScaleLabel[];
    readout: {
        y: number;
        size: number;
    } | undefined;
    readoutSamples: string[];
    needleRadius: number;
}
interface GaugeOptions extends MeterOptions, GaugeShapeOptions {
}
interface GaugeState extends GaugeLayout {
    status: MeterStatus | undefined;
    rootProps: MeterRootProps & {
        "data-glides": Flag;
    };
    faceRef: (element: Element | null) => void;
    labelProps: {
        id?: string;
    };
}

type GaugePartState = GaugeLayout & {
    status: MeterStatus | undefined;
};
interface GaugeParts {
    zone?: Part<SvgPartProps, GaugePartState & {
        from: number;
        to: number;
        zone: MeterZone;
    }>;
    track?: Part<SvgPartProps, GaugePartState>;
    fill?: Part<SvgPartProps, GaugePartState>;
    ticks?: Part<SvgPartProps, GaugePartState>;
    "tick-label"?: Part<SvgPartProps, GaugePartState & {
        label: ScaleLabel;
    }>;
    mark?: Part<SvgPartProps, GaugePartState & {
        label: ScaleLabel;
    }>;
    peak?: Part<SvgPartProps, GaugePartState>;
    target?: Part<SvgPartProps, GaugePartState>;
    cue?: Part<SvgPartProps, GaugePartState>;
    needle?: Part<SvgPartProps, GaugePartState>;
    hub?: Part<SvgPartProps, GaugePartState>;
    overlay?: Part<SvgPartProps, GaugePartState>;
    value?: Part<ReadoutPartProps, GaugePartState>;
    ends?: Part<HtmlPartProps, GaugePartState>;
    status?: Part<HtmlPartProps, GaugePartState>;
    label?: Part<HtmlPartProps, GaugePartState>;
}

interface GaugeLookProps {
    color?: string;
    parts?: GaugeParts;
}

interface OwnProps$5 extends GaugeOptions, GaugeLookProps {
}
interface GaugeProps extends OwnProps$5, Omit<HTMLAttributes<HTMLDivElement>, keyof OwnProps$5 | "children"> {
}
declare const Gauge: react.ForwardRefExoticComponent<GaugeProps & react.RefAttributes<HTMLDivElement>>;

interface IndicatorOptions extends Omit<LabellingOptions, "aria-invalid"> {
    value?: boolean | null | LiveValue<boolean> | LiveValue<boolean | null>;
    blink?: boolean;
    stale?: boolean;
    onLabel?: string;
    offLabel?: string;
}
interface IndicatorState {
    value: boolean | null;
    stale: boolean;
    blinking: boolean;
    text: string;
    spokenText: string;
    textSamples: string[];
}
interface IndicatorControl extends IndicatorState {
    rootProps: AriaAttributes & {
        role: "img";
        id?: string;
        "data-state": "on" | "off" | undefined;
        "data-no-data": Flag;
        "data-stale": Flag;
        "data-blink": Flag;
    };
    labelProps: {
        id?: string;
    };
    lampProps: {
        ref: (element: Element | null) => void;
    };
    spokenProps: HtmlPartProps | undefined;
}
interface IndicatorParts {
    ring?: Part<SvgPartProps, IndicatorState>;
    lamp?: Part<SvgPartProps, IndicatorState>;
    cue?: Part<SvgPartProps, IndicatorState>;
    rays?: Part<SvgPartProps, IndicatorState>;
    label?: Part<HtmlPartProps, IndicatorState>;
    status?: Part<HtmlPartProps, IndicatorState>;
}

interface IndicatorLookProps {
    color?: string;
    parts?: IndicatorParts;
}

interface OwnProps$4 extends IndicatorOptions, IndicatorLookProps {
}
interface IndicatorProps extends OwnProps$4, Omit<HTMLAttributes<HTMLDivElement>, keyof OwnProps$4 | "children"> {
}
declare const Indicator: react.ForwardRefExoticComponent<IndicatorProps & react.RefAttributes<HTMLDivElement>>;

type Bezier = readonly [x1: number, y1: number, x2: number, y2: number];
declare const NAMED: {
    linear: [number, number, number, number];
    ease: [number, number, number, number];
    "ease-in": [number, number, number, number];
    "ease-out": [number, number, number, number];
    "ease-in-out": [number, number, number, number];
    easeIn: [number, number, number, number];
    easeOut: [number, number, number, number];
    easeInOut: [number, number, number, number];
    circIn: [number, number, number, number];
    circOut: [number, number, number, number];
    backIn: [number, number, number, number];
    backOut: [number, number, number, number];
};
type Curve = Bezier | ((time: number) => number);
type ModalEasing = keyof typeof NAMED | `cubic-bezier(${string})` | Curve;

type BuiltInPosition = `${"top" | "center" | "bottom"}-${"left" | "center" | "right"}`;
type ModalPosition = BuiltInPosition | (string & {});
interface ModalPlacement {
    x: number;
    y: number;
    from?: string;
}

type ModalKind = "info" | "success" | "warning" | "error" | "custom";
type ModalCloseReason = "timeout" | "close-button" | "escape" | "swipe" | "action" | "confirm" | "cancel" | "api" | "overflow" | "error";
interface ModalAction {
    label?: ReactNode;
    role?: "confirm" | "cancel";
    onClick?: (modal: ModalHandle) => void;
    keepOpen?: boolean;
}
interface ModalOptions {
    kind?: ModalKind;
    title?: ReactNode;
    description?: ReactNode;
    content?: ReactNode | ((modal: ModalHandle) => ReactNode);
    icon?: ReactNode;
    closeIcon?: ReactNode;
    closable?: boolean;
    actions?: readonly ModalAction[];
    progress?: number | "indeterminate";
    loading?: boolean;
    duration?: number;
    animationDuration?: number;
    easing?: ModalEasing;
    position?: ModalPosition;
    blocking?: boolean;
    id?: string;
    "aria-label"?: string;
    className?: string;
    onClose?: (reason: ModalCloseReason) => void;
}
interface ModalHandle {
    readonly key: string;
    readonly closed: Promise<ModalCloseReason>;
    update: (changes: Omit<ModalOptions, "id">) => void;
    close: (reason?: ModalCloseReason) => void;
    pause: (cause?: string) => void;
    resume: (cause?: string) => void;
}
interface ModalState extends ModalOptions {
    handle: ModalHandle;
    kind: ModalKind;
    closable: boolean;
    progress?: number;
    indeterminate?: boolean;
    duration: number;
    animationDuration: number;
    position: ModalPosition;
    closing: boolean;
}
interface ModalStack {
    position: ModalPosition;
    placement: ModalPlacement;
    modals: readonly ModalState[];
    waiting: number;
}
interface ModalSnapshot {
    stacks: readonly ModalStack[];
    dialogs: readonly ModalState[];
}
interface ModalDefaults {
    limit?: number;
    position?: ModalPosition;
    duration?: number;
    easing?: ModalEasing;
}

type NoticeOptions = Omit<ModalOptions, "kind">;
type Notice = ReactNode | Error | NoticeOptions;

interface ModalStore {
    show: (options: ModalOptions) => ModalHandle;
    close: (id: string) => void;
    isOpen: (id: string) => boolean;
    closeAll: () => void;
    reset: () => void;
    configure: (defaults: ModalDefaults) => void;
    registerPosition: (name: string, placement: ModalPlacement) => void;
    hold: () => () => void;
    subscribe: (listener: () => void) => () => void;
    getSnapshot: () => ModalSnapshot;
}

type Outcome<Result> = Notice | ((result: Result) => Notice | void | Promise<Notice | void>);
interface ModalPromiseOptions<Value> {
    loading?: Notice;
    success?: Outcome<Value>;
    error?: Outcome<unknown>;
}
type Work<Value> = PromiseLike<Value> | (() => Value | PromiseLike<Value>);

interface ModalConfirmOptions extends Omit<ModalOptions, "actions" | "blocking"> {
    confirmLabel?: ReactNode;
    cancelLabel?: ReactNode;
}
interface IgnoredIndex {
    toFixed?: unknown;
}
type Show = (notice: Notice, options?: NoticeOptions & IgnoredIndex) => ModalHandle;
interface ModalManager extends ModalStore, Record<ModalKind, Show> {
    loading: Show;
    promise: <Value>(work: Work<Value>, stages?: ModalPromiseOptions<Value>) => Promise<Value>;
    confirm: (options: ModalConfirmOptions) => Promise<boolean>;
}
declare function createModalManager(defaults?: ModalDefaults): ModalManager;
declare const modals: ModalManager;

type ModalElement = HTMLElement & Partial<Pick<HTMLDialogElement, "open" | "showModal" | "close">>;
type ModalRef = (element: ModalElement | null) => void;
declare const getTextProps: ({ key }: ModalHandle, part: "title" | "description") => {
    id: string;
    "data-announce": string;
};
declare function getModalProps(modal: ModalState): {
    ref: ModalRef | undefined;
    role: string | undefined;
    tabIndex: number | undefined;
    "aria-label": string | undefined;
    "aria-labelledby": string | undefined;
    "aria-describedby": string | undefined;
    "aria-hidden": true | undefined;
    "data-modal": string;
    "data-position": ModalPosition;
    "data-state": string;
    onKeyDown: (event: KeyboardEvent$1) => void;
    onCancel: (event: SyntheticEvent) => void;
    onClose(event: SyntheticEvent<HTMLElement>): void;
};

type TextProps = ReturnType<typeof getTextProps>;
type CardModal = Omit<ModalState, "duration" | "animationDuration" | "easing" | "position" | "closing">;
interface ModalPartState extends CardModal {
    titleProps: TextProps;
    descriptionProps: TextProps;
}
type CardPart<More = unknown> = Part<HtmlPartProps, ModalPartState & More>;
interface ModalParts {
    card?: CardPart;
    icon?: CardPart;
    body?: CardPart;
    text?: CardPart;
    title?: CardPart;
    description?: CardPart;
    content?: CardPart;
    progress?: CardPart;
    actions?: CardPart;
    action?: CardPart<{
        action: ModalAction;
        index: number;
    }>;
    close?: CardPart;
}
interface ModalHostParts extends ModalParts {
    waiting?: Part<HtmlPartProps, {
        count: number;
        position: ModalPosition;
    }>;
}

interface ModalProps extends Omit<ModalOptions, "content" | "id" | "onClose">, Omit<HTMLAttributes<HTMLDivElement>, "title" | "content"> {
    open: boolean;
    onOpenChange?: (open: boolean, details: {
        reason: ModalCloseReason;
    }) => void;
    manager?: ModalManager;
    parts?: ModalParts;
}
declare const Modal: react.ForwardRefExoticComponent<ModalProps & react.RefAttributes<HTMLDivElement>>;

interface ModalAnnouncement {
    key: string;
    kind: ModalKind;
    text: string;
}

interface ModalManagerOptions extends ModalDefaults {
    manager?: ModalManager;
    hotkey?: string;
}
interface ModalManagerView extends ModalSnapshot {
    announcements: readonly ModalAnnouncement[];
    rootProps: {
        ref: (element: HTMLElement | null) => void;
        "aria-keyshortcuts": string;
    };
    getModalProps: typeof getModalProps;
    getTextProps: typeof getTextProps;
}
declare function useModalManager(options?: ModalManagerOptions): ModalManagerView;

declare const SIDES: readonly ["top", "right", "bottom", "left"];
type Length = number | string;
type ModalOffset = Length | Partial<Record<(typeof SIDES)[number], Length>>;

interface ModalHostProps extends ModalManagerOptions, Omit<HTMLAttributes<HTMLElement>, "children"> {
    contained?: boolean;
    offset?: ModalOffset;
    gap?: number;
    newestFirst?: boolean;
    stacked?: boolean;
    parts?: ModalHostParts;
}
declare const ModalHost: react.ForwardRefExoticComponent<ModalHostProps & react.RefAttributes<HTMLElement>>;

interface ReadoutOptions extends UnitOptions, Omit<LabellingOptions, "aria-invalid">, Pick<MeterOptions, "stale" | "format"> {
    value?: number | null | LiveValue<number> | LiveValue<number | null>;
    zones?: readonly MeterZone[];
}
interface ReadoutState {
    value: number | null;
    stale: boolean;
    text: string;
    readoutSamples: string[];
    zone: MeterZone | undefined;
    status: MeterStatus | undefined;
    noDataText: string;
}
interface ReadoutControl extends ReadoutState {
    rootProps: AriaAttributes & {
        role: "group";
        id?: string;
        "data-no-data": Flag;
        "data-stale": Flag;
    };
    labelProps: {
        id?: string;
    };
}
interface ReadoutParts {
    label?: Part<HtmlPartProps, ReadoutState>;
    value?: Part<HtmlPartProps, ReadoutState>;
    zone?: Part<SvgPartProps, ReadoutState>;
    status?: Part<HtmlPartProps, ReadoutState>;
}

interface OwnProps$3 extends ReadoutOptions {
    parts?: ReadoutParts;
}
interface ReadoutProps extends OwnProps$3, Omit<HTMLAttributes<HTMLDivElement>, keyof OwnProps$3 | "children"> {
}
declare const Readout: react.ForwardRefExoticComponent<ReadoutProps & react.RefAttributes<HTMLDivElement>>;

interface SliderShapeOptions extends MarkOptions {
    orientation?: "horizontal" | "vertical";
    origin?: number;
    ticks?: number | boolean | "auto";
    showValue?: boolean;
}
interface SliderLayout extends StraightLabels {
    vertical: boolean;
    fill: [number, number];
    ticks: number[];
    majorTicks: number[];
    marks: {
        fraction: number;
        label: string;
        value: number;
    }[];
    readoutSamples: string[];
}
interface SliderOptions<V extends RangeValue = number> extends RangeControlOptions<V>, SliderShapeOptions {
    resetValue?: number | readonly number[];
    draggableRange?: boolean;
}
interface SliderControl<V extends RangeValue = number> extends RangeControl<V>, SliderLayout {
    rootProps: RangeControl["rootProps"] & {
        role: "group" | undefined;
        tabIndex: number | undefined;
        "aria-label": string | undefined;
        "aria-labelledby": string | undefined;
        "aria-disabled": true | undefined;
        "data-orientation": "horizontal" | "vertical";
        onFocus(event: FocusEvent$1): void;
    };
    trackProps: Pick<DOMAttributes<Element>, "onPointerDown" | "onDoubleClick">;
    trackRef: (element: Element | null) => void;
}

interface SliderThumbState {
    value: number;
    fraction: number;
    text: string;
    dragging: boolean;
}
interface SliderState extends SliderLayout {
    thumbs: SliderThumbState[];
    text: string;
    reading: {
        fraction: number;
        text: string;
    } | undefined;
    dragging: boolean;
    disabled: boolean;
}
type OneThumb = SliderState & SliderThumbState & {
    index: number;
    x: number | string;
    y: number | string;
};
type OneLabel = SliderState & {
    label: ScaleLabel;
};
interface SliderParts extends EditorParts<SliderState> {
    label?: Part<HtmlPartProps, SliderState>;
    value?: Part<HtmlPartProps, SliderState>;
    tick?: Part<SvgPartProps, SliderState & {
        fraction: number;
        major: boolean;
    }>;
    mark?: Part<SvgPartProps, OneLabel>;
    "tick-label"?: Part<SvgPartProps, OneLabel>;
    track?: Part<SvgPartProps, SliderState>;
    fill?: Part<SvgPartProps, SliderState>;
    reading?: Part<SvgPartProps, SliderState>;
    handle?: Part<SvgPartProps, OneThumb>;
    thumb?: Part<SvgPartProps, OneThumb>;
    pending?: Part<SvgPartProps, SliderState>;
    overlay?: Part<SvgPartProps, SliderState>;
}

interface OwnProps$2<V extends RangeValue> extends SliderOptions<V>, EditorProps {
    parts?: SliderParts;
}
interface SliderProps<V extends RangeValue = number> extends OwnProps$2<V>, Omit<HTMLAttributes<HTMLDivElement>, keyof OwnProps$2<V> | "children"> {
}
declare const Slider: <V extends RangeValue = number>(props: SliderProps<V> & RefAttributes<HTMLDivElement>) => ReactElement;

interface SpinRangeOptions extends UnitOptions {
    min?: number;
    max?: number;
    decimals?: number;
    step?: number;
    pageStep?: number;
    stepType?: "default" | "adaptive" | "digit";
    wrapping?: boolean;
    stepBy?: (value: number, steps: number) => number;
}
interface SpinTextOptions {
    prefix?: string;
    suffix?: string;
    specialValueText?: string;
    base?: number;
    locale?: string;
    useGrouping?: boolean;
    formatOptions?: Intl.NumberFormatOptions;
    allowEmpty?: boolean;
    correction?: "nearest" | "previous";
    textFromValue?: (value: number) => string;
    valueFromText?: (text: string) => number | null | undefined;
    validate?: (text: string) => "acceptable" | "intermediate" | "invalid";
    fixup?: (text: string) => string;
}
type SpinValue<Empty extends boolean> = Empty extends true ? number | null : number;
interface SpinBoxOptions<Empty extends boolean = false> extends ValueOptions<SpinValue<Empty>>, SpinRangeOptions, SpinTextOptions, LabellingOptions {
    id?: string;
    allowEmpty?: Empty;
    required?: boolean;
    keyboardTracking?: boolean;
    accelerated?: boolean;
    onTextChange?: (text: string) => void;
    onInvalidText?: (text: string, reason: InvalidTextReason) => void;
}
interface SpinBoxControl<Empty extends boolean = false> {
    value: SpinValue<Empty>;
    text: string;
    cleanText: string;
    widestTexts: string[];
    invalidReason: InvalidTextReason | undefined;
    disabled: boolean;
    rootProps: {
        ref: (element: Element | null) => void;
        tabIndex: number | undefined;
        onFocus(event: FocusEvent$1): void;
        "data-disabled": Flag;
        "data-readonly": Flag;
        "data-invalid": Flag;
        "data-pending"?: Flag;
    };
    labelProps: LabelHTMLAttributes<HTMLLabelElement>;
    inputProps: InputHTMLAttributes<HTMLInputElement>;
    increaseProps: ButtonHTMLAttributes<HTMLButtonElement>;
    decreaseProps: ButtonHTMLAttributes<HTMLButtonElement>;
    errorProps: HTMLAttributes<HTMLElement> | undefined;
    hiddenInputs: InputHTMLAttributes<HTMLInputElement>[];
    setValue(value: SpinValue<Empty>): void;
    stepBy(steps: number): void;
    pageBy(pages: number): void;
    toMin(): void;
    toMax(): void;
}

type SpinBoxState = Pick<SpinBoxControl<boolean>, "value" | "text" | "cleanText" | "invalidReason" | "disabled">;
interface SpinBoxParts {
    label?: Part<HtmlPartProps, SpinBoxState>;
    input?: Part<InputHTMLAttributes<HTMLInputElement>, SpinBoxState>;
    decrease?: Part<ButtonHTMLAttributes<HTMLButtonElement>, SpinBoxState>;
    increase?: Part<ButtonHTMLAttributes<HTMLButtonElement>, SpinBoxState>;
    error?: Part<HtmlPartProps, SpinBoxState>;
}
interface OwnProps$1<Empty extends boolean> extends SpinBoxOptions<Empty> {
    parts?: SpinBoxParts;
}
interface BoxProps<Empty extends boolean> extends OwnProps$1<Empty>, Omit<HTMLAttributes<HTMLDivElement>, keyof OwnProps$1<Empty> | "children">, Pick<InputHTMLAttributes<HTMLInputElement>, "placeholder" | "autoComplete"> {
}
type SpinBoxProps<Empty extends boolean = false> = Omit<BoxProps<Empty>, "decimals" | keyof UnitOptions>;
type DoubleSpinBoxProps<Empty extends boolean = false> = Omit<BoxProps<Empty>, "base">;
declare const SpinBox: <Empty extends boolean = false>(props: SpinBoxProps<Empty> & RefAttributes<HTMLDivElement>) => ReactElement;
declare const DoubleSpinBox: <Empty extends boolean = false>(props: DoubleSpinBoxProps<Empty> & RefAttributes<HTMLDivElement>) => ReactElement;

interface SpinnerShape {
    size?: number;
    lineWidth?: number;
    background?: string;
    borderRadius?: number;
    value?: number;
}

interface SpinnerPartState {
    value: number | undefined;
    radius: number;
    lineWidth: number;
}
interface SpinnerParts {
    track?: Part<SvgPartProps, SpinnerPartState>;
    arc?: Part<SvgPartProps, SpinnerPartState>;
}

type SpinnerAnimation = "bounce" | "smooth";
interface SpinnerFrame {
    angle: number;
    span: number;
}

interface SpinnerClockOptions {
    animationType?: SpinnerAnimation;
    direction?: "clockwise" | "counterclockwise";
    speed?: number;
    playing?: boolean;
}
interface RotorProps {
    ref: (element: Element | null) => void;
    className: string;
    style: CSSProperties;
    "data-paused"?: Flag;
    "data-reversed"?: Flag;
}

interface SpinnerProps extends SpinnerClockOptions, SpinnerShape, Omit<HTMLAttributes<HTMLSpanElement>, "children"> {
    lineColor?: string;
    delay?: number;
    label?: string;
    parts?: SpinnerParts;
}
declare const Spinner: react.ForwardRefExoticComponent<SpinnerProps & react.RefAttributes<HTMLSpanElement>>;

type DiagramMessages = Pick<MeterMessages, "noData" | "stale">;

type SvgSource = string | URL | ArrayBuffer | ArrayBufferView | Blob | Response | ReadableStream<Uint8Array>;
interface SvgSize {
    width: number;
    height: number;
}
interface SvgRect extends SvgSize {
    x: number;
    y: number;
}
interface SvgLimits {
    maxBytes: number;
    maxDepth: number;
    maxElements: number;
    maxCopies: number;
}
interface SvgOptions extends Partial<SvgLimits> {
    trusted?: boolean;
    smilAnimation?: boolean;
    cssAnimation?: boolean;
    tiny?: boolean;
}
interface LoadSvgOptions extends SvgOptions {
    signal?: AbortSignal;
}
interface SvgRemoval {
    kind: "element" | "attribute" | "css";
    name: string;
    from: string;
}
interface SvgElementInfo {
    name: string;
    namedBy: "id" | "cell" | "label";
    tag: string;
    text: string;
}
interface SvgRenderOptions {
    elementId?: string;
    bounds?: SvgRect;
}
interface SvgViewOptions {
    mode?: "vector" | "raster";
    fit?: "contain" | "cover" | "fill";
    elementId?: string;
    sourceSize?: Partial<SvgSize>;
}
interface SvgRenderer {
    readonly defaultSize: SvgSize;
    get viewBox(): SvgRect;
    set viewBox(viewBox: SvgRect | undefined);
    aspectRatioMode: "ignore" | "keep";
    readonly removed: readonly SvgRemoval[];
    readonly animated: boolean;
    readonly animationDuration: number;
    framesPerSecond: number;
    currentFrame: number;
    animationEnabled: boolean;
    elements(): SvgElementInfo[];
    elementExists(id: string): boolean;
    boundsOnElement(id: string): SvgRect;
    transformForElement(id: string): DOMMatrix;
    render(context: CanvasRenderingContext2D | OffscreenCanvasRenderingContext2D, options?: SvgRenderOptions): Promise<void>;
    mount(container: HTMLElement, options?: SvgViewOptions & {
        signal?: AbortSignal;
    }): Promise<void>;
    onRepaintNeeded(listener: () => void): () => void;
    dispose(): void;
}

type Live<Value> = Value | Pick<LiveValue<Value | undefined>, "get" | "on">;
type FillDirection = "up" | "down" | "left" | "right";
interface SvgElementState {
    select?: string;
    fill?: Live<string>;
    stroke?: Live<string>;
    strokeWidth?: Live<number>;
    text?: Live<string | number>;
    textColor?: Live<string>;
    hidden?: Live<boolean>;
    opacity?: Live<number>;
    rotate?: Live<number>;
    spin?: Live<number | null>;
    pivot?: Live<readonly [x: number, y: number] | string>;
    translateX?: Live<number | null>;
    translateY?: Live<number | null>;
    level?: Live<number>;
    fillLevel?: Live<number | null>;
    fillDirection?: Live<FillDirection>;
    flow?: Live<number | null>;
    blink?: Live<boolean>;
    stale?: Live<boolean>;
    className?: Live<string>;
    label?: Live<string>;
    pressed?: Live<boolean>;
    disabled?: Live<boolean>;
    onClick?: (event: MouseEvent) => void;
    onPressChange?: (isDown: boolean) => void;
    onLongPress?: (event: PointerEvent | KeyboardEvent) => void;
    onContextMenu?: (event: MouseEvent) => void;
    onFocus?: (event: FocusEvent) => void;
    onBlur?: (event: FocusEvent) => void;
    onPointerEnter?: (event: PointerEvent) => void;
    onPointerLeave?: (event: PointerEvent) => void;
}
type SvgElements = Record<string, SvgElementState | undefined>;
interface SvgDiagramOptions {
    elements?: SvgElements;
    css?: string;
    zoomable?: boolean;
    viewBox?: SvgRect | string;
    onViewBoxChange?: (viewBox: SvgRect) => void;
    messages?: DiagramMessages;
}
interface SvgShapeInfo {
    name: string | undefined;
    select: string;
}
type BoundsListener = (bounds: SvgBounds | undefined) => void;
interface SvgBounds extends SvgRect {
    inView: boolean;
}
type AnchorSide = "center" | "top" | "right" | "bottom" | "left";

type SvgErrorCode = "invalid-argument" | "network" | "http" | "not-svg" | "encoding" | "xml" | "too-large" | "too-deep" | "too-many-elements" | "unknown-element" | "render" | "disposed";
declare class SvgError extends Error {
    readonly name = "SvgError";
    readonly code: SvgErrorCode;
    constructor(code: SvgErrorCode, message: string, options?: {
        cause?: unknown;
    });
}

interface SvgImageParts {
    fallback?: Part<HtmlPartProps, {
        error: SvgError;
    }>;
    overlay?: Part<HtmlPartProps, {
        status: string;
    }>;
}
interface SvgImageProps extends SvgViewOptions, SvgDiagramOptions, Omit<HTMLAttributes<HTMLSpanElement>, "onLoad" | "onError"> {
    src: SvgSource | null | undefined;
    alt: string;
    width?: number | string;
    height?: number | string;
    sourceSize?: SvgViewOptions["sourceSize"];
    viewBox?: SvgRect | string;
    playing?: boolean;
    options?: SvgOptions;
    children?: ReactNode;
    fallback?: ReactNode;
    parts?: SvgImageParts;
    onLoad?: (renderer: SvgRenderer) => void;
    onError?: (error: SvgError) => void;
    onElementClick?: (id: string, event: MouseEvent$1<HTMLSpanElement>) => void;
    onInspect?: (shape: SvgShapeInfo, event: MouseEvent$1<HTMLSpanElement>) => void;
}

interface SwitchOptions extends LabellingOptions, Pick<ValueOptions<boolean>, "onValueChange" | "onValueCommit" | "disabled" | "readOnly" | "name" | "form"> {
    checked?: boolean;
    defaultChecked?: boolean;
    onCheckedChange?: (checked: boolean, details: ChangeDetails) => void;
    value?: string | boolean;
    reading?: boolean | null;
    pending?: boolean;
    required?: boolean;
    id?: string;
    onGestureStart?: () => void;
    onGestureEnd?: () => void;
}
interface SwitchState {
    checked: boolean;
    pending: boolean;
    disabled: boolean;
    reading: {
        checked: boolean;
        text: string;
    } | undefined;
    statusSamples: string[];
}
interface SwitchControl extends SwitchState {
    rootProps: {
        "data-checked": Flag;
        "data-pending": Flag;
        "data-disabled": Flag;
        "data-readonly": Flag;
        "data-invalid": Flag;
    };
    inputProps: InputHTMLAttributes<HTMLInputElement> & {
        ref: (input: HTMLInputElement | null) => void;
    };
    labelProps: LabelHTMLAttributes<HTMLLabelElement>;
    spokenProps: HtmlPartProps | undefined;
}
interface SwitchParts {
    input?: Part<InputHTMLAttributes<HTMLInputElement>, SwitchState>;
    track?: Part<SvgPartProps, SwitchState>;
    thumb?: Part<SvgPartProps, SwitchState>;
    pending?: Part<SvgPartProps, SwitchState>;
    reading?: Part<SvgPartProps, SwitchState>;
    label?: Part<HtmlPartProps, SwitchState>;
    status?: Part<HtmlPartProps, SwitchState>;
}

interface OwnProps extends SwitchOptions {
    parts?: SwitchParts;
}
interface SwitchProps extends OwnProps, Omit<HTMLAttributes<HTMLDivElement>, keyof OwnProps | "children" | "defaultValue"> {
}
declare const Switch: react.ForwardRefExoticComponent<SwitchProps & react.RefAttributes<HTMLDivElement>>;

interface ComponentDefaults {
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
interface Theme extends ThemeSettings {
    defaults?: ComponentDefaults;
}

interface ThemeProviderProps extends Theme, HTMLAttributes<HTMLDivElement> {
    theme?: Theme;
}
declare const ThemeProvider: react.ForwardRefExoticComponent<ThemeProviderProps & react.RefAttributes<HTMLDivElement>>;

interface ResolvedTheme {
    mode: ThemeMode | undefined;
    colorScheme: ColorScheme;
    tokens: ThemeTokens;
    locale: string;
    formatNumber: (value: number) => string;
    messages: Messages;
}
declare function useTheme(): ResolvedTheme;

declare const createTheme: (...layers: (Theme | undefined)[]) => Theme;

declare function useRangeControl<V extends RangeValue = number>(options?: RangeControlOptions<V>, localization?: Localization): RangeControl<V>;

declare function useValueEditor<V extends RangeValue>(control: RangeControl<V>, options?: ValueEditorOptions, localization?: EditorLocalization): ValueEditor;

declare function useDial(options?: DialOptions, localization?: Localization): DialControl;

type SliderLocalization = Localization<SliderMessages & RangeMessages>;
declare function useSlider<V extends RangeValue = number>(options?: SliderOptions<V>, localization?: SliderLocalization): SliderControl<V>;

type SpinBoxLocalization = Localization<SpinBoxMessages> & {
    locale?: string;
};
declare function useSpinBox<Empty extends boolean = false>(options?: SpinBoxOptions<Empty>, localization?: SpinBoxLocalization): SpinBoxControl<Empty>;

declare function useCapacityMeter(options?: CapacityMeterOptions, localization?: Localization<MeterMessages>): CapacityMeterState;

type IndicatorMessages = OnOffMessages & Pick<MeterMessages, "noData" | "stale">;

declare function useIndicator(givenOptions?: IndicatorOptions, { messages }?: Localization<IndicatorMessages>): IndicatorControl;

declare function useSwitch(givenOptions?: SwitchOptions, { messages }?: Localization<OnOffMessages>): SwitchControl;

declare function useGauge(options?: GaugeOptions, localization?: Localization<MeterMessages>): GaugeState;

declare function useReadout(options?: ReadoutOptions, localization?: Localization<MeterMessages>): ReadoutControl;

interface SpinnerClock {
    read: () => SpinnerFrame;
    subscribe: (listener: (frame: SpinnerFrame) => void) => () => void;
    rotorProps: RotorProps;
}
declare function useSpinnerClock(givenOptions?: SpinnerClockOptions): SpinnerClock;

declare const SvgImage: react.ForwardRefExoticComponent<SvgImageProps & react.RefAttributes<HTMLSpanElement>>;

type SvgRendererState = {
    status: "idle" | "loading";
    renderer: undefined;
    error: undefined;
} | {
    status: "ready";
    renderer: SvgRenderer;
    error: undefined;
} | {
    status: "error";
    renderer: undefined;
    error: SvgError;
};
declare function useSvgRenderer(source: SvgSource | null | undefined, options?: SvgOptions): SvgRendererState;

declare function loadSvg(source: SvgSource, options?: LoadSvgOptions): Promise<SvgRenderer>;

interface SvgAnchorProps extends HTMLAttributes<HTMLSpanElement> {
    to: string;
    side?: AnchorSide;
    offset?: number;
    avoidCollisions?: boolean;
    autoReveal?: boolean;
}
declare const SvgAnchor: react.ForwardRefExoticComponent<SvgAnchorProps & react.RefAttributes<HTMLSpanElement>>;

interface SvgDiagram {
    status: "idle" | "loading" | "ready" | "error";
    error: SvgError | undefined;
    containerProps: HTMLAttributes<HTMLElement>;
    watchBounds(name: string, listener: BoundsListener): () => void;
    reveal(name: string): void;
}
declare function useSvgDiagram(renderer: SvgRenderer | undefined, options: SvgDiagramOptions): SvgDiagram;

interface SetpointOptions {
    timeout?: number;
    send?: "change" | "commit";
}
interface SetpointControlProps<V> {
    value: V | undefined;
    onValueChange(value: V, details?: ChangeDetails): void;
    onValueCommit(value: V, details?: ChangeDetails): void;
    pending: boolean;
}
interface Setpoint<V, Missing = never> {
    value: V | Missing;
    pending: boolean;
    error: Error | undefined;
    set(value: V): void;
    controlProps: SetpointControlProps<V>;
}
type Settable = number | boolean;
type ValueOf<Confirmed> = [NonNullable<Confirmed>] extends [boolean] ? boolean : number;
declare function useSetpoint<Confirmed extends Settable | null | undefined>(confirmed: Confirmed, write: (value: ValueOf<Confirmed>) => unknown, options?: SetpointOptions): Setpoint<ValueOf<Confirmed>, Extract<Confirmed, null | undefined>>;

interface QuantityOptions extends UnitOptions {
    locale?: string;
}
type ParsedQuantity = {
    value: number;
    reason?: undefined;
} | {
    value?: undefined;
    reason: InvalidTextReason;
};
declare function formatQuantity(value: number | null | undefined, options?: QuantityOptions): string;
declare function parseQuantity(text: string, options?: QuantityOptions): ParsedQuantity;

export { type AnchorSide, type BoundsListener, CapacityMeter, type CapacityMeterOptions, type CapacityMeterParts, type CapacityMeterProps, type CapacityMeterState, type ChangeDetails, type ChangeReason, type ColorScheme, type ComponentDefaults, type DiagramMessages, Dial, type DialControl, type DialDragMode, type DialLabelState, type DialOptions, type DialParts, type DialProps, type DialState, DoubleSpinBox, type DoubleSpinBoxProps, type DragPoint, type EditorField, Field, type FieldParts, type FieldProps, type FieldState, type FillDirection, Gauge, type GaugeOptions, type GaugePartState, type GaugeParts, type GaugeProps, type GaugeState, type HtmlPartProps, Indicator, type IndicatorControl, type IndicatorMessages, type IndicatorOptions, type IndicatorParts, type IndicatorProps, type IndicatorState, type InvalidTextReason, type LabelBox, type LiveValue, type LoadSvgOptions, type Localization, type Locate, type Mark, type Messages, type MeterLayout, type MeterMessages, type MeterPartState, type MeterRootProps, type MeterStatus, type MeterZone, Modal, type ModalAction, type ModalAnnouncement, type ModalCloseReason, type ModalConfirmOptions, type ModalDefaults, type ModalEasing, type ModalHandle, ModalHost, type ModalHostParts, type ModalHostProps, type ModalKind, type ModalManager, type ModalManagerOptions, type ModalManagerView, type ModalOffset, type ModalOptions, type ModalPartState, type ModalParts, type ModalPlacement, type ModalPosition, type ModalPromiseOptions, type ModalProps, type ModalSnapshot, type ModalStack, type ModalState, type Notice, type NoticeOptions, type OnOffMessages, type ParsedQuantity, type Part, type PressEvent, type QuantityOptions, type RangeControl, type RangeControlOptions, type RangeHandleProps, type RangeMessages, type RangeRootProps, type RangeThumb, type RangeValue, Readout, type ReadoutControl, type ReadoutOptions, type ReadoutPartProps, type ReadoutParts, type ReadoutProps, type ReadoutState, type ResolvedTheme, type RotorProps, type Scale, type ScaleLabel, type ScaleTick, type Setpoint, type SetpointControlProps, type SetpointOptions, Slider, type SliderControl, type SliderMessages, type SliderOptions, type SliderParts, type SliderProps, type SliderState, type SliderThumbState, SpinBox, type SpinBoxControl, type SpinBoxMessages, type SpinBoxOptions, type SpinBoxParts, type SpinBoxProps, type SpinBoxState, type SpinValue, Spinner, type SpinnerAnimation, type SpinnerClock, type SpinnerClockOptions, type SpinnerFrame, type SpinnerPartState, type SpinnerParts, type SpinnerProps, type StraightLabel, SvgAnchor, type SvgAnchorProps, type SvgBounds, type SvgDiagram, type SvgDiagramOptions, type SvgElementInfo, type SvgElementState, type SvgElements, SvgError, type SvgErrorCode, SvgImage, type SvgImageParts, type SvgImageProps, type SvgOptions, type SvgPartProps, type SvgRect, type SvgRemoval, type SvgRenderOptions, type SvgRenderer, type SvgRendererState, type SvgShapeInfo, type SvgSize, type SvgSource, type SvgViewOptions, Switch, type SwitchControl, type SwitchOptions, type SwitchParts, type SwitchProps, type SwitchState, type Theme, type ThemeMode, ThemeProvider, type ThemeProviderProps, type ThemeTokens, type TokenOverrides, type ValidationMessages, type ValueEditor, type ValueEditorOptions, createModalManager, createTheme, formatQuantity, loadSvg, modals, parseQuantity, useCapacityMeter, useDial, useGauge, useIndicator, useModalManager, useRangeControl, useReadout, useSetpoint, useSlider, useSpinBox, useSpinnerClock, useSvgDiagram, useSvgRenderer, useSwitch, useTheme, useValueEditor };
