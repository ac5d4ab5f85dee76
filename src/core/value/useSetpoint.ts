"use client";

import { useEffect, useState } from "react";
import { numberProp } from "../../shared/numbers.js";
import { useClientLayoutEffect } from "../../shared/useClientLayoutEffect.js";
import { useLatest } from "../../shared/useLatest.js";
import { createSetpoint, type SetpointState } from "./setpoint.js";
import type { ChangeDetails } from "./types.js";

export interface SetpointOptions {
  /**
   * How long the device has to answer a write, in ms. It may be `Infinity`.
   * @default 5000
   */
  timeout?: number;
  /**
   * When a control's value is written: on every change, or once when its gesture ends.
   * @default "change"
   */
  send?: "change" | "commit";
}

/** The props that tie a Dial, Slider, spin box or Switch to a setpoint. */
export interface SetpointControlProps<V> {
  /** While the device is away, its last value. Undefined until it has had one. */
  value: V | undefined;
  onValueChange(value: V, details?: ChangeDetails): void;
  onValueCommit(value: V, details?: ChangeDetails): void;
  pending: boolean;
}

/** `Missing` is `null` or `undefined`, if the device's value can be. */
export interface Setpoint<V, Missing = never> {
  /** The value to show: the request while there is one, and otherwise the device's value. */
  value: V | Missing;
  /** Whether a request is waiting for the device. */
  pending: boolean;
  /** Why the last request failed, until the next one. After a timeout its name is "TimeoutError". */
  error: Error | undefined;
  /** Shows a value and writes it, whatever `send` is. The function is the same in every render. */
  set(value: V): void;
  controlProps: SetpointControlProps<V>;
}

type Settable = number | boolean;
type ValueOf<Confirmed> = [NonNullable<Confirmed>] extends [boolean] ? boolean : number;

const DEFAULT_TIMEOUT = 5000;

const isSettable = (value: unknown): value is Settable =>
  typeof value === "boolean" || (typeof value === "number" && !isNaN(value));

interface Config extends Required<SetpointOptions> {
  write(value: Settable): unknown;
}

function createActions(
  getConfig: () => Config,
  onChange: (state: SetpointState<Settable>) => void,
) {
  const setpoint = createSetpoint(getConfig, onChange);
  let wasCancelled = false;

  function set(value: Settable) {
    if (isSettable(value)) setpoint.set(value);
  }

  return {
    setpoint,
    set,
    onValueChange(value: Settable, details?: ChangeDetails) {
      wasCancelled = details?.reason === "cancel";
      // A device that has followed a cancelled gesture is sent back to where it began.
      if (getConfig().send !== "commit") set(value);
      else setpoint.preview(wasCancelled || !isSettable(value) ? undefined : value);
    },
    onValueCommit(value: Settable) {
      if (getConfig().send === "commit" && !wasCancelled) set(value);
      wasCancelled = false;
    },
  };
}

/**
 * Connects a control to a value that a device holds. A request shows at once, and until the device
 * confirms it, answers with another value, refuses it or times out.
 *
 * @param confirmed The device's value, or `null` or `undefined` while the device is away.
 * @param write Sends a value. If it returns a promise, the next write waits for that.
 */
export function useSetpoint<Confirmed extends Settable | null | undefined>(
  confirmed: Confirmed,
  write: (value: ValueOf<Confirmed>) => unknown,
  options?: SetpointOptions,
): Setpoint<ValueOf<Confirmed>, Extract<Confirmed, null | undefined>>;
export function useSetpoint(
  confirmed: Settable | null | undefined,
  write: (value: never) => unknown,
  options?: SetpointOptions,
): Setpoint<Settable, null | undefined> {
  const given = options?.timeout ?? undefined;
  const config = useLatest<Config>({
    write: write as Config["write"],
    timeout: given === Infinity ? given : numberProp("timeout", given, DEFAULT_TIMEOUT, 0),
    send: options?.send ?? "change",
  });
  const [{ request, draft, isWriting, error }, setState] = useState<SetpointState<Settable>>({});
  const [{ setpoint, set, onValueChange, onValueCommit }] = useState(() =>
    createActions(() => config.current, setState),
  );

  const current = isSettable(confirmed) ? confirmed : undefined;
  // A control that was given no value would turn uncontrolled, and show one that the device never had.
  const [lastKnown, setLastKnown] = useState(current);
  if (current !== undefined && current !== lastKnown) setLastKnown(current);

  useClientLayoutEffect(() => {
    if (current !== undefined) setpoint.report(current);
  }, [current, setpoint]);
  useEffect(() => setpoint.mount(), [setpoint]);

  const own = draft ?? request;
  const pending = request !== undefined && (!!isWriting || request !== current);
  return {
    value: own ?? confirmed,
    pending,
    error,
    set,
    controlProps: { value: own ?? current ?? lastKnown, onValueChange, onValueCommit, pending },
  };
}
