// Preloaded into Next's server, which in development asks the registry for its newest version and
// has no setting against that.
const { fetch } = globalThis;

globalThis.fetch = async (resource, options) => {
  const { hostname } = new URL(resource.url ?? resource);
  if (["", "127.0.0.1", "localhost"].includes(hostname)) return fetch(resource, options);
  throw new TypeError(`The tests make no request to ${hostname}.`);
};
