/** The scenarios whose titles start so. Throws for one that is gone, lest it drop out unseen. */
export const pick = (scenarios, ...starts) =>
  Object.fromEntries(
    starts.map((start) => {
      const found = Object.entries(scenarios).find(([title]) => title.startsWith(start));
      if (!found) throw new Error(`No scenario's title starts with "${start}".`);
      return found;
    }),
  );
