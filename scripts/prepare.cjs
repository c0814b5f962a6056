// npm's step before packing, also for a git URL: the tarball gets a current binary for this machine, and no stale one
// for any other. The package has no install step, as pnpm refuses to add one that has.
const { spawnSync } = require('node:child_process');
const { copyFileSync, mkdirSync, renameSync, rmSync } = require('node:fs');
const { dirname, join } = require('node:path');
const {
  hostBinary,
  partsOf,
  pathOf,
  presentBinaries,
  sourceDigest,
  stamp,
  stateOf,
} = require('./binaries.cjs');
const { compile, compiledBinary } = require('./compile.cjs');
const { installDependencies } = require('./dependencies.cjs');
const { root } = require('./native-sources.cjs');

/** @type {(file: string) => void} */
function setAside(file) {
  mkdirSync(dirname(join(root, 'build-stale', file)), { recursive: true });
  for (const part of partsOf(file)) renameSync(pathOf(part), join(root, 'build-stale', part));
  rmSync(pathOf(`${file}.json`), { force: true });
  console.error(`Moved prebuilds/${file} to build-stale/, as it was not built from these sources.`);
}

/** The checkout's own build serves, so packing after a build compiles nothing.
 * @type {(file: string) => Promise<void>} */
async function addHostBinary(file) {
  const sources = sourceDigest();
  await compile();
  mkdirSync(dirname(pathOf(file)), { recursive: true });
  copyFileSync(compiledBinary, pathOf(file));
  // Only the size gains, so a machine without strip is no failure.
  if (process.platform === 'linux') spawnSync('strip', ['--strip-all', pathOf(file)]);
  stamp(file, sources, false);
}

installDependencies();
for (const file of presentBinaries()) if (stateOf(file) === 'stale') setAside(file);
if (stateOf(hostBinary()) === 'missing') addHostBinary(hostBinary());
