import { formatQuantity, useTheme } from "knurl";
import { useEffect, useState } from "react";
import { useSimulatedDevice } from "../useSimulatedDevice.js";

export const MAX_WATTS = 75;
/** How often the supply reports its output, in ms. */
const POLL_INTERVAL = 200;

/** A simulated supply with a load. Its output creeps to the setting, or to the current limit. */
export function useSupply(ohms: number) {
  const { locale } = useTheme();
  const device = useSimulatedDevice({ volts: 12.5, amps: 1.5, isOn: true }, (asked) => {
    if (asked.volts * asked.amps > MAX_WATTS) {
      const limit = formatQuantity(MAX_WATTS, { unit: "W", locale });
      throw new Error(`The supply refuses settings above ${limit}.`);
    }
    // It sets the voltage in steps of 50 mV, and the current in steps of 5 mA.
    const volts = Math.round(asked.volts * 20) / 20;
    return { ...asked, volts, amps: Math.round(asked.amps * 200) / 200 };
  });

  const { settings, isConnected } = device;
  const goal = settings.isOn ? Math.min(settings.volts, settings.amps * ohms) : 0;
  const isLimiting = settings.isOn && goal < settings.volts;
  const [output, setOutput] = useState({ volts: goal, amps: goal / ohms, isLimiting });

  useEffect(() => {
    if (!isConnected) return;
    const timer = setInterval(() => {
      setOutput((last) => {
        const volts = Math.abs(goal - last.volts) < 0.005 ? goal : (goal + last.volts) / 2;
        return { volts, amps: volts / ohms, isLimiting };
      });
    }, POLL_INTERVAL);
    return () => clearInterval(timer);
  }, [goal, ohms, isLimiting, isConnected]);

  return { ...device, output };
}
