import { cleanup } from "@testing-library/react";
import { afterEach, vi } from "vitest";
import { commands } from "vitest/browser";
import "../../src/styles.css";

afterEach(async () => {
  cleanup();
  vi.useRealTimers();
  await commands.emulateMedia({
    colorScheme: "light",
    forcedColors: "none",
    reducedMotion: "no-preference",
  });
});
