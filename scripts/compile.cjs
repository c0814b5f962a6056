// Compiles the addon with node-gyp, redoing only what changed.
const { spawn, spawnSync } = require('node:child_process');
const { existsSync, readFileSync, statSync, writeFileSync } = require('node:fs');
const { dirname, join } = require('node:path');
const { nativeSources, root, unitySources } = require('./native-sources.cjs');

// The running Node's own headers, where it has them, spare node-gyp a download.
const prefix = dirname(dirname(process.execPath));
const nodeDir = existsSync(join(prefix, 'include/node/node_api.h')) ? prefix : undefined;
const compiledBinary = join(root, 'build/Release/blockfit.node');
const PROGRESS = 'Compiling the native core; the first build takes a few minutes.';

/** Runs a command in the package's folder, and ends this process if it fails.
 * @type {(command: string, args: string[], options?: object) => void} */
function run(command, args, options = {}) {
  const { status, error } = spawnSync(command, args, { cwd: root, stdio: 'inherit', ...options });
  if (error) console.error(`Could not run ${command}: ${error.message}`);
  if (status !== 0) process.exit(status ?? 1);
}

/** Keeps node-gyp's output back unless it fails, and then ends this process.
 * @type {(args: string[], onOutput?: (soFar: string) => void) => Promise<void>} */
function nodeGyp(args, onOutput) {
  const local = join(root, 'node_modules/node-gyp/bin/node-gyp.js');
  const script = existsSync(local) ? local : process.env.npm_config_node_gyp;
  const options = { cwd: root, env: { ...process.env, MAKEFLAGS: '--no-print-directory' } };
  const child = script
    ? spawn(process.execPath, [script, '--loglevel=error', ...args], options)
    : spawn('node-gyp', args, { ...options, shell: process.platform === 'win32' });
  let output = '';
  const keep = (text) => {
    output += text;
    onOutput?.(output);
  };
  child.stdout.setEncoding('utf8').on('data', keep);
  child.stderr.setEncoding('utf8').on('data', keep);
  child.on('error', (error) => keep(`Could not run node-gyp: ${error.message}`));
  return new Promise((resolve) =>
    child.on('close', (status) => {
      if (status === 0) resolve();
      else process.stderr.write(`\n${output}\n`, () => process.exit(1));
    }),
  );
}

/** @type {() => boolean} */
function hasNewerSources() {
  const builtAt = statSync(compiledBinary, { throwIfNoEntry: false })?.mtimeMs ?? 0;
  return [...nativeSources(), ...nativeSources('.h')].some(
    (path) => statSync(join(root, path)).mtimeMs > builtAt,
  );
}

/** @type {() => Promise<void>} */
async function compile() {
  const stampPath = join(root, 'build/configured-for');
  const sources = unitySources();
  const stamp = [process.version, readFileSync(join(root, 'binding.gyp')), ...sources].join('\n');
  const isConfigured = existsSync(stampPath) && readFileSync(stampPath, 'utf8') === stamp;
  const hasWork = !isConfigured || hasNewerSources();
  if (hasWork) process.stderr.write(PROGRESS);
  if (!isConfigured) {
    await nodeGyp(['configure', ...(nodeDir ? [`--nodedir=${nodeDir}`] : [])]);
    writeFileSync(stampPath, stamp);
  }
  const count = (output) => {
    const files = output.match(/^\s*CXX\(/gm)?.length;
    if (files) process.stderr.write(`\r${PROGRESS} ${files}/${sources.length}`);
  };
  await nodeGyp(
    ['build', `--jobs=${process.env.JOBS ?? 'max'}`],
    hasWork && process.stderr.isTTY ? count : undefined,
  );
  if (hasWork) process.stderr.write('\n');
}

if (require.main === module) compile();
module.exports = { compile, compiledBinary, nodeDir, run };
