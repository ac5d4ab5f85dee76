import type { Meta, StoryObj } from "@storybook/react-vite";
import {
  CapacityMeter,
  Dial,
  DoubleSpinBox,
  Field,
  Gauge,
  Indicator,
  Readout,
  Slider,
  Switch,
  useSetpoint,
  type Setpoint,
} from "knurl";
import { useState } from "react";
import { MAX_WATTS, useSupply } from "./power-supply/useSupply.js";
import "./power-supply/power-supply.css";

export default { title: "Examples/Power supply" } satisfies Meta;

interface ChannelProps {
  name: string;
  unit: string;
  max: number;
  step: number;
  decimals: number;
  setpoint: Setpoint<number>;
  reading: number;
  stale: boolean;
}

function Channel({ name, unit, max, step, decimals, setpoint, reading, stale }: ChannelProps) {
  const quantity = { unit, max, fixedPrefix: "", fixedDecimals: decimals } as const;
  const control = {
    ...quantity,
    ...setpoint.controlProps,
    step,
    disabled: stale,
    correction: "previous",
  } as const;
  const label = `Set ${name.toLowerCase()}`;
  return (
    <section className="supply-channel">
      <Gauge {...quantity} label={name} value={reading} target={setpoint.value} stale={stale} />
      <div className="supply-setting">
        <Dial {...control} aria-label={label} size={56} relative reading={reading} />
        <Field label={label} error={setpoint.error?.message}>
          <DoubleSpinBox {...control} stepType="digit" keyboardTracking={false} />
        </Field>
      </div>
    </section>
  );
}

function Supply() {
  const [ohms, setOhms] = useState(15);
  const { settings, output, isConnected, setConnected, write } = useSupply(ohms);
  const volts = useSetpoint(settings.volts, (value) => write("volts", value));
  const amps = useSetpoint(settings.amps, (value) => write("amps", value));
  const isOn = useSetpoint(settings.isOn, (value) => write("isOn", value));
  const stale = !isConnected;

  return (
    <div className="panel supply">
      <header className="row">
        <h1>Bench supply</h1>
        <Indicator
          label="Current limit"
          value={output.isLimiting}
          color="var(--knurl-warning)"
          stale={stale}
        />
        <Field error={isOn.error?.message}>
          <Switch label="Output" {...isOn.controlProps} disabled={stale} />
        </Field>
      </header>
      <Channel
        name="Voltage"
        unit="V"
        max={30}
        step={0.05}
        decimals={2}
        setpoint={volts}
        reading={output.volts}
        stale={stale}
      />
      <Channel
        name="Current"
        unit="A"
        max={3}
        step={0.005}
        decimals={3}
        setpoint={amps}
        reading={output.amps}
        stale={stale}
      />
      <div className="supply-power">
        <Readout
          label="Power"
          unit="W"
          fixedPrefix=""
          fixedDecimals={2}
          value={output.volts * output.amps}
          stale={stale}
        />
        <CapacityMeter
          aria-label="Power"
          unit="W"
          max={MAX_WATTS}
          value={output.volts * output.amps}
          ticks="auto"
          peakHold={3000}
          stale={stale}
        />
      </div>
      <footer className="row">
        <Slider
          label="Simulated load"
          unit="Ω"
          min={1}
          max={10_000}
          step={0.1}
          scale="log"
          stepType="travel"
          ticks="auto"
          value={ohms}
          onValueChange={setOhms}
          correction="previous"
          showValue
          editable
        />
        <Switch label="Connected" checked={isConnected} onCheckedChange={setConnected} />
        <p className="caption">
          The simulated supply answers late, rounds each setting, and refuses more than its rated
          power.
        </p>
      </footer>
    </div>
  );
}

/** Type `3.3` or `500m`, or step the digit before the caret. */
export const PowerSupply: StoryObj = { name: "Power supply", render: () => <Supply /> };
