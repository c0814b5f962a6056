// Checks our C++ with clang-format, clang-tidy and clang-query. `--format` rewrites instead; paths narrow the run.
const { execFile } = require('node:child_process');
const { readdirSync } = require('node:fs');
const { availableParallelism } = require('node:os');
const { join } = require('node:path');
const { run } = require('./compile.cjs');
const { nativeSources, root, unitySources } = require('./native-sources.cjs');
const { nestedBraces } = require('./nested-braces.cjs');

const FLAGS = [
  ...['-std=c++20', '-Wall', '-Wextra', '-Wno-psabi', '-Inative', '-DEIGEN_MPL2_ONLY'],
  ...['-DNAPI_VERSION=8', '-DNAPI_CPP_EXCEPTIONS'],
  ...['native/vendor', 'node_modules/node-addon-api'].map((path) => `-isystem${path}`),
  '-isystemnode_modules/node-api-headers/include',
];

/** @type {(queue: string[]) => Promise<void>} */
async function tidy(queue) {
  for (let file = queue.pop(); file; file = queue.pop()) {
    await new Promise((done) => {
      execFile('clang-tidy', ['--quiet', file, '--', ...FLAGS], { cwd: root }, (error, output) => {
        if (error) {
          console.error(output || error.message);
          process.exitCode = 1;
        }
        done();
      });
    });
    const braces = await nestedBraces(file, FLAGS);
    if (braces) {
      console.error(braces);
      process.exitCode = 1;
    }
  }
}

const paths = process.argv.slice(2).filter((arg) => arg !== '--format');
const others = ['bench', 'test/native'].flatMap((folder) =>
  readdirSync(join(root, folder))
    .filter((name) => name.endsWith('.cpp'))
    .map((name) => `${folder}/${name}`),
);
const files = paths.length ? paths : [...nativeSources('.cpp'), ...nativeSources('.h'), ...others];
if (process.argv.includes('--format')) {
  run('clang-format', ['-i', ...files]);
} else {
  run('clang-format', ['--dry-run', '--Werror', ...files]);
  const queue = paths.length ? paths.filter((file) => file.endsWith('.cpp')) : [...others, ...unitySources()];
  for (let lane = 0; lane < availableParallelism(); lane++) tidy(queue);
}
