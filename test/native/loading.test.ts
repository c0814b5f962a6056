import { spawnSync } from 'node:child_process';
import { cpSync, mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { cpuQuota } from '../../lib/native/cpu-quota.js';

const root = join(__dirname, '../..');

function folderOf(files) {
  const folder = mkdtempSync(join(tmpdir(), 'blockfit-test-'));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  for (const [path, content] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, path)), { recursive: true });
    writeFileSync(join(folder, path), content);
  }
  return folder;
}

const node = (args, cwd) => spawnSync(process.execPath, args, { cwd, encoding: 'utf8', env: {} });

test.each([
  ['0::/\n', { 'cpu.max': '150000 100000\n' }, 1.5],
  ['0::/\n', { 'cpu.max': 'max 100000\n' }, Infinity],
  ['0::/pod/app\n', { 'pod/cpu.max': '200000 100000\n', 'pod/app/cpu.max': 'max 100000\n' }, 2],
  [
    '3:cpu,cpuacct:/docker/1f\n',
    { 'cpu,cpuacct/cpu.cfs_quota_us': '50000\n', 'cpu,cpuacct/cpu.cfs_period_us': '100000\n' },
    0.5,
  ],
  [
    '3:cpuacct,cpu:/docker/1f\n',
    { 'cpu,cpuacct/cpu.cfs_quota_us': '50000\n', 'cpu,cpuacct/cpu.cfs_period_us': '100000\n' },
    0.5,
  ],
  ['1:cpu:/\n', { 'cpu/cpu.cfs_quota_us': '-1\n', 'cpu/cpu.cfs_period_us': '100000\n' }, Infinity],
  ['', {}, Infinity],
])('the CPU quota of the cgroup %j with %j is %d', (groups, files, cores) => {
  const mounted = Object.entries(files).map(([path, content]) => [`sys/fs/cgroup/${path}`, content]);
  expect(cpuQuota(folderOf({ 'proc/self/cgroup': groups, ...Object.fromEntries(mounted) }))).toBe(cores);
});

test('the CPU quota is found wherever its cgroup is mounted', () => {
  const mounts = [
    '30 25 0:26 /docker/1f /groups/sets rw shared:9 - cgroup cgroup rw,cpuset',
    '31 25 0:27 /docker/1f /groups/cpu\\040time rw shared:10 - cgroup cgroup rw,cpu,cpuacct',
  ];
  const limits = (folder, quota) => ({
    [`${folder}/cpu.cfs_quota_us`]: `${quota}\n`,
    [`${folder}/cpu.cfs_period_us`]: '100000\n',
  });
  const files = {
    'proc/self/cgroup': '4:cpuset:/docker/1f\n3:cpuacct,cpu:/docker/1f/app\n',
    'proc/self/mountinfo': `${mounts.join('\n')}\n`,
    ...limits('groups/sets', 10_000),
    ...limits('groups/cpu time', 400_000),
    ...limits('groups/cpu time/app', 150_000),
  };
  expect(cpuQuota(folderOf(files))).toBe(1.5);
});

test('code that was moved out of its package asks to be marked external', () => {
  const app = folderOf({ 'package.json': '{ "name": "app" }' });
  cpSync(join(root, 'dist'), join(app, 'out'), { recursive: true });
  expect(node(['-e', "require('./out').Graph.fromEdges([[0, 1]])"], app).stderr).toMatch(
    /Mark blockfit as external/,
  );
});

test.runIf(process.platform === 'linux').each(['glibc', 'musl'])(
  'a system with %s gets its own binary',
  (libc) => {
    const app = folderOf({
      'package.json': '{ "name": "blockfit" }',
      'node_modules/detect-libc/index.js': `exports.familySync = () => '${libc}';`,
    });
    cpSync(join(root, 'dist'), join(app, 'dist'), { recursive: true });
    expect(node(['-e', "require('./dist').runtimeInfo()"], app).stderr).toContain(
      `has no prebuilds/linux-${process.arch}/blockfit.${libc}.node`,
    );
  },
);

test('publishing needs all eight binaries of the present sources', () => {
  const folder = folderOf({
    'binding.gyp': '',
    'native/core/a.cpp': '',
    'native/vendor/Eigen/src/Core/util/Macros.h': '',
  });
  cpSync(join(root, 'scripts'), join(folder, 'scripts'), { recursive: true });
  const check = () => node(['scripts/check-release.cjs'], folder);
  const { BINARIES, partsOf, pathOf, sourceDigest, stamp } = require(join(folder, 'scripts/binaries.cjs'));
  expect(check().stderr.match(/is missing/g)).toHaveLength(8);
  for (const file of Object.values(BINARIES)) {
    mkdirSync(dirname(pathOf(file)), { recursive: true });
    for (const part of partsOf(file)) writeFileSync(pathOf(part), part);
    stamp(file, sourceDigest(), true);
  }
  expect(check().status).toBe(0);
  stamp(BINARIES['linux-x64'], sourceDigest(), false);
  expect(check()).toMatchObject({ status: 1, stderr: expect.stringMatching(/-- linux-x64\n/) });
  writeFileSync(pathOf(partsOf(BINARIES.wasm32)[1]), 'another loader');
  expect(check().stderr).toMatch(/-- linux-x64 wasm32\n/);
  writeFileSync(join(folder, 'native/core/a.h'), '');
  expect(check().stderr.match(/not built from these sources/g)).toHaveLength(8);
});
