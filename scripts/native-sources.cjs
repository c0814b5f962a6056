// The native sources: every .cpp file in the folders of native/. Run directly, it prints them for binding.gyp.
const { mkdirSync, readdirSync, writeFileSync } = require('node:fs');
const { join } = require('node:path');

const root = join(__dirname, '..');

/** @type {(extension?: string, folder?: string) => string[]} */
function nativeSources(extension = '.cpp', folder = 'native') {
  return readdirSync(join(root, folder), { withFileTypes: true })
    .filter(({ name }) => name !== 'vendor')
    .flatMap((entry) => {
      const path = `${folder}/${entry.name}`;
      return entry.isDirectory() ? nativeSources(extension, path) : [path];
    })
    .filter((path) => path.endsWith(extension))
    .sort();
}

/** Writes one file a folder that includes its sources, and returns their paths. Tools then parse the standard
 * headers ten times, not a hundred; in return, file-local names must differ within a folder.
 * @type {() => string[]} */
function unitySources() {
  mkdirSync(join(root, 'build-unity'), { recursive: true });
  const sources = nativeSources();
  return [...new Set(sources.map((path) => path.split('/')[1]))].map((folder) => {
    const own = sources.filter((path) => path.startsWith(`native/${folder}/`));
    writeFileSync(
      join(root, `build-unity/${folder}.cpp`),
      own.map((path) => `#include "${path.slice('native/'.length)}"\n`).join(''),
    );
    return `build-unity/${folder}.cpp`;
  });
}

if (require.main === module) console.log(nativeSources().join('\n'));
module.exports = { nativeSources, root, unitySources };
