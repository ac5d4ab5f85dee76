import { CapacityMeter, Dial } from "knurl";

export default function Page() {
  return (
    <main>
      <Dial name="gain" label="Gain" defaultValue={40} />
      <CapacityMeter label="Disc" value={725} max={750} capacity={700} />
    </main>
  );
}
