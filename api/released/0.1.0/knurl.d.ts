import * as react from 'react';
import { FocusEvent, LabelHTMLAttributes, InputHTMLAttributes, ButtonHTMLAttributes, HTMLAttributes, AriaAttributes, DOMAttributes, RefAttributes, ReactElement, CSSProperties, ReactNode, SyntheticEvent, MouseEvent } from 'react';

interface MeterMessages {
    overCapacity: (value: string) => string;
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

interface SliderMessages {
    thumb: (index: number, count: number) => string;
}

interface LiveValue<V> {
    get(): V;
    set(value: V): void;
    on(event: "change", listener: () => void): () => void;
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
    disabled?: boolean;
    readOnly?: boolean;
    name?: string;
    form?: string;
}
interface Scale {
    toFraction(value: number, min: number, max: number): number;
    fromFraction(fraction: number, min: number, max: number): number;
}
interface RangeOptions {
    min?: number;
    max?: number;
    step?: number;
    pageStep?: number;
    wrapping?: boolean;
    scale?: "linear" | "log" | Scale;
    invertedAppearance?: boolean;
    format?: (value: number) => string;
}
interface GestureOptions<V> {
    invertedControls?: boolean;
    tracking?: boolean;
    onMove?: (position: V) => void;
    onPress?: () => void;
    onRelease?: () => void;
}

type Flag = "" | undefined;

type InvalidTextReason = "empty" | "unreadable" | "ambiguous" | "not-integer" | "not-finite" | "too-long" | "out-of-range";
interface SpinRangeOptions {
    min?: number;
    max?: number;
    decimals?: number;
    step?: number;
    pageStep?: number;
    stepType?: "default" | "adaptive";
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
interface SpinBoxOptions<Empty extends boolean = false> extends ValueOptions<SpinValue<Empty>>, SpinRangeOptions, SpinTextOptions {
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
    invalidReason: InvalidTextReason | undefined;
    disabled: boolean;
    rootProps: {
        ref: (element: Element | null) => void;
        tabIndex: number | undefined;
        onFocus(event: FocusEvent): void;
        "data-disabled": Flag;
        "data-readonly": Flag;
        "data-invalid": Flag;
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

interface SpinBoxMessages {
    increase: string;
    decrease: string;
    invalidText: (reason: InvalidTextReason) => string;
}

interface SpinnerMessages {
    loading: string;
}

type Messages = MeterMessages & ModalMessages & SliderMessages & SpinBoxMessages & SpinnerMessages;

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
}
type ColorScheme = "light" | "dark";

type ThemeMode = ColorScheme | "system";
type TokenOverrides = {
    [Token in keyof ThemeTokens]?: Token extends keyof ColorTokens ? string | Record<ColorScheme, string> : string;
};
interface Theme {
    mode?: ThemeMode;
    tokens?: TokenOverrides;
    locale?: string;
    messages?: Partial<Messages>;
}
declare function createTheme(...layers: (Theme | undefined)[]): Theme;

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

interface Localization<Messages = unknown> {
    formatNumber?: (value: number) => string;
    messages?: Partial<Messages>;
}

interface PressEvent {
    currentTarget: Element;
    pointerId: number;
    button: number;
    clientX: number;
    clientY: number;
    shiftKey: boolean;
    preventDefault(): void;
}
interface DragPoint {
    x: number;
    y: number;
    shiftKey: boolean;
}

type Locate = (point: DragPoint) => number;

type RangeValue = number | readonly number[] | [];
type Widened<V> = V extends number ? number : {
    -readonly [Thumb in keyof V]: number;
};
interface RangeControlOptions<V extends RangeValue = number> extends RangeOptions, GestureOptions<Widened<V>>, Pick<ValueOptions<V>, "value" | "defaultValue">, Omit<ValueOptions<Widened<V>>, "value" | "defaultValue"> {
    label?: string;
}
interface RangeRootProps {
    ref: (element: Element | null) => void;
    "data-disabled": Flag;
    "data-readonly": Flag;
    "data-dragging": Flag;
}
interface RangeHandleProps extends AriaAttributes, Pick<DOMAttributes<Element>, "onKeyDown" | "onKeyUp" | "onFocus" | "onBlur"> {
    role: "slider";
    tabIndex: number | undefined;
}
interface RangeThumb {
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
    min: number;
    max: number;
    dragging: boolean;
    disabled: boolean;
    rootProps: RangeRootProps;
    controlProps: RangeRootProps & RangeHandleProps;
    hiddenInputs: InputHTMLAttributes<HTMLInputElement>[];
    setValue(value: number, thumb?: number, reason?: ChangeReason): void;
    stepBy(steps: number, thumb?: number): void;
    pageBy(pages: number, thumb?: number): void;
    toMin(): void;
    toMax(): void;
    startDrag(event: PressEvent, locate: Locate, thumb?: number): void;
}
declare function useRangeControl<V extends RangeValue = number>(options?: RangeControlOptions<V>, localization?: Localization): RangeControl<V>;

interface DialShapeOptions {
    size?: number;
    startAngle?: number;
    sweep?: number;
    origin?: number;
    notchesVisible?: boolean;
    notchTarget?: number;
}
interface DialLayout {
    size: number;
    startAngle: number;
    sweep: number;
    travel: number;
    angle: number;
    originAngle: number;
    notchSize: number;
    notches: {
        angle: number;
        major: boolean;
    }[];
}

type DialDragMode = "circular" | "vertical" | "horizontal";

interface DialOptions extends RangeControlOptions, DialShapeOptions {
    dragMode?: DialDragMode;
    resetValue?: number;
}
interface DialControl extends RangeControl, DialLayout {
    controlProps: RangeControl["controlProps"] & Pick<DOMAttributes<Element>, "onPointerDown" | "onDoubleClick">;
}
declare function useDial(options?: DialOptions, localization?: Localization): DialControl;

interface DialProps extends DialOptions, Omit<HTMLAttributes<HTMLDivElement>, keyof DialOptions | "children"> {
    showValue?: boolean;
}
declare const Dial: react.ForwardRefExoticComponent<DialProps & react.RefAttributes<HTMLDivElement>>;

interface SliderShapeOptions {
    orientation?: "horizontal" | "vertical";
    origin?: number;
    ticks?: number | boolean;
    marks?: readonly (number | {
        value: number;
        label?: string;
    })[];
}
interface SliderLayout {
    vertical: boolean;
    fill: [number, number];
    ticks: number[];
    marks: {
        fraction: number;
        label: string;
    }[];
}

interface SliderOptions<V extends RangeValue = number> extends RangeControlOptions<V>, SliderShapeOptions {
    "aria-label"?: string;
    "aria-labelledby"?: string;
}
interface SliderControl<V extends RangeValue = number> extends RangeControl<V>, SliderLayout {
    rootProps: RangeControl["rootProps"] & {
        role: "group" | undefined;
        tabIndex: number | undefined;
        "aria-label": string | undefined;
        "aria-labelledby": string | undefined;
        "aria-disabled": true | undefined;
        "data-orientation": "horizontal" | "vertical";
        onFocus(event: FocusEvent): void;
    };
    trackProps: Pick<DOMAttributes<Element>, "onPointerDown">;
}
declare function useSlider<V extends RangeValue = number>(options?: SliderOptions<V>, localization?: Localization<SliderMessages>): SliderControl<V>;

interface SliderProps<V extends RangeValue = number> extends SliderOptions<V>, Omit<HTMLAttributes<HTMLDivElement>, keyof SliderOptions | "children"> {
    showValue?: boolean;
}
declare const Slider: <V extends RangeValue = number>(props: SliderProps<V> & RefAttributes<HTMLDivElement>) => ReactElement;

interface FieldProps<Empty extends boolean> extends SpinBoxOptions<Empty>, Omit<HTMLAttributes<HTMLDivElement>, keyof SpinBoxOptions | "children">, Pick<InputHTMLAttributes<HTMLInputElement>, "placeholder" | "autoComplete"> {
    label?: string;
}
type SpinBoxProps<Empty extends boolean = false> = Omit<FieldProps<Empty>, "decimals">;
type DoubleSpinBoxProps<Empty extends boolean = false> = Omit<FieldProps<Empty>, "base">;
declare const SpinBox: <Empty extends boolean = false>(props: SpinBoxProps<Empty> & RefAttributes<HTMLDivElement>) => ReactElement;
declare const DoubleSpinBox: <Empty extends boolean = false>(props: DoubleSpinBoxProps<Empty> & RefAttributes<HTMLDivElement>) => ReactElement;

declare function useSpinBox<Empty extends boolean = false>(options?: SpinBoxOptions<Empty> & {
    id?: string;
}, localization?: Localization<SpinBoxMessages> & {
    locale?: string;
}): SpinBoxControl<Empty>;

interface MeterZone {
    from: number;
    color: string;
    label?: string;
}
interface MeterScaleOptions {
    min?: number;
    max?: number;
    capacity?: number;
    ticks?: number;
    zones?: readonly MeterZone[];
    format?: (value: number) => string;
}
interface MeterLayout {
    value: number;
    min: number;
    max: number;
    text: string;
    fraction: number;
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
    }[];
}

interface MeterLookProps {
    color?: string;
    overflowColor?: string;
    showValue?: boolean;
}

interface CapacityMeterOptions extends MeterScaleOptions {
    value?: number | LiveValue<number>;
    label?: string;
}
interface CapacityMeterState extends MeterLayout {
    rootProps: AriaAttributes & {
        ref: (element: Element | null) => void;
        role: "meter";
        "data-over": Flag;
    };
}
declare function useCapacityMeter(options?: CapacityMeterOptions, { formatNumber, messages }?: Localization<MeterMessages>): CapacityMeterState;

interface CapacityMeterProps extends CapacityMeterOptions, MeterLookProps, Omit<HTMLAttributes<HTMLDivElement>, "color" | "children"> {
}
declare const CapacityMeter: react.ForwardRefExoticComponent<CapacityMeterProps & react.RefAttributes<HTMLDivElement>>;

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
}

interface SpinnerProps extends SpinnerClockOptions, Omit<HTMLAttributes<HTMLSpanElement>, "children"> {
    size?: number;
    lineWidth?: number;
    lineColor?: string;
    background?: string;
    borderRadius?: number;
    delay?: number;
    value?: number;
    label?: string;
}
declare const Spinner: react.ForwardRefExoticComponent<SpinnerProps & react.RefAttributes<HTMLSpanElement>>;

interface SpinnerClock {
    read: () => SpinnerFrame;
    subscribe: (listener: (frame: SpinnerFrame) => void) => () => void;
    rotorProps: RotorProps;
}
declare function useSpinnerClock(options?: SpinnerClockOptions): SpinnerClock;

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
    progress?: number;
    loading?: boolean;
    duration?: number;
    animationDuration?: number;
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
}

