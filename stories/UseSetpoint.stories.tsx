import type { Meta, StoryObj } from "@storybook/react-vite";
import { DoubleSpinBox, Field, Readout, Slider, Switch, useSetpoint, useTheme } from "knurl";
import { useState } from "react";
import { useSimulatedDevice } from "./examples/useSimulatedDevice.js";

export default {
  id: "components-usesetpoint",
  title: "Components/useSetpoint (devices)",
} satisfies Meta;

/** The device takes a moment, rounds to a tenth of a volt, and refuses more than 24 V. */
export const SlowDevice: StoryObj = {
  render: function Render() {
    const [deviceVolts, setDeviceVolts] = useState(12);
    // Your own write goes here. This one stands in for a slow device that rounds and refuses.
    const volts = useSetpoint(deviceVolts, async (value) => {
      await new Promise((resolve) => setTimeout(resolve, 600));
      if (value > 24) throw new Error("That is above the supply's limit.");
      const rounded = Math.round(value * 10) / 10;
      setDeviceVolts(rounded);
      return rounded;
    });
    return (
      <div className="row" style={{ alignItems: "start" }}>
        <Field label="Voltage" error={volts.error?.message}>
          <DoubleSpinBox
            unit="V"
            max={30}
            correction="previous"
            keyboardTracking={false}
            {...volts.controlProps}
          />
        </Field>
        <Readout label="Device" unit="V" fixedPrefix="" fixedDecimals={2} value={deviceVolts} />
      </div>
    );
  },
};

/** With `send: "commit"`, a drag shows on screen and is written once, on release. */
export const WriteOnRelease: StoryObj = {
  render: function Render() {
    const { settings, write } = useSimulatedDevice({ position: 40 }, (asked) => asked);
    const position = useSetpoint(settings.position, (value) => write("position", value), {
      send: "commit",
    });
    return (
      <div className="stack">
        <Slider
          label="Stage position"
          unit="mm"
          max={100}
          reading={settings.position}
          correction="previous"
          showValue
          {...position.controlProps}
        />
      </div>
    );
  },
};

/** Disconnect the device and change the speed. After the timeout, the last confirmed value is back. */
export const Timeout: StoryObj = {
  render: function Render() {
    const { formatNumber } = useTheme();
    const fan = useSimulatedDevice({ speed: 60 }, (asked) => asked);
    const speed = useSetpoint(fan.settings.speed, (value) => fan.write("speed", value), {
      timeout: 2000,
    });
    return (
      <div className="stack">
        <Field
          label="Fan speed"
          error={speed.error && `No answer within ${formatNumber(2)} seconds.`}
        >
          <Slider unit="%" max={100} correction="previous" showValue {...speed.controlProps} />
        </Field>
        <Switch label="Connected" checked={fan.isConnected} onCheckedChange={fan.setConnected} />
      </div>
    );
  },
};
