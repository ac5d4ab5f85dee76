// Changes every control of a playground in the Controls panel, with real input.
const OTHER_PLAYGROUNDS = [
  "components-modals--kinds",
  "components-svgimage--default",
  "examples-svg-generator--generator",
  "examples-svg-viewer--default",
  "examples-vector-image--default",
];

export const isPlayground = (id) => id.endsWith("--playground") || OTHER_PLAYGROUNDS.includes(id);

/** Runs in the page. Tells how to operate each row of the panel that has a control. */
function describeRows(rows) {
  const KINDS = {
    unset: 'button[id^="set-"]',
    json: ".rejt-tree",
    select: "select",
    switch: "[type=checkbox]",
    radio: "[type=radio]",
    range: "[type=range]",
    field: "input, textarea",
  };
  return rows.map(({ cells }) => ({
    name: cells[0].textContent.replace("*", ""),
    fallback: cells[2]?.textContent ?? "",
    kind: Object.keys(KINDS).find((kind) => cells[3]?.querySelector(KINDS[kind])),
  }));
}

const OPERATIONS = {
  async unset(cell, name) {
    await cell.locator('button[id^="set-"]').click();
    await cell.locator("input, textarea").first().waitFor({ state: "attached" });
    const [{ kind }] = await cell.locator("..").evaluateAll(describeRows);
    await OPERATIONS[kind](cell, name);
  },
  async json(cell) {
    await cell.getByRole("switch").click();
    const editor = cell.locator("textarea");
    await editor.fill((await editor.inputValue()).startsWith("[") ? "[]" : "{}");
    await editor.blur();
  },
  async select(cell) {
    const select = cell.locator("select");
    const { length, selectedIndex } = await select.evaluate(({ length, selectedIndex }) => ({
      length,
      selectedIndex,
    }));
    // The first option unsets the prop.
    await select.selectOption({ index: selectedIndex === length - 1 ? 1 : length - 1 });
  },
  switch: (cell) => cell.locator("input").press("Space"),
  radio: (cell) => cell.locator("input:not(:checked)").first().press("Space"),
  range: (cell) => cell.locator("input").press("ArrowRight"),
  async field(cell, name) {
    const field = cell.locator("input, textarea");
    if ((await field.getAttribute("type")) === "number")
      await field.fill(String(Number(await field.inputValue()) + 2));
    else await field.fill(/color|background/i.test(name) ? "#aa3366" : "ab");
  },
};

/** Storybook sometimes replaces a row while it is being used. A fault of the story's shows both times. */
export async function changeEveryControl(page, storybook, id) {
  const problems = await changeEachOnce(page, storybook, id).catch((error) => [error.message]);
  return problems.length === 0 ? problems : changeEachOnce(page, storybook, id);
}

async function changeEachOnce(page, { visit }, id) {
  const preview = await visit(page, `/story/${id}`);
  await page.getByRole("tab", { name: /^Controls/ }).click();
  const rows = page.locator(".docblock-argstable-body > tr");
  await rows.locator("input, select, textarea").first().waitFor({ state: "attached" });
  const frame = page.frame({ url: /iframe\.html/ });
  await frame.evaluate(() => {
    const channel = window.__STORYBOOK_ADDONS_CHANNEL__;
    window.changed = new Set();
    channel.on("updateStoryArgs", ({ updatedArgs }) => {
      channel.once("storyRendered", () => window.changed.add(Object.keys(updatedArgs)[0]));
    });
  });

  const problems = [];
  const described = await rows.evaluateAll(describeRows);
  for (const [index, { name, fallback, kind }] of described.entries()) {
    if (fallback.includes('\\"')) problems.push(`${name} shows its default as ${fallback}`);
    if (!kind) continue;
    try {
      await OPERATIONS[kind](rows.nth(index).locator("> td").last(), name);
      await frame.waitForFunction((name) => window.changed.has(name), name, { timeout: 15_000 });
    } catch (error) {
      return [...problems, `${name} cannot be changed, or crashes the story: ${error.message}`];
    }
    if ((await preview.locator(".story").innerHTML()).includes("NaN"))
      return [...problems, `${name} draws NaN`];
  }
  return problems;
}
