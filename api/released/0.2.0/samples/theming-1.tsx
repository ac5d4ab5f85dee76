import { createTheme, Dial, ThemeProvider } from "knurl";

const brand = createTheme({
  tokens: { accent: { light: "#0f766e", dark: "#5eead4" }, radius: "2px" },
});

export const App = () => (
  <ThemeProvider theme={brand} mode="system">
    <Dial label="Gain" />
    <ThemeProvider locale="de-DE" messages={{ increase: "Mehr", decrease: "Weniger" }}>
      <Dial label="Pegel" />
    </ThemeProvider>
  </ThemeProvider>
);
