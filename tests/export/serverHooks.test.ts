import { createRequire } from "node:module";
import { dirname, join } from "node:path";
import { describe, expect, test, vi } from "vitest";

const INTERNALS = "__SERVER_INTERNALS_DO_NOT_USE_OR_WARN_USERS_THEY_CANNOT_UPGRADE";
const require = createRequire(import.meta.url);
const React = require(
  join(dirname(require.resolve("react")), "cjs/react.react-server.production.js"),
);

/** Loads the function as it runs in server-only code, where React exposes `internals`. */
async function withInternals(internals) {
  vi.resetModules();
  vi.doMock("react", () => ({ ...React, useState: undefined, [INTERNALS]: internals }));
  return (await import("../../src/export/generate/serverHooks.js")).withServerHooks;
}

test("a server component has its hooks, for just as long as it runs", async () => {
  const run = await withInternals(React[INTERNALS]);
  expect(run(() => [React.useId(), React.useMemo(() => 1, [])], "/0")).toEqual(["_k_0i0_", 1]);
  expect(React.useId).toThrow(TypeError);
});

describe.each([
  ["missing", undefined],
  ["renamed", { dispatcher: null }],
  ["no longer in use", { H: null }],
])("with the dispatcher %s", (_, internals) => {
  test("a scene that calls a hook fails with the reason", async () => {
    const run = await withInternals(internals);
    const reason = /cannot run `useId`.*dispatcher is missing or has changed/;
    expect(() => run(() => React.useId(), "")).toThrow(reason);
    await expect(run(async () => React.useId(), "")).rejects.toThrow(reason);
  });

  test("another scene draws, and keeps its own errors", async () => {
    const run = await withInternals(internals);
    expect(run(() => "drawn", "")).toBe("drawn");
    expect(() => run(() => null.width, "")).toThrow(/^Cannot read .*'width'/);
  });
});
