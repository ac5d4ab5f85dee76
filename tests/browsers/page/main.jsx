import * as widgets from "knurl";
import * as exporters from "knurl/export";
import { StrictMode, version as reactVersion } from "react";
import { createRoot } from "react-dom/client";
import { Panel } from "./Panel.jsx";
import { scenes } from "./scenes.jsx";

const faults = [];
addEventListener("error", ({ message }) => faults.push(message));
addEventListener("unhandledrejection", ({ reason }) => faults.push(String(reason)));
addEventListener("securitypolicyviolation", ({ effectiveDirective, blockedURI }) =>
  faults.push(`${effectiveDirective} ${blockedURI}`),
);
console.error = console.warn = (...parts) => faults.push(parts.join(" "));

/** The colours at some points of a picture that `draw` puts on a canvas. */
async function sample(draw, points) {
  const canvas = Object.assign(document.createElement("canvas"), { width: 1000, height: 700 });
  const context = canvas.getContext("2d");
  await draw(context);
  return points.map(({ x, y }) => [...context.getImageData(x, y, 1, 1).data]);
}

const gauge = <widgets.Dial value={70} label="Gauge" showValue />;
Object.assign(window, { faults, sample, gauge, reactVersion, knurl: { ...widgets, ...exporters } });

const root = createRoot(document.getElementById("root"));
window.showScene = (name) => root.render(<StrictMode key={name}>{scenes[name]}</StrictMode>);
root.render(
  <StrictMode>
    <Panel />
  </StrictMode>,
);
