// Draws the README's picture from the showcase.
import { withStorybook } from "./stories.js";

await withStorybook(async ({ browser, open }) => {
  const page = await browser.newPage({
    viewport: { width: 744, height: 720 },
    deviceScaleFactor: 2,
  });
  for (const mode of ["light", "dark"]) {
    await open(page, "showcase--mixing-plant", `mode:${mode}`);
    await page.addStyleTag({ content: ":root { --knurl-font-family: Inter, system-ui }" });
    await page.locator(".story > .panel").screenshot({ path: `docs/showcase-${mode}.png` });
  }
});
