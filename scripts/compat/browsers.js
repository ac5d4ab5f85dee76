/** The oldest supported version of each browser, by its name in MDN's compatibility data. */
export const OLDEST = { chrome: 102, firefox: 115, safari: 16.4 };

/** The same as build targets for esbuild and Vite. */
export const TARGETS = Object.entries(OLDEST).map(([browser, version]) => `${browser}${version}`);

function isInVersion({ version_added: added, version_removed: removed, ...rest }, version) {
  if (!added || rest.flags || rest.prefix || rest.alternative_name) return false;
  // An early version may be written as "≤37". A feature that is only in a "preview" gives NaN.
  return parseFloat(added.replace("≤", "")) <= version && !(parseFloat(removed) <= version);
}

/** The supported browsers that lack a feature of MDN's data, such as ["firefox 115"]. */
export function browsersWithout(feature) {
  const support = feature?.__compat?.support;
  if (!support) return [];
  return Object.entries(OLDEST)
    .filter(
      ([browser, version]) => ![support[browser]].flat().some((one) => isInVersion(one, version)),
    )
    .map(([browser, version]) => `${browser} ${version}`);
}
