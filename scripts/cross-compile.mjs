// Builds the addon with a Clang for another platform, a folder of sources at a time.
import { execFile } from 'node:child_process';
import { mkdirSync } from 'node:fs';
import { availableParallelism } from 'node:os';
import { basename, join } from 'node:path';
import { promisify } from 'node:util';
import { root, unitySources } from './native-sources.cjs';

export const work = join(root, 'build-cross');

const FLAGS = [
  ...['-std=c++20', '-O3', '-g0', '-fno-math-errno', '-fvisibility=hidden', '-DNDEBUG', '-DEIGEN_MPL2_ONLY'],
  ...['-DNAPI_VERSION=8', '-DNAPI_CPP_EXCEPTIONS', '-DNODE_API_SWALLOW_UNTHROWABLE_EXCEPTIONS'],
  ...['-DBUILDING_NODE_EXTENSION', '-Inative', '-isystemnative/vendor', '-Inode_modules/node-addon-api'],
];

/** Returns the folder of `output`, where the linker leaves more files. Ends this process if a step fails.
 * @type {(name: string, compiler: string[], compile: string[], link: string[], output: string) => Promise<string>} */
export async function compileAndLink(name, [command, ...prefix], compile, link, output) {
  const compiler = (args) =>
    promisify(execFile)(command, [...prefix, ...args], { cwd: root, maxBuffer: 2 ** 28 }).catch((error) => {
      console.error(`The build for ${name} failed.\n${error.stderr || error.message}`);
      process.exit(1);
    });
  const folder = join(work, name);
  const objectOf = (source) => join(folder, `${basename(source)}.o`);
  mkdirSync(folder, { recursive: true });
  const sources = unitySources();
  const queue = [...sources];
  const lanes = Array.from({ length: Number(process.env.JOBS) || availableParallelism() }, async () => {
    for (let source = queue.shift(); source; source = queue.shift())
      await compiler([...FLAGS, ...compile, '-c', source, '-o', objectOf(source)]);
  });
  await Promise.all(lanes);
  await compiler([...sources.map(objectOf), ...link, '-o', join(folder, output)]);
  return folder;
}
