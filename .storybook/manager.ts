import { addons } from "storybook/manager-api";
import { create } from "storybook/theming";

addons.setConfig({
  theme: create({ base: "light", brandTitle: "Knurl", brandUrl: "./", brandTarget: "_self" }),
  layoutCustomisations: {
    // The story parameter `showPanel` would also hide the panel in every story opened after this one.
    showPanel: ({ storyId }, isShown) => isShown && storyId !== "showcase--mixing-plant",
  },
});

// Storybook ends every page's title with its own name, and has no option for that.
new MutationObserver(() => {
  const title = document.title.replace(/Storybook$/, "Knurl");
  if (title !== document.title) document.title = title;
}).observe(document.head, { childList: true, characterData: true, subtree: true });
