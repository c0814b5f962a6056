import { spawnSync } from 'node:child_process';
import { readFileSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { expect, test } from 'vitest';
import { fit, runStudy } from '../../lib/index.js';
import { expectRefusal } from '../groups/networks.js';
import { fileOf } from '../io/files.js';
import { SMALL_STUDY, timeless } from './studies.js';

const linesOf = (path) => readFileSync(path, 'utf8').split('\n');

/** The study, and how many of its runs had to be made. */
async function counting(options) {
  let made = 0;
  const study = await runStudy({ ...options, onProgress: () => made++ });
  return { study, made };
}

test('a process that is killed in the header, within a line or between two resumes to the same bits', async () => {
  const study = { ...SMALL_STUDY, runs: 4, checkpoint: `${fileOf('')}.jsonl` };
  // Each death comes on top of what the last one left.
  for (const [write, share, lines, isWhole] of [
    [1, 0.02, 1, false],
    [1, 0.5, 1, false],
    [4, 0.5, 4, false],
    [2, 0.9999, 5, false],
    [3, 1, 8, true],
  ]) {
    const child = spawnSync(process.execPath, [
      join(__dirname, 'killed.cjs'),
      JSON.stringify([study, write, share]),
    ]);
    if (process.platform !== 'win32') expect(child.signal).toBe('SIGKILL');
    expect([linesOf(study.checkpoint).length, linesOf(study.checkpoint).at(-1) === '']).toEqual([
      lines,
      isWhole,
    ]);
  }
  const resumed = await counting(study);
  expect(resumed.made).toBe(16 - 6);
  expect(timeless(resumed.study)).toBe(timeless(await runStudy({ ...SMALL_STUDY, runs: 4 })));
  expect(await counting(study)).toEqual({ study: resumed.study, made: 0 });
});

test('resumes under more runs, a larger grid or a smaller one, in any order of keys', async () => {
  const checkpoint = fileOf('');
  await runStudy({ ...SMALL_STUDY, runs: 2, checkpoint });
  const larger = {
    grid: { k: [3, 2], meanDegree: [7, 9, 5] },
    sample: { options: { outInRatio: 0.1, nodeCount: 90 }, name: 'sampleSbm' },
    methods: { leiden: SMALL_STUDY.methods.leiden, told: SMALL_STUDY.methods.told },
    runs: 3,
  };
  const { study, made } = await counting({ ...larger, checkpoint });
  expect([timeless(study), made]).toEqual([timeless(await runStudy(larger)), 18 - 8]);
  const smaller = await counting({ ...SMALL_STUDY, grid: { meanDegree: [7], k: [2] }, runs: 1, checkpoint });
  expect([smaller.study.rows.length, smaller.made, linesOf(checkpoint).length]).toEqual([2, 0, 20]);
});

test('an abort is not kept as a failure of the method that it hit', async () => {
  const stop = new AbortController();
  let calls = 0;
  const own = (graph, run) => {
    if (++calls === 3) stop.abort();
    return fit(graph, run);
  };
  const study = { ...SMALL_STUDY, methods: { own }, runs: 2, threads: 1, checkpoint: fileOf('') };
  await expectRefusal(runStudy({ ...study, signal: stop.signal }), /aborted/, 'ABORTED');
  expect(await counting(study)).toMatchObject({ study: { warnings: [] }, made: 6 });
});

const { sample, methods } = SMALL_STUDY;

test.each([
  [{ seed: 2 }, /another study: seed is 1 there and 2 here\./],
  [
    { sample: { ...sample, options: { ...sample.options, nodeCount: 91 } } },
    /sample.options.nodeCount is 90 there and 91 here/,
  ],
  [{ methods: { ...methods, more: { name: 'fit' } } }, /methods.more is only here/],
  [{ methods: { told: methods.told } }, /methods.leiden is only there/],
  [{ methods: { ...methods, told: (graph) => fit(graph) } }, /methods.told is not the same function/],
  [{ grid: { ...SMALL_STUDY.grid, directed: [true] } }, /grid is .*'directed'/],
])('refuses the checkpoint of another study, and leaves it alone %#', async (change, message) => {
  const study = { ...SMALL_STUDY, runs: 1, checkpoint: fileOf('') };
  await runStudy(study);
  const before = `${readFileSync(study.checkpoint, 'utf8')}{"setting":`;
  writeFileSync(study.checkpoint, before);
  await expectRefusal(runStudy({ ...study, ...change }), message);
  expect(readFileSync(study.checkpoint, 'utf8')).toBe(before);
});

const STORED = readFileSync(join(__dirname, '../fixtures/saved/study-1.jsonl'), 'utf8');

test('opens a stored checkpoint of version 1', async () => {
  const { study, made } = await counting({ ...SMALL_STUDY, runs: 2, checkpoint: fileOf(STORED) });
  expect(made).toBe(4);
  const { setting, outcomes } = JSON.parse(STORED.split('\n')[1]);
  expect(study.rows[0]).toEqual({ setting, run: 0, method: 'told', ...outcomes.told });
});

test('warns of a checkpoint from another release', async () => {
  const checkpoint = fileOf(STORED.replace(/"release":"[^"]*"/, '"release":"0.0.1"'));
  expect((await runStudy({ ...SMALL_STUDY, runs: 1, checkpoint })).warnings).toEqual([
    expect.stringMatching(/release '0.0.1'/),
  ]);
});

test.each([
  ['notes without a line break', /not a study's checkpoint/],
  ['{"a":1}\n', /not a study's checkpoint/],
  [STORED.replace('"version":1', '"version":2'), /of version 2/],
  [STORED.replace('"run":0', '"run":'), /Line 2 .* is damaged/],
  [`${STORED}{"setting":{},"run":0,"outcomes":{}}\n`, /Line 6 .* is damaged/],
])('refuses a file that it cannot trust, and leaves it alone %#', async (text, message) => {
  const checkpoint = fileOf(text);
  await expectRefusal(runStudy({ ...SMALL_STUDY, runs: 1, checkpoint }), message, 'PARSE_ERROR');
  expect(readFileSync(checkpoint, 'utf8')).toBe(text);
});

test('says where it cannot write', async () => {
  const folder = dirname(fileOf(''));
  const at = (checkpoint) => runStudy({ ...SMALL_STUDY, runs: 1, checkpoint });
  await expectRefusal(at(folder), /not a plain file/, 'IO_ERROR');
  await expectRefusal(at(join(folder, 'absent/c.jsonl')), /Cannot write .*absent/, 'IO_ERROR');
});
