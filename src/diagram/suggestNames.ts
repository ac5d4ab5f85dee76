import { warnOnce } from "../shared/warn.js";
import { indexNames } from "../svg/dom/names.js";
import type { LivePicture } from "../svg/dom/vectorView.js";

/** A suggestion compares a key with every name in the file, so only the first few keys get one. */
const MAX_SUGGESTED_KEYS = 10;

/** The fewest insertions, deletions and replacements that turn one word into the other. */
function distance(from: string, to: string): number {
  let row = Array.from({ length: to.length + 1 }, (_, index) => index);
  for (let i = 0; i < from.length; i++) {
    const next = [i + 1];
    for (let j = 0; j < to.length; j++) {
      const replacement = (row[j] ?? 0) + (from[i] === to[j] ? 0 : 1);
      next.push(Math.min(replacement, (row[j + 1] ?? 0) + 1, (next[j] ?? 0) + 1));
    }
    row = next;
  }
  return row[to.length] ?? 0;
}

function suggest(name: string, names: string[]): string {
  const wanted = name.toLowerCase();
  const score = (other: string) => (other.includes(wanted) ? 1 : distance(wanted, other));
  const nearest = names
    .map((other) => ({ other, score: score(other.toLowerCase()) }))
    .sort((a, b) => a.score - b.score)
    .slice(0, 3)
    .map(({ other }) => `"${other}"`);
  return nearest.length > 0 ? `The nearest names are ${nearest.join(", ")}.` : "It has no names.";
}

/** Returns a function that warns once of each name that the file lacks. */
export function createUnknownNameWarner({ drawing }: LivePicture): (name: string) => void {
  const seen = new Set<string>();
  let names: Map<string, Element> | undefined;
  return (name) => {
    // With `elementId`, the picture has fewer names than the file.
    names ??= indexNames(drawing.template);
    if (seen.has(name) || names.has(name)) return;
    seen.add(name);
    const hint =
      seen.size <= MAX_SUGGESTED_KEYS ? ` ${suggest(String(name), [...names.keys()])}` : "";
    warnOnce(`The drawing has no element "${name}".${hint}`);
  };
}
