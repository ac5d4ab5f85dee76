import { mkdirSync, writeFileSync } from "node:fs";
import pixelmatch from "pixelmatch";
import { PNG } from "pngjs";

export const CELL = 200;
export const COLUMNS = 6;
export const CELLS_PER_PAGE = COLUMNS * 5;
export const VIEWPORT = { width: CELL * COLUMNS, height: CELL * 5 };

/** Pictures match when no more than this share of their pixels differ, anti-aliasing aside. */
const TOLERANCE = 0.001;

function cellOf(page, index) {
  const cell = new PNG({ width: CELL, height: CELL });
  const [x, y] = [(index % COLUMNS) * CELL, Math.floor(index / COLUMNS) * CELL];
  PNG.bitblt(page, cell, x, y, CELL, CELL, 0, 0);
  return cell;
}

export const screenshot = async (page) => PNG.sync.read(await page.screenshot());

/** How one cell differs between two screenshots, or nothing if it matches. */
export function difference(expected, actual, index) {
  const [left, right] = [expected, actual].map((page) => cellOf(page, index).data);
  const pixels = pixelmatch(left, right, undefined, CELL, CELL);
  const share = pixels / CELL ** 2;
  return share > TOLERANCE ? `${(share * 100).toFixed(1)}% of pixels differ` : undefined;
}

/** Saves one cell of two screenshots side by side, the reference on the left. */
export function savePair(expected, actual, index, name) {
  const pair = new PNG({ width: 2 * CELL, height: CELL });
  [expected, actual].forEach((page, side) =>
    PNG.bitblt(cellOf(page, index), pair, 0, 0, CELL, CELL, side * CELL, 0),
  );
  mkdirSync("screenshots/conformance", { recursive: true });
  writeFileSync(`screenshots/conformance/${name.replace(/\W/g, "-")}.png`, PNG.sync.write(pair));
}
