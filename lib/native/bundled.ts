// Each entry point imports this file first. In a bundle that is an ES module nothing can be required, not even
// BlockfitError's own imports, and the bundler's error would not name the remedy.
export const BUNDLED =
  "Could not find blockfit's native binary, as its code has been bundled. Mark blockfit as external in " +
  'your bundler, and ship node_modules/blockfit with the bundle';

try {
  require('node:util');
} catch (cause) {
  throw Object.assign(new Error(BUNDLED, { cause }), { name: 'BlockfitError', code: 'LOAD_FAILED' });
}
