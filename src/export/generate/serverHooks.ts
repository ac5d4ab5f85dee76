import * as React from "react";

/** Present only in the build of React that server-only code, such as a route handler, is given. */
const SERVER_INTERNALS = "__SERVER_INTERNALS_DO_NOT_USE_OR_WARN_USERS_THEY_CANNOT_UPGRADE";
/** Where those internals keep the functions behind the hooks. */
const DISPATCHER = "H";
const SERVER_HOOK = /\buse(Id|Memo|Callback|DebugValue)\b/;

const isServerOnly = () => !Reflect.get(React, "useState");

function createDispatcher(path: string) {
  let count = 0;
  return {
    useId: () => `_k${path.replaceAll("/", "_")}i${count++}_`,
    useMemo: (create: () => unknown) => create(),
    useCallback: (callback: unknown) => callback,
    useDebugValue() {},
    use() {
      throw new TypeError("Knurl: in server-only code, a scene cannot call `use`. Await instead.");
    },
  };
}

/**
 * A hook that does not reach our dispatcher fails inside React, with a message that does not help.
 */
function explain(error: unknown): never {
  const hook = error instanceof TypeError ? SERVER_HOOK.exec(error.message)?.[0] : undefined;
  if (!hook) throw error;
  throw new Error(
    `Knurl: generateSvg cannot run \`${hook}\` in server-only code with React ${React.version}, ` +
      "whose private dispatcher is missing or has changed. Draw the scene without hooks, or " +
      "outside server-only code.",
    { cause: error },
  );
}

/**
 * Calls a component with the hooks that a server component has. In server-only code the app's React
 * is not the one that `react-dom/server` drives, so its hooks have nothing behind them, and React
 * has no public way to supply that. `path` tells this component from all others in the scene.
 */
export function withServerHooks(render: () => unknown, path: string): unknown {
  if (!isServerOnly()) return render();
  const internals: object = Object(Reflect.get(React, SERVER_INTERNALS));
  const isKnown = DISPATCHER in internals;
  const outer: unknown = Reflect.get(internals, DISPATCHER);
  if (isKnown) Reflect.set(internals, DISPATCHER, createDispatcher(path));
  try {
    const output = render();
    return output instanceof Promise ? output.catch(explain) : output;
  } catch (error) {
    return explain(error);
  } finally {
    if (isKnown) Reflect.set(internals, DISPATCHER, outer);
  }
}
