import { SpinBox, ThemeProvider } from "knurl";

export const Dense = () => (
  <ThemeProvider tokens={{ fontSize: "0.6875rem", controlHeight: "1.5rem" }}>
    <SpinBox label="Width" />
  </ThemeProvider>
);
