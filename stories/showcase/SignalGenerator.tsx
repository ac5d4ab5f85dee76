import {
  CapacityMeter,
  Dial,
  DoubleSpinBox,
  Field,
  formatQuantity,
  Indicator,
  ModalHost,
  modals,
  Readout,
  Slider,
  Spinner,
  Switch,
  useSetpoint,
  useTheme,
} from "knurl";
import { generateSvg, saveFile } from "knurl/export";
import { useState } from "react";
import { Scope } from "./Scope.js";
import { DEFAULT_SIGNAL, FULL_SCALE, RAIL, timebase, WAVEFORMS } from "./signal.js";
import { SHAPED_LIMIT, useGenerator } from "./useGenerator.js";
import { useSweep } from "./useSweep.js";
import "./generator.css";

const MEGAHERTZ = { unit: "Hz", fixedPrefix: "M", fixedDecimals: 6 } as const;
const VOLTS = { unit: "V", fixedPrefix: "", fixedDecimals: 3 } as const;
const DIAL = {
  size: 168,
  showValue: true,
  valuePosition: "below",
  correction: "previous",
} as const;
const WAVEFORM_MARKS = WAVEFORMS.map(({ name }, value) => ({ value, label: name }));

export function SignalGenerator() {
  const { locale, colorScheme } = useTheme();
  const { settings, isLocked, isConnected, setConnected, write } = useGenerator();
  const frequency = useSetpoint(settings.frequency, (value) => write("frequency", value));
  const amplitude = useSetpoint(settings.amplitude, (value) => write("amplitude", value));
  const waveform = useSetpoint(settings.waveform, (value) => write("waveform", value));
  const output = useSetpoint(settings.isOn, (value) => write("isOn", value));
  const [stepExponent, setStepExponent] = useState(6);
  const [band, setBand] = useState<[number, number]>([1e6, 20e6]);
  const sweep = useSweep(frequency.set, isConnected);

  const stale = !isConnected;
  const peak = settings.isOn ? settings.amplitude : 0;
  const hertz = (value: number) => formatQuantity(value, { unit: "Hz", locale });
  const tuning = {
    ...MEGAHERTZ,
    ...frequency.controlProps,
    max: 6e9,
    readOnly: sweep.isRunning,
  };

  async function reset() {
    const question = {
      title: "Reset the generator?",
      description: "Every setting goes back to its default.",
      confirmLabel: "Reset",
    };
    if (!(await modals.confirm(question))) return;
    sweep.stop();
    waveform.set(DEFAULT_SIGNAL.waveform);
    frequency.set(DEFAULT_SIGNAL.frequency);
    amplitude.set(DEFAULT_SIGNAL.amplitude);
    output.set(DEFAULT_SIGNAL.isOn);
  }

  async function exportScope() {
    try {
      const svg = await generateSvg(<Scope signal={settings} />, {
        title: `${WAVEFORMS[settings.waveform]?.name} wave at ${hertz(settings.frequency)}`,
        theme: colorScheme,
        background: "var(--knurl-surface)",
      });
      await saveFile(svg, { suggestedName: "waveform.svg" });
    } catch (error) {
      modals.error({ title: "The trace was not saved", description: String(error) });
    }
  }

  return (
    <div className="panel generator">
      <header className="row">
        <h1>Signal generator</h1>
        <Indicator label="Lock" value={isLocked} color="var(--knurl-success)" stale={stale} />
        <Indicator
          label="Clipping"
          value={peak > RAIL}
          color="var(--knurl-danger)"
          blink
          stale={stale}
        />
        <Field error={output.error?.message}>
          <Switch label="Output" {...output.controlProps} disabled={stale} />
        </Field>
      </header>

      <div className="generator-scope" data-stale={stale}>
        <Scope signal={settings} />
      </div>
      <div className="generator-readbacks">
        <Readout {...MEGAHERTZ} label="Output frequency" value={settings.frequency} stale={stale} />
        <Readout {...VOLTS} label="Peak" value={Math.min(peak, RAIL)} stale={stale} />
        <Readout
          label="Time per division"
          unit="s"
          value={timebase(settings.frequency)}
          stale={stale}
        />
        <CapacityMeter
          label="Drive"
          unit="V"
          value={peak}
          max={FULL_SCALE}
          capacity={RAIL}
          ticks="auto"
          stale={stale}
        />
      </div>

      <fieldset className="generator-dials" aria-label="Knobs" disabled={stale}>
        <Dial {...DIAL} {...tuning} label="Tuning" stepsPerTurn={24} step={10 ** stepExponent} />
        <Dial
          {...DIAL}
          label="Tuning step"
          max={9}
          step={3}
          restrictToMarks
          marks={[0, 3, 6, 9].map((value) => ({ value, label: hertz(10 ** value) }))}
          value={stepExponent}
          onValueChange={setStepExponent}
        />
        <Field error={amplitude.error?.message}>
          <Dial
            {...DIAL}
            {...VOLTS}
            {...amplitude.controlProps}
            label="Amplitude"
            turns={10}
            max={FULL_SCALE}
            step={0.01}
            pageStep={0.5}
            editable
          />
        </Field>
        <Field error={waveform.error?.message}>
          <Dial
            {...DIAL}
            {...waveform.controlProps}
            label="Waveform"
            max={WAVEFORMS.length - 1}
            restrictToMarks
            marks={WAVEFORM_MARKS}
          />
        </Field>
      </fieldset>

      <fieldset className="generator-frequency" aria-label="Frequency and sweep" disabled={stale}>
        <Field label="Frequency" error={frequency.error?.message}>
          <DoubleSpinBox
            {...tuning}
            stepType="digit"
            correction="previous"
            keyboardTracking={false}
          />
        </Field>
        <Slider
          label="Sweep band"
          unit="Hz"
          min={100e3}
          max={SHAPED_LIMIT}
          step={10e3}
          scale="log"
          stepType="travel"
          value={band}
          onValueChange={setBand}
          correction="previous"
          disabled={sweep.isRunning}
          showValue
        />
        <button
          className="button primary generator-sweep"
          onClick={() => (sweep.isRunning ? sweep.stop() : sweep.start(band))}
        >
          {sweep.isRunning && <Spinner size={16} lineColor="currentColor" aria-hidden />}
          {sweep.isRunning ? "Stop" : "Sweep"}
        </button>
      </fieldset>

      <footer className="row">
        <Switch label="Connected" checked={isConnected} onCheckedChange={setConnected} />
        <p className="caption">
          The simulated device answers late, rounds the amplitude, and refuses any waveform but a
          sine above {hertz(SHAPED_LIMIT)}.
        </p>
        <div className="row">
          <button className="button" disabled={stale} onClick={reset}>
            Reset
          </button>
          <button className="button" onClick={exportScope}>
            Export SVG
          </button>
        </div>
      </footer>
      <ModalHost />
    </div>
  );
}
