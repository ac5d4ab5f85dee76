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

/** Says that a file lacks a name, and which of its names are most like it. */
export function describeUnknown(name: string, names: string[]): string {
  const wanted = name.toLowerCase();
  const score = (other: string) => (other.includes(wanted) ? 1 : distance(wanted, other));
  const nearest = names
    .map((other) => ({ other, score: score(other.toLowerCase()) }))
    .sort((a, b) => a.score - b.score)
    .slice(0, 3)
    .map(({ other }) => `"${other}"`);
  const hint =
    nearest.length > 0 ? `The nearest names are ${nearest.join(", ")}.` : "It has no names.";
  return `The drawing has no element "${name}". ${hint}`;
}
