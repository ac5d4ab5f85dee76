import { ReactSVG } from "react-svg";

export const flag = (src, onLoad) => (
  <ReactSVG className="flag" src={src} afterInjection={onLoad} />
);
