import {
  CapacityMeter,
  Dial,
  DoubleSpinBox,
  ModalHost,
  modals,
  Slider,
  Spinner,
  SvgImage,
} from "knurl";
import "knurl/styles.css";
import { ignore } from "../page/ignore.js";

export const dial = (value) => (
  <Dial aria-label="Gain" size={48} value={value} onValueChange={ignore} />
);
export const slider = (value) => <Slider aria-label="Gain" value={value} onValueChange={ignore} />;
export const spinBox = (value) => (
  <DoubleSpinBox aria-label="Gain" max={100} value={value} onValueChange={ignore} />
);
export const meter = (value) => <CapacityMeter aria-label="Gain" ticks={0} value={value} />;
export const spinner = () => <Spinner animationType="smooth" />;
export const bounceSpinner = () => <Spinner />;
export const flag = (src, onLoad) => (
  <SvgImage src={src} alt="" width={48} height={36} onLoad={onLoad} />
);
export const notifications = {
  host: <ModalHost />,
  show: (title) => modals.info({ title }),
  clear: () => modals.closeAll(),
};