interface ModalStore {
    show: (options: ModalOptions) => ModalHandle;
    closeAll: () => void;
    configure: (defaults: ModalDefaults) => void;
    registerPosition: (name: string, placement: ModalPlacement) => void;
    hold: () => () => void;
    subscribe: (listener: () => void) => () => void;
    getSnapshot: () => ModalSnapshot;
}

type Notice = string | Omit<ModalOptions, "kind">;
interface ModalPromiseOptions<Value> {
    loading: Notice;
    success: Notice | ((value: Value) => Notice);
    error: Notice | ((error: unknown) => Notice);
}
interface ModalConfirmOptions extends Omit<ModalOptions, "actions" | "blocking"> {
    confirmLabel?: ReactNode;
    cancelLabel?: ReactNode;
}
interface ModalManager extends ModalStore, Record<ModalKind, (notice: Notice) => ModalHandle> {
    promise: <Value>(work: Promise<Value>, stages: ModalPromiseOptions<Value>) => Promise<Value>;
    confirm: (options: ModalConfirmOptions) => Promise<boolean>;
}
declare function createModalManager(defaults?: ModalDefaults): ModalManager;
declare const modals: ModalManager;

interface ModalProps extends Omit<ModalOptions, "content" | "id" | "onClose">, Omit<HTMLAttributes<HTMLDivElement>, "title" | "content"> {
    open: boolean;
    onOpenChange?: (open: boolean, details: {
        reason: ModalCloseReason;
    }) => void;
    manager?: ModalManager;
}
declare const Modal: react.ForwardRefExoticComponent<ModalProps & react.RefAttributes<HTMLDivElement>>;

