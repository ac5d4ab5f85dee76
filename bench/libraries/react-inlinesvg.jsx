import InlineSvg from "react-inlinesvg";

export const flag = (src, onLoad) => <InlineSvg src={src} width={48} height={36} onLoad={onLoad} />;
