// The native sources: every .cpp file in the folders of native/. Run directly, it prints their units for binding.gyp.
const { existsSync, mkdirSync, readFileSync, readdirSync, writeFileSync } = require('node:fs');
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
 * headers once for a folder, not for each file; in return, file-local names must differ within a folder.
 * @type {() => string[]} */
function unitySources() {
  mkdirSync(join(root, 'build-unity'), { recursive: true });
  const sources = nativeSources();
  return [...new Set(sources.map((path) => path.split('/')[1]))].map((folder) => {
    const own = sources.filter((path) => path.startsWith(`native/${folder}/`));
    const file = join(root, `build-unity/${folder}.cpp`);
    const text = own.map((path) => `#include "${path.slice('native/'.length)}"\n`).join('');
    // A new date would make the build compile it again.
    if (!existsSync(file) || readFileSync(file, 'utf8') !== text) writeFileSync(file, text);
    return `build-unity/${folder}.cpp`;
  });
}

if (require.main === module) console.log(unitySources().join('\n'));
module.exports = { nativeSources, root, unitySources };