type ModalElement = HTMLElement & Partial<Pick<HTMLDialogElement, "open" | "showModal" | "close">>;
declare function retire(element: ModalElement | null): void;
declare const getTextProps: ({ key }: ModalHandle, part: "title" | "description") => {
    id: string;
    "data-announce": string;
};
declare function getModalProps(modal: ModalState): {
    ref: typeof retire | undefined;
    role: string | undefined;
    tabIndex: number | undefined;
    "aria-label": string | undefined;
    "aria-labelledby": string | undefined;
    "aria-describedby": string | undefined;
    "aria-hidden": true | undefined;
    "data-modal": string;
    "data-position": ModalPosition;
    "data-state": string;
    onClose({ target, currentTarget }: SyntheticEvent<HTMLElement>): void;
};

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
declare function useModalManager({ manager, hotkey, limit, position, duration, }?: ModalManagerOptions): ModalManagerView;

interface ModalHostProps extends ModalManagerOptions, Omit<HTMLAttributes<HTMLElement>, "children"> {
    contained?: boolean;
}
declare const ModalHost: react.ForwardRefExoticComponent<ModalHostProps & react.RefAttributes<HTMLElement>>;

type SvgErrorCode = "invalid-argument" | "network" | "http" | "not-svg" | "encoding" | "xml" | "too-large" | "too-deep" | "too-many-elements" | "unknown-element" | "render" | "disposed";
declare class SvgError extends Error {
    readonly name = "SvgError";
    readonly code: SvgErrorCode;
    constructor(code: SvgErrorCode, message: string, options?: ErrorOptions);
}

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

