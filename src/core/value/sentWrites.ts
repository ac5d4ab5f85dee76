/** A value that was written to a device, and that the device has not yet reported back. */
export interface SentWrite<V> {
  value: V;
  /** When it was sent, in ms. */
  time: number;
  /** The value with which its promise resolved, which may be the device's rounding of it. */
  result?: unknown;
}

/**
 * Which write a report answers:
 * - "exact": the newest, with its own value.
 * - "other": the newest, with another value.
 * - "probable": the newest is the closest, but an older write could have led to the report too.
 * - "older": an older write, so the answer to the newest is still to come.
 */
export type Answer = "exact" | "other" | "probable" | "older";

/**
 * Matches a device's report to the writes that are unanswered, and returns those that still are. A
 * report carries no id, so this relies on the values, and on a device answering in order.
 */
export function matchReport<V extends number | boolean>(
  writes: readonly SentWrite<V>[],
  report: V,
): { answer: Answer; unanswered: SentWrite<V>[] } {
  const matches = (write?: SentWrite<V>) => write?.value === report || write?.result === report;
  // Writes in a row that lead to the same value give only one report between them.
  const index = writes.findIndex((write, at) => matches(write) && !matches(writes[at + 1]));
  const unanswered = writes.slice(Math.max(0, index) + 1);
  const newest = unanswered.at(-1);
  if (!newest) return { answer: index < 0 ? "other" : "exact", unanswered };
  const distanceTo = ({ value }: SentWrite<V>) => Math.abs(Number(value) - Number(report));
  const isNewestClosest = writes.every((write) => distanceTo(newest) <= distanceTo(write));
  return { answer: index < 0 && isNewestClosest ? "probable" : "older", unanswered };
}
