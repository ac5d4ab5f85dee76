import { Dial, DoubleSpinBox, Slider } from "knurl";

export const Setup = () => (
  <form action="/setup" method="post">
    <Dial name="gain" label="Gain" defaultValue={40} />
    <Slider name="band" label="Band" defaultValue={[20, 80]} />
    <DoubleSpinBox name="trim" label="Trim" allowEmpty required />
    <button type="reset">Reset</button>
    <button>Save</button>
  </form>
);
