import { Dial, ThemeProvider } from "knurl";

export const Desk = () => (
  <ThemeProvider defaults={{ Dial: { dragMode: "vertical", size: 56, parts: { track: null } } }}>
    <Dial label="Gain" />
    <Dial label="Master" size={96} />
  </ThemeProvider>
);
