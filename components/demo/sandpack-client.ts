/**
 * Stands in for `@codesandbox/sandpack-client` (see `next.config.mjs`). The real one needs a hosted
 * bundler, and brings in Nodebox, whose licence forbids commercial distribution. Only Sandpack's
 * editor is used here, and its paths already start with a slash.
 */
const unchanged = <T>(value: T): T => value;

export {
  unchanged as addPackageJSONIfNeeded,
  unchanged as extractErrorDetails,
  unchanged as normalizePath,
};

export function loadSandpackClient(): never {
  throw new Error("Demos run in Layer Lab's own frame, not in Sandpack's preview.");
}