interface SvgImageProps extends SvgViewOptions, Omit<HTMLAttributes<HTMLSpanElement>, "children" | "onLoad" | "onError"> {
    src: SvgSource | null | undefined;
    alt: string;
    width?: number | string;
    height?: number | string;
    sourceSize?: SvgViewOptions["sourceSize"];
    viewBox?: SvgRect | string;
    playing?: boolean;
    options?: SvgOptions;
    fallback?: ReactNode;
    onLoad?: (renderer: SvgRenderer) => void;
    onError?: (error: SvgError) => void;
    onElementClick?: (id: string, event: MouseEvent<HTMLSpanElement>) => void;
}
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
declare function useSvgRenderer(given: SvgSource | null | undefined, options?: SvgOptions): SvgRendererState;

declare function loadSvg(source: SvgSource, options?: LoadSvgOptions): Promise<SvgRenderer>;

export { CapacityMeter, type CapacityMeterOptions, type CapacityMeterProps, type CapacityMeterState, type ChangeDetails, type ChangeReason, Dial, type DialControl, type DialOptions, type DialProps, DoubleSpinBox, type DoubleSpinBoxProps, type InvalidTextReason, type LoadSvgOptions, type Messages, type MeterZone, Modal, type ModalAction, type ModalCloseReason, type ModalHandle, ModalHost, type ModalHostProps, type ModalKind, type ModalManager, type ModalManagerOptions, type ModalManagerView, type ModalOptions, type ModalPlacement, type ModalPosition, type ModalProps, type ModalState, type RangeControl, type RangeControlOptions, type ResolvedTheme, type Scale, Slider, type SliderControl, type SliderOptions, type SliderProps, SpinBox, type SpinBoxControl, type SpinBoxOptions, type SpinBoxProps, Spinner, type SpinnerClock, type SpinnerClockOptions, type SpinnerFrame, type SpinnerProps, SvgError, type SvgErrorCode, SvgImage, type SvgImageProps, type SvgOptions, type SvgRect, type SvgRemoval, type SvgRenderer, type SvgRendererState, type SvgSource, type Theme, type ThemeMode, ThemeProvider, type ThemeProviderProps, type ThemeTokens, createModalManager, createTheme, loadSvg, modals, useCapacityMeter, useDial, useModalManager, useRangeControl, useSlider, useSpinBox, useSpinnerClock, useSvgRenderer, useTheme };
