import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { runJob } from '../../lib/cluster/jobs.js';
import { fitGrouped, sampleDcsbm } from '../../lib/index.js';
import { expectRefusal } from '../groups/networks.js';

const stored = (name) =>
  JSON.parse(readFileSync(join(__dirname, `../fixtures/cluster/${name}.json`), 'utf8'));

test('runs a stored group job of version 1: the complete bipartite graph of 7 and 5 nodes', async () => {
  expect(await runJob(stored('group-v1'))).toEqual({
    labels: [0, 0, 0, 0, 0, 0, 0, 1, 1, 1, 1, 1],
    converged: true,
  });
});

test('runs a stored simulation job of version 1', async () => {
  expect(await runJob(stored('simulation-v1'))).toMatchObject({ ppl: { k: 2, method: 'ppl', nmi: 1 } });
});

test('runs a stored study job of version 1, and refuses another version or a stray key', async () => {
  const job = stored('study-v1');
  expect(await runJob(job)).toMatchObject({
    adjusted: { scores: { k: 2, nmi: 1, 'age.estimate': expect.closeTo(0.5, 1), 'age.covered': true } },
    wrong: { scores: {}, error: expect.stringMatching(/^Expected k/), errorCode: 'INVALID_ARGUMENT' },
  });
  await expectRefusal(runJob({ ...job, version: 2 }), /version to be 1/);
  await expectRefusal(runJob({ ...job, checkpoint: 'c.jsonl' }), /Unknown key 'checkpoint'/);
});

const base64 = (array) => Buffer.from(array.buffer).toString('base64');

test.each([
  [{ version: 2 }, /version/],
  [{ kind: 'toString' }, /kind/],
  [{ seed: -1 }, /seed/],
  [{ maxK: 0 }, /maxK/],
  [{ extra: 1 }, /Unknown key/],
  [{ indices: 'AAAA' }, /indices to be base64/],
  [{ offsets: '' }, /length of offsets/],
  [{ offsets: base64(Float64Array.of(0, 99)) }, /offsets/, 'INVALID_GRAPH'],
  [{ indices: base64(new Uint32Array(35).fill(12)) }, /below 12/, 'INVALID_GRAPH'],
  [{ model: 'dcsbm', weights: base64(Float64Array.of(1)) }, /one weight an edge/, 'INVALID_GRAPH'],
])('refuses a group job with %o', (change, message, code = 'INVALID_ARGUMENT') =>
  expectRefusal(runJob({ ...stored('group-v1'), ...change }), message, code),
);

test('refuses what is no job', () => expectRefusal(runJob(null), /version/));

test.each([{}, { weighted: true }, { directed: true, weighted: true }])(
  'sparse and empty groups of %o come through JSON unchanged',
  async (kind) => {
    const blocks = { sizes: [40, 40, 12, 3], weights: [1, 1, 0, 1], meanDegree: 4, outInRatio: 0 };
    const { graph, labels } = await sampleDcsbm({ ...blocks, degreeExponent: 2.5, ...kind });
    const sent = [];
    const executor = {
      async run({ count, jobAt, accept }) {
        for (let index = 0; index < count; index++) {
          sent.push(JSON.stringify(await jobAt(index)));
          accept(index, await runJob(JSON.parse(sent[index])));
        }
      },
    };
    const groups = labels.map((label) => Math.max(label, 1));
    expect(await fitGrouped(graph, { groups, executor })).toEqual(await fitGrouped(graph, { groups }));
    expect(sent.length).toBe(2);
  },
);
