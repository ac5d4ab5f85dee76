import {
  CapacityMeter,
  createModalManager,
  createTheme,
  Dial,
  DoubleSpinBox,
  ModalHost,
  Slider,
  Spinner,
  ThemeProvider,
  type Theme,
} from "knurl";
import { useState } from "react";
import "./brands.css";

const BRANDS: Record<string, Theme> = {
  Terminal: createTheme({
    mode: "dark",
    tokens: {
      accent: "#ffb000",
      onAccent: "#140f00",
      surface: "#0c0b08",
      track: "#352c14",
      border: "#8a7337",
      tick: "#8a7337",
      text: "#ffe2a0",
      mutedText: "#c4a55c",
      danger: "#ff6a4d",
      fontFamily: "ui-monospace, monospace",
      radius: "0px",
    },
  }),
  Paper: createTheme({
    mode: "light",
    tokens: {
      accent: "#2f5d50",
      surface: "#fbf6ea",
      track: "#e4d9bf",
      border: "#8c7f63",
      tick: "#8c7f63",
      text: "#2b2418",
      mutedText: "#6a5e46",
      danger: "#a8321f",
      fontFamily: "Georgia, serif",
      radius: "3px",
    },
  }),
  Studio: createTheme({
    mode: "dark",
    tokens: {
      accent: "#ff8ad0",
      onAccent: "#2a0f45",
      surface: "#2f1b63",
      track: "#4d3891",
      border: "#9583d6",
      tick: "#9583d6",
      text: "#ffffff",
      mutedText: "#cfc4f7",
      danger: "#ffd166",
      radius: "16px",
    },
  }),
};

const DEFAULT_LEVEL = 5;

function Brand({ name, theme }: { name: string; theme: Theme }) {
  const [value, onValueChange] = useState(7.5);
  const [notices] = useState(() => createModalManager());
  const level = { value, onValueChange, max: 10, step: 0.1, pageStep: 1 };

  function reset() {
    onValueChange(DEFAULT_LEVEL);
    const undo = { label: "Undo", onClick: () => onValueChange(value) };
    notices.success("Level reset", { id: "reset", actions: [undo] });
  }

  return (
    <ThemeProvider theme={theme} className="panel brand" role="group" aria-label={name}>
      <div className="row">
        <h2>{name}</h2>
        <Spinner />
      </div>
      <div className="row" style={{ justifyContent: "center" }}>
        <Dial {...level} label="Drive" size={144} showValue valuePosition="inside" notchesVisible />
      </div>
      <Slider {...level} label="Level" ticks showValue />
      <CapacityMeter label="Load" value={value} max={10} capacity={7} ticks={5} />
      <DoubleSpinBox {...level} label="Trim" decimals={1} suffix=" dB" />
      <button className="button primary" onClick={reset}>
        Reset
      </button>
      <ModalHost manager={notices} contained />
    </ThemeProvider>
  );
}

export const Brands = () => (
  <div className="brands">
    {Object.entries(BRANDS).map(([name, theme]) => (
      <Brand key={name} name={name} theme={theme} />
    ))}
  </div>
);
