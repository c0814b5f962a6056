// The binaries in prebuilds/. Beside each is a stamp of the sources that it was built from.
const { createHash } = require('node:crypto');
const { existsSync, readdirSync, readFileSync, writeFileSync } = require('node:fs');
const { join, sep } = require('node:path');
const { nativeSources, root } = require('./native-sources.cjs');

/** Where lib/native/addon.ts looks for the binary of each target. */
const BINARIES = {
  'linux-x64': 'linux-x64/blockfit.glibc.node',
  'linux-arm64': 'linux-arm64/blockfit.glibc.node',
  'linux-x64-musl': 'linux-x64/blockfit.musl.node',
  'linux-arm64-musl': 'linux-arm64/blockfit.musl.node',
  'darwin-x64': 'darwin-x64/blockfit.node',
  'darwin-arm64': 'darwin-arm64/blockfit.node',
  'win32-x64': 'win32-x64/blockfit.node',
  wasm32: 'wasm32/blockfit.wasm',
};
/** Emscripten writes it for one module, and it counts as a part of that. */
const WASM_LOADER = 'wasm32/blockfit.cjs';

/** @type {(file: string) => string[]} */
const partsOf = (file) => (file === BINARIES.wasm32 ? [file, WASM_LOADER] : [file]);

/** @type {(file: string) => string} */
const pathOf = (file) => join(root, 'prebuilds', file);

/** @type {() => string} */
function hostBinary() {
  const { platform, arch } = process;
  const libc = process.report.getReport().header.glibcVersionRuntime ? '.glibc' : '.musl';
  return `${platform}-${arch}/blockfit${platform === 'linux' ? libc : ''}.node`;
}

/** Every binary that would be packed.
 * @type {() => string[]} */
function presentBinaries() {
  if (!existsSync(pathOf(''))) return [];
  return readdirSync(pathOf(''), { recursive: true })
    .filter((file) => /\.(node|wasm)$/.test(file))
    .map((file) => file.replaceAll(sep, '/'));
}

/** Line ends do not count, as git may change them on Windows.
 * @type {() => string} */
function sourceDigest() {
  const hash = createHash('sha256');
  for (const path of [
    'binding.gyp',
    'native/vendor/Eigen/src/Core/util/Macros.h',
    ...nativeSources(),
    ...nativeSources('.h'),
    ...nativeSources('.js'),
  ])
    hash.update(`${path}\0${readFileSync(join(root, path), 'latin1').replaceAll('\r', '')}\0`);
  return hash.digest('hex');
}

/** @type {(file: string) => string} */
const binaryDigest = (file) =>
  createHash('sha256')
    .update(Buffer.concat(partsOf(file).map((part) => readFileSync(pathOf(part)))))
    .digest('hex');

/** A binary that is not `forRelease` may need the system libraries of the machine that built it.
 * @type {(file: string, sources: string, forRelease: boolean) => void} */
function stamp(file, sources, forRelease) {
  writeFileSync(
    pathOf(`${file}.json`),
    `${JSON.stringify({ sources, binary: binaryDigest(file), forRelease })}\n`,
  );
}

/** @type {(file: string) => 'missing' | 'stale' | 'local' | 'current'} */
function stateOf(file) {
  if (!partsOf(file).every((part) => existsSync(pathOf(part)))) return 'missing';
  if (!existsSync(pathOf(`${file}.json`))) return 'stale';
  const { sources, binary, forRelease } = JSON.parse(readFileSync(pathOf(`${file}.json`), 'utf8'));
  if (sources !== sourceDigest() || binary !== binaryDigest(file)) return 'stale';
  return forRelease ? 'current' : 'local';
}

module.exports = {
  BINARIES,
  hostBinary,
  partsOf,
  pathOf,
  presentBinaries,
  sourceDigest,
  stamp,
  stateOf,
  WASM_LOADER,
};
