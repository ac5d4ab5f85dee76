import { basename } from "node:path";

/** Names that the generated code uses itself, and file names that Windows or the index reserves. */
const RESERVED =
  /^(react|index|omit|elementtype|svgprops|svgsvgelement|con|prn|aux|nul|com\d|lpt\d)$/i;
const MAX_LENGTH = 60;

function pascalCase(path: string): string {
  const words =
    basename(path)
      .replace(/\.(svgz?|svg\.gz)$/i, "")
      .normalize("NFKD")
      // Latin accents are removed, but the combining marks of other scripts are kept.
      .replace(/[\u0300-\u036f]/g, "")
      .normalize("NFC")
      // Beyond the basic plane, letters are identifiers only for some compiler targets.
      .match(/(?:(?=[\0-\uffff])(?!\u2e2f)[\p{L}\p{Nd}\p{Mn}\p{Mc}])+/gu) ?? [];
  const name = words.map((word) => word.charAt(0).toUpperCase() + word.slice(1)).join("");
  // JSX treats a name as a component only if it does not start with a lower-case letter.
  const isUsable = /^\p{Lu}/u.test(name) && !RESERVED.test(name);
  return ((isUsable ? "" : "Svg") + name).slice(0, MAX_LENGTH);
}

/** A component name for each path. They differ even on a file system that ignores case. */
export function componentNames(paths: string[]): string[] {
  const counts = new Map<string, number>();
  return paths.map(pascalCase).map((name) => {
    const count = (counts.get(name.toLowerCase()) ?? 0) + 1;
    counts.set(name.toLowerCase(), count);
    // No other name has an underscore.
    return count === 1 ? name : `${name}_${count}`;
  });
}
