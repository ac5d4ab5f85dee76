import { cleanup } from "@testing-library/react";
import { afterEach, vi } from "vitest";
import { commands } from "vitest/browser";
import "../../src/styles.css";

afterEach(async () => {
  const isHovered = document.documentElement.matches(":hover");
  cleanup();
  vi.useRealTimers();
  // Where it was left, the mouse would hover over whatever the next test shows.
  if (isHovered) await commands.mouse("move", -1, -1);
});
