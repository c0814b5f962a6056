// npm's install step: keep a binary that loads, otherwise compile one.
const { existsSync } = require('node:fs');
const { join } = require('node:path');
const { compile } = require('./compile.cjs');
const { root } = require('./native-sources.cjs');

/** @type {() => boolean} */
function binaryLoads() {
  try {
    return Boolean(require('node-gyp-build')(root));
  } catch {
    return false;
  }
}

// For a git URL, npm first installs in a clone only to pack it, and then installs that tarball. It marks the first
// install with this variable, and a binary compiled there would be thrown away.
const isGitClone = Boolean(process.env._PACOTE_NO_PREPARE_) && existsSync(join(root, 'tsconfig.json'));

if (!isGitClone && (process.env.npm_config_build_from_source === 'true' || !binaryLoads())) compile();
