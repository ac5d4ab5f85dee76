import * as knurl from "knurl";

const { CapacityMeter, Dial, ModalHost, modals, Slider, SpinBox, Spinner, SvgImage } = knurl;
const PICTURE = '<svg xmlns="http://www.w3.org/2000/svg" width="9" height="9"/>';

export function showNotices() {
  for (const kind of ["info", "success", "warning", "error"]) {
    modals[kind]({
      title: "Title",
      description: "Description",
      content: "Content",
      progress: 0.5,
      duration: Infinity,
      actions: [{ role: "confirm" }, { role: "cancel" }],
    });
  }
}

export const Page = () => (
  <>
    <SpinBox id="refused" label="Count" />
    <Dial label="Gain" defaultValue={40} notchesVisible showValue />
    <Slider label="Level" defaultValue={40} ticks={10} marks={[0, 100]} showValue />
    <Slider label="Level" orientation="vertical" />
    {[Dial, Slider, SpinBox].map((Control, index) => (
      <div key={index}>
        <Control label="Disabled" disabled />
        <Control label="Read-only" readOnly />
      </div>
    ))}
    <CapacityMeter label="Disc" value={725} max={750} capacity={700} showValue />
    <Spinner animationType="bounce" />
    <Spinner animationType="smooth" />
    <Spinner value={50} />
    <SvgImage alt="" src={null} />
    <SvgImage alt="" src={PICTURE} />
    <SvgImage alt="" src="<svg" />
    <span className="knurl-visually-hidden">Only for screen readers</span>
    <ModalHost limit={4} />
  </>
);
