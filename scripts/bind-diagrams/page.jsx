import { SvgImage } from "knurl";
import { createRoot } from "react-dom/client";
import "../../src/styles.css";
import { bindingsFor } from "./bindings.js";

window.bind = async ({ src, config, css }) => {
  const file = new DOMParser().parseFromString(src, "image/svg+xml");
  const { elements, unexpressed = [], isDark, ...props } = bindingsFor(file, config, css);
  const style = { colorScheme: isDark ? "dark" : "light", background: isDark ? "#181b1f" : "#eee" };
  await new Promise((onLoad, onError) =>
    createRoot(document.body.appendChild(document.createElement("div"))).render(
      <SvgImage
        alt="Drawing"
        width={1200}
        {...{ src, elements, style, onLoad, onError }}
        {...props}
      />,
    ),
  );
  return { entries: Object.keys(elements).length, unexpressed };
};
