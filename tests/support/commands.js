// These run in Node and drive the browser with real, trusted input. input.ts is their other half.

const sessions = new WeakMap();

export async function mouse({ page }, action, ...args) {
  await page.mouse[action](...args);
}

export async function touch({ page }, type, touchPoints) {
  if (!sessions.has(page)) sessions.set(page, await page.context().newCDPSession(page));
  await sessions.get(page).send("Input.dispatchTouchEvent", { type, touchPoints });
}

export async function emulateMedia({ page }, media) {
  await page.emulateMedia(media);
}
