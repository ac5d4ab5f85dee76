import * as knurl from "knurl";

const { CapacityMeter, Dial, Field, Gauge, ModalHost, modals, Slider, SpinBox } = knurl;
const { SvgAnchor, SvgImage, ThemeProvider } = knurl;
const PLAN =
  '<svg xmlns="http://www.w3.org/2000/svg" width="90" height="90"><rect id="pump" width="40" height="40"/></svg>';
const zones = [{ from: 20, color: "orange", label: "high" }];
const overlay = { overlay: {} };
const control = { showValue: true, ticks: "auto", marks: [35], reading: 10, parts: overlay };
const meter = { label: "Level", showValue: true, zones, target: 40, peakHold: 1e9, parts: overlay };

export function showNotices() {
  for (const title of ["First", "Second"]) {
    modals.info({ title, duration: Infinity, actions: [{ role: "confirm" }] });
  }
}

export const Page = () => (
  <ThemeProvider>
    <Dial id="dial" label="Gain" size={200} {...control} />
    <Dial
      label="Small"
      size={40}
      marks={[
        { value: 0, label: "Minimum" },
        { value: 99, label: "Maximum" },
      ]}
    />
    <Slider id="slider" label="Level" {...control} />
    <Field label="Count" description="Of the parts." error="Too many." required>
      <SpinBox />
    </Field>
    <Field label="Trim" error="Too high.">
      <Dial />
    </Field>
    <CapacityMeter {...meter} value={130} capacity={80} />
    <CapacityMeter {...meter} value={50} orientation="vertical" stale />
    <Gauge {...meter} value={130} style={{ width: 300 }} />
    <Gauge {...meter} value={50} variant="arc" stale />
    <Gauge {...meter} value={null} />
    <SvgImage alt="Plan" src={PLAN} elements={{ pump: { label: "Pump", onClick() {} } }}>
      <SvgAnchor to="pump">Running</SvgAnchor>
    </SvgImage>
    <SvgImage alt="" src="<svg" fallback="No picture" />
    <ModalHost stacked />
  </ThemeProvider>
);
