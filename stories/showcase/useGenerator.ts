import { formatQuantity, useTheme } from "knurl";
import { useEffect, useState } from "react";
import { useSimulatedDevice } from "../examples/useSimulatedDevice.js";
import { DEFAULT_SIGNAL } from "./signal.js";

/** The highest frequency of every waveform but the sine, in Hz. */
export const SHAPED_LIMIT = 50e6;
/** How long the synthesiser takes to lock to a new frequency, in ms. */
const LOCK_TIME = 600;

/** A simulated generator. It sets the amplitude in steps of 10 mV. */
export function useGenerator() {
  const { locale } = useTheme();
  const device = useSimulatedDevice(DEFAULT_SIGNAL, (asked) => {
    if (asked.frequency === 0) throw new Error("The frequency must be above zero.");
    if (asked.waveform !== 0 && asked.frequency > SHAPED_LIMIT) {
      const limit = formatQuantity(SHAPED_LIMIT, { unit: "Hz", locale });
      throw new Error(`Only a sine can go above ${limit}.`);
    }
    return { ...asked, amplitude: Math.round(asked.amplitude * 100) / 100 };
  });

  const { frequency } = device.settings;
  const [lockedTo, setLockedTo] = useState(frequency);
  useEffect(() => {
    if (!device.isConnected) return;
    const timer = setTimeout(() => setLockedTo(frequency), LOCK_TIME);
    return () => clearTimeout(timer);
  }, [frequency, device.isConnected]);

  return { ...device, isLocked: lockedTo === frequency };
}
