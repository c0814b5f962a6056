const { existsSync } = require('node:fs');
const { join } = require('node:path');
const { run } = require('./compile.cjs');
const { root } = require('./native-sources.cjs');
const { dependencies, devDependencies } = require('../package.json');

/** Installs the locked dependencies of a checkout if any is missing.
 * @type {() => void} */
function installDependencies() {
  const names = Object.keys({ ...dependencies, ...devDependencies });
  if (names.every((name) => existsSync(join(root, 'node_modules', name)))) return;
  // npm hands its own --dry-run down to scripts, and what `npm pack` prints must stay the tarball's name.
  const args = ['ci', '--ignore-scripts', '--include=dev', '--no-audit', '--no-fund', '--no-dry-run'];
  run('npm', args, { shell: process.platform === 'win32', stdio: ['ignore', 2, 2] });
}

module.exports = { installDependencies };
