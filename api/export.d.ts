import { ReactNode, AriaAttributes, AllHTMLAttributes, SVGAttributes, HTMLAttributes, InputHTMLAttributes, FocusEvent as FocusEvent$1, LabelHTMLAttributes, ButtonHTMLAttributes, MouseEvent as MouseEvent$1 } from 'react';

type Flag = "" | undefined;

interface LiveValue<V> {
    get(): V;
    set(value: V): void;
    on(event: "change", listener: () => void): () => void;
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

type RangeValue = number | readonly number[] | [];
type Widened<V> = V extends number ? number : {
    -readonly [Thumb in keyof V]: number;
};
interface RangeControlOptions<V extends RangeValue = number> extends RangeOptions, LabellingOptions, GestureOptions<Widened<V>>, Pick<ValueOptions<V>, "value" | "defaultValue">, Omit<ValueOptions<Widened<V>>, "value" | "defaultValue"> {
    reading?: number | null | LiveValue<number> | LiveValue<number | null>;
    autoFocus?: boolean;
    id?: string;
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

interface EditorTextOptions extends Omit<UnitOptions, "significantDigits"> {
    parse?: (text: string) => number | null | undefined;
}

interface ValueEditorOptions extends EditorTextOptions {
    editable?: boolean;
    resetValue?: number | readonly number[];
    correction?: "nearest" | "previous";
    readOnly?: boolean;
}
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

declare const getTextProps: ({ key }: ModalHandle, part: "title" | "description") => {
    id: string;
    "data-announce": string;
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

interface ModalManagerOptions extends ModalDefaults {
    manager?: ModalManager;
    hotkey?: string;
}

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

interface SpinnerClockOptions {
    animationType?: SpinnerAnimation;
    direction?: "clockwise" | "counterclockwise";
    speed?: number;
    playing?: boolean;
}

interface SpinnerProps extends SpinnerClockOptions, SpinnerShape, Omit<HTMLAttributes<HTMLSpanElement>, "children"> {
    lineColor?: string;
    delay?: number;
    label?: string;
    parts?: SpinnerParts;
}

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

interface SvgFileOptions {
    size?: number | {
        width: number;
        height: number;
    };
    viewBox?: SvgRect | string;
    title?: string;
    description?: string;
    resolution?: number;
    background?: string;
}

interface GenerateSvgOptions extends SvgFileOptions {
    theme?: ColorScheme | Theme;
}
declare function generateSvg(scene: ReactNode, { theme, background, ...options }?: GenerateSvgOptions): Promise<string>;

interface ExportWarning {
    type: "image" | "font" | "reference" | "content";
    message: string;
}

interface ExportSvgOptions extends SvgFileOptions {
    background?: string;
    onWarning?: (warning: ExportWarning) => void;
}
declare function exportSvg(element: Element | null, { onWarning, ...options }?: ExportSvgOptions): Promise<string>;

interface SvgToPngOptions {
    scale?: number;
    background?: string;
}
declare function svgToPng(svg: string, { scale, background }?: SvgToPngOptions): Promise<Blob>;

interface SaveFileOptions {
    suggestedName?: string;
}
declare function saveFile(data: string | Blob, options?: SaveFileOptions): Promise<boolean>;

export { type ExportSvgOptions, type ExportWarning, type GenerateSvgOptions, type SaveFileOptions, type SvgToPngOptions, exportSvg, generateSvg, saveFile, svgToPng };
