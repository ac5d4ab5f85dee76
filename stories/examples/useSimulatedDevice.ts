import { useRef, useState } from "react";

/** How long the device takes to answer, in ms. */
const LATENCY = 400;

/**
 * Stands in for an instrument at the end of a slow link. `accept` is its firmware: it gives the
 * settings that the device takes for those asked of it, or throws to refuse them.
 */
export function useSimulatedDevice<Settings extends object>(
  initial: Settings,
  accept: (asked: Settings) => Settings,
) {
  const device = useRef({ settings: initial, isConnected: true });
  const [report, setReport] = useState({ settings: initial, isConnected: true });

  function update(changes: Partial<typeof report>) {
    device.current = { ...device.current, ...changes };
    setReport(device.current);
  }

  /** Resolves with the value that the device took. */
  async function write<Name extends keyof Settings>(name: Name, value: Settings[Name]) {
    await new Promise((resolve) => setTimeout(resolve, LATENCY));
    // A write that is lost on the way is never answered.
    if (!device.current.isConnected) return new Promise<never>(() => {});
    const settings = accept({ ...device.current.settings, [name]: value });
    update({ settings });
    return settings[name];
  }

  return { ...report, write, setConnected: (isConnected: boolean) => update({ isConnected }) };
}
