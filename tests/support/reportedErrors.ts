import { onTestFinished } from "vitest";

/** Collects the messages of the errors that are reported until the test ends. */
export function reportedErrors() {
  const messages = [];
  const original = globalThis.reportError;
  globalThis.reportError = (error) => messages.push(error.message);
  onTestFinished(() => void (globalThis.reportError = original));
  return messages;
}
