// Our sparse kernels beside Eigen's, linked with the objects of `npm run build`: node bench/kernels.mjs
import { execFileSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';
import sources from '../scripts/native-sources.cjs';

const options = { cwd: fileURLToPath(new URL('..', import.meta.url)), stdio: 'inherit' };
const objects = sources
  .nativeSources()
  .filter((path) => /^native\/(core|graph|sample\/lfr)/.test(path))
  .map((path) => `build/Release/obj.target/blockfit/${path.replace(/cpp$/, 'o')}`);
const flags = [
  '-std=c++20',
  '-O3',
  '-DNDEBUG',
  '-DEIGEN_MPL2_ONLY',
  '-Inative',
  '-Inative/vendor',
  '-pthread',
  '-Wno-psabi',
];
execFileSync('c++', [...flags, 'bench/kernels.cpp', ...objects, '-o', 'build/kernels'], options);
execFileSync('build/kernels', options);
