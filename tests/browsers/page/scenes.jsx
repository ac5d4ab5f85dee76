import { Dial, ModalHost, Slider, SpinBox, ThemeProvider } from "knurl";

const PAIR = { accent: { light: "red", dark: "blue" } };
const dial = (id) => <Dial id={id} label={id} defaultValue={50} />;
const slider = (id) => <Slider id={id} label={id} defaultValue={10} />;

/** What a scenario can show in place of the panel. */
export const scenes = {
  modes: (
    <>
      <ThemeProvider mode="dark">
        {dial("dark")}
        <ThemeProvider mode="light">{dial("light-in-dark")}</ThemeProvider>
        <ThemeProvider tokens={PAIR}>
          {dial("pair-in-dark")}
          <ThemeProvider mode="light">{dial("pair-in-light")}</ThemeProvider>
        </ThemeProvider>
        <ThemeProvider tokens={{ accent: "green" }}>{dial("single")}</ThemeProvider>
        <ModalHost />
      </ThemeProvider>
      <ThemeProvider tokens={PAIR}>{dial("pair")}</ThemeProvider>
    </>
  ),
  directions: (
    <div dir="rtl">
      {slider("rtl")}
      <SpinBox id="rtl-box" label="Count" />
      <div dir="ltr">
        {slider("ltr-in-rtl")}
        <SpinBox id="ltr-box" label="Count" />
        <div dir="rtl">{slider("rtl-again")}</div>
      </div>
      <ModalHost limit={1} />
    </div>
  ),
};
