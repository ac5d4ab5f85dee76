// Reads from the manual what a release promises.

/** The code of each TypeScript sample on a Markdown page. */
export const samplesIn = (page) =>
  [...page.matchAll(/^```tsx?\n(.*?)^```/gms)].map(([, code]) => code);

/** The long flags that the command's help text lists. */
export const documentedFlags = (usage) =>
  [...usage.matchAll(/^ {2}(?:-\w, )?(--[\w-]+)/gm)].map(([, flag]) => flag);

/** The class names in the manual. In "`.knurl-dial-track` and `-fill`", the second is a suffix. */
export function documentedClasses(manual) {
  const names = new Set();
  for (const paragraph of manual.replace(/^```.*?^```/gms, "").split("\n\n")) {
    let prefix;
    for (const [, name, suffix] of paragraph.matchAll(
      /`\w*\.(knurl-[\w-]*\w)[`[]|`(-[a-z][\w-]*)`/g,
    )) {
      if (name) prefix = name.replace(/-\w+$/, "");
      if (name || prefix) names.add(name ?? prefix + suffix);
    }
  }
  return [...names];
}
