import { loadSvg } from "knurl";

export const loadOwnDiagram = () => loadSvg("/diagram.svg", { trusted: true });
