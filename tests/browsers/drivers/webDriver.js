import { eventually } from "../eventually.js";
import { VIEWPORT } from "./pageDriver.js";

const KEYS = {
  Tab: "\uE004",
  Enter: "\uE006",
  Control: "\uE009",
  Escape: "\uE00C",
  PageUp: "\uE00E",
  End: "\uE010",
  Home: "\uE011",
  ArrowLeft: "\uE012",
  ArrowUp: "\uE013",
  ArrowRight: "\uE014",
  F8: "\uE038",
};
const TOOLBAR_ALLOWANCE = 100;

/** A driver over the W3C WebDriver server on `port`. It calls `stop` when it closes or cannot start. */
export async function webDriver(port, stop, alwaysMatch = {}) {
  async function request(method, path, body) {
    const response = await fetch(`http://127.0.0.1:${port}${path}`, {
      method,
      headers: { "Content-Type": "application/json" },
      body: JSON.stringify(body),
      signal: AbortSignal.timeout(60_000),
    });
    const { value } = await response.json();
    if (!response.ok) throw new Error(`${value.error}: ${value.message}`);
    return value;
  }

  try {
    await eventually(() => request("GET", "/status"));
    const { sessionId, capabilities } = await request("POST", "/session", {
      capabilities: { alwaysMatch },
    });
    const session = `/session/${sessionId}`;
    const post = (path, body) => request("POST", session + path, body);
    const act = (type, action) =>
      post("/actions", { actions: [{ type, id: type, actions: [action] }] });
    await post("/window/rect", { ...VIEWPORT, height: VIEWPORT.height + TOOLBAR_ALLOWANCE });
    return {
      version: capabilities.browserVersion,
      close: () => request("DELETE", session).finally(stop),
      open: (url) => post("/url", { url }),
      evaluate: (script, argument = null) =>
        post("/execute/sync", { script: `return (${script})(arguments[0])`, args: [argument] }),
      move: ({ x, y }) => act("pointer", { type: "pointerMove", x, y, duration: 0 }),
      down: () => act("pointer", { type: "pointerDown", button: 0 }),
      up: () => act("pointer", { type: "pointerUp", button: 0 }),
      keyDown: (key) => act("key", { type: "keyDown", value: KEYS[key] ?? key }),
      keyUp: (key) => act("key", { type: "keyUp", value: KEYS[key] ?? key }),
      screenshot: async () => Buffer.from(await request("GET", `${session}/screenshot`), "base64"),
    };
  } catch (error) {
    stop();
    throw error;
  }
}
