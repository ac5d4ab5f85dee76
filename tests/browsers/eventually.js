import { setTimeout as sleep } from "node:timers/promises";

/** Repeats `attempt` until it no longer throws, and gives its result. */
export async function eventually(attempt, patience = 20_000) {
  const deadline = Date.now() + patience;
  for (;;) {
    try {
      return await attempt();
    } catch (error) {
      if (Date.now() > deadline) throw error;
      await sleep(30);
    }
  }
}
