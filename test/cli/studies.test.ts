import { expect, test } from 'vitest';
import {
  fit,
  linkPredictionAuc,
  loadFit,
  predictLinks,
  readGraph,
  replicate,
  runStudy,
} from '../../lib/index.js';
import { SMALL_STUDY, timeless } from '../replicate/studies.js';
import { CLIQUES, shell } from './shell.js';

test('predict lists the missing link first, with the AUC of the library', async () => {
  const sh = shell({ 'net.csv': CLIQUES.replace('a2,a5\n', '').replaceAll('a5', '=a5') });
  const graph = await readGraph(sh.path('net.csv'));
  const options = { k: 2, model: 'sbm' };
  const { auc } = await linkPredictionAuc(graph, { fit: (own, run) => fit(own, { ...options, ...run }) });
  const { probability } = await predictLinks(graph, await fit(graph, options), { top: 1 });
  const { stdout } = await sh.ok('predict net.csv -k 2 --model sbm --top 3 -o links.csv');
  expect(stdout).toMatch(new RegExp(`AUC +${auc.toFixed(3)} on .*\\na2 +=a5 `, 's'));
  expect(sh.read('links.csv').split('\n')).toMatchObject({ 1: `a2,'=a5,${probability[0]}`, length: 5 });
});

test('predict scores given pairs under a saved fit, and names a stray one', async () => {
  const sh = shell({ 'pairs.csv': 'from,to\na1,b1\nb1,b2\n', 'stray.csv': 'a1,b1\na1,c1\n' });
  await sh.ok('fit net.csv -k 2 --model sbm --save f.fit --no-output');
  const answer = await sh.json('predict net.csv --load f.fit --pairs pairs.csv');
  expect(answer.auc).toBeUndefined();
  expect(answer.links).toEqual([
    { source: 'a1', target: 'b1', probability: 1 / 64 },
    { source: 'b1', target: 'b2', probability: 1 },
  ]);
  await sh.fails('predict net.csv --pairs stray.csv', 1, /Row 2 of stray.csv has 'c1'/);
  await sh.fails('predict absent.csv --method leiden', 2, /--method to be one of/);
});

test('predict combines, and lists the links of one node', async () => {
  const sh = shell({ 'net.csv': CLIQUES.replace('a2,a5\n', '') });
  const graph = await readGraph(sh.path('net.csv'));
  const options = { method: 'combined', for: 'a5', top: 2 };
  const { probability } = await predictLinks(graph, await fit(graph), options);
  const { links, auc } = await sh.json('predict net.csv --combined --for a5 --top 2');
  expect(links[0]).toEqual({ source: 'a5', target: 'a2', probability: probability[0] });
  expect(auc).toBe((await linkPredictionAuc(graph, { method: 'combined', fit })).auc);
  await sh.fails('predict net.csv --for nobody', 2, /--for has 'nobody'/);
});

test('fit hands --restarts to a named method, and refuses it without one', async () => {
  const sh = shell();
  await sh.ok('fit net.csv -k 2 --method ppl --init scp --restarts 3 --save f.fit --no-output');
  const { attempts } = await loadFit(sh.path('f.fit'), await readGraph(sh.path('net.csv')));
  expect(attempts).toHaveLength(4);
  await sh.fails('fit net.csv --restarts 3', 2, /restarts needs a named method/);
});

const STUDY = {
  sample: { name: 'sampleSbm', options: { nodeCount: 100, k: 2, meanDegree: 6, outInRatio: 0.25 } },
  calls: {
    ppl: { name: 'fit', options: { k: 2, method: 'ppl' } },
    judged: { name: 'criteria', labels: 'ppl' },
  },
};

test('simulate gives the runs of the library, and their averages', async () => {
  const sh = shell({ 'study.json': JSON.stringify(STUDY), 'bad.json': '{"sample":' });
  const runs = await replicate(STUDY, { runs: 2, seed: 5 });
  const answer = await sh.json('simulate study.json --runs 2 --seed 5 -o runs.csv');
  expect(answer.runs).toEqual(runs);
  const [a, b] = runs.map(({ ppl }) => ppl.nmi);
  expect(answer.averages.find(({ measure }) => measure === 'nmi')).toMatchObject({
    call: 'ppl',
    mean: expect.closeTo((a + b) / 2, 12),
    deviation: expect.closeTo(Math.abs(a - b) / Math.SQRT2, 12),
  });
  expect(sh.read('runs.csv')).toMatch(/^run,call,.*,bic.*\n0,ppl,.*\n0,judged,.*\n1,ppl,.*\n1,judged,.*\n$/);
  await sh.fails('simulate bad.json', 1, /Expected a study in JSON in bad.json/);
  await sh.fails('simulate study.json --queue q', 2, /--queue needs --redis/);
});

test("simulate runs a grid, whose flags override the file's, and plots it", async () => {
  const sh = shell({ 'study.json': JSON.stringify({ ...SMALL_STUDY, runs: 2, seed: 3 }) });
  const grid = { meanDegree: [6, 8], k: [2, 3], directed: [false] };
  const command = 'simulate study.json --grid meanDegree=6,8 --grid directed=false';
  expect(timeless(await sh.json(command))).toBe(
    timeless(await runStudy({ ...SMALL_STUDY, grid, runs: 2, seed: 3 })),
  );
  const { stdout } = await sh.ok(`${command} -o runs.csv --report study.html`);
  expect(stdout).toMatch(
    /\nnmi\n +meanDegree +k +directed +told +leiden\n +6 +2 +false +[\d.]+ \([\d.e-]+\) /,
  );
  expect(sh.read('runs.csv')).toMatch(/^meanDegree,setting.k,.*run,method,seconds,error,/);
  expect(sh.read('study.html')).toMatch(/<h2>nmi<.*<figcaption>k = 3<.*<svg/s);
  await sh.fails('simulate study.json --grid k', 2, /Expected NAME=VALUE/);
  await sh.fails('simulate study.json --grid k=2,,3', 2, /between each two commas/);
  await sh.fails('simulate study.json --checkpoint study.json', 2, /is an input/);
});

test('a failure ends a simulation of calls, and is only a warning in a study', async () => {
  const bad = { bad: { name: 'fit', options: { k: -1 } } };
  const sh = shell({
    'calls.json': JSON.stringify({ sample: STUDY.sample, calls: bad }),
    'methods.json': JSON.stringify({ sample: STUDY.sample, methods: bad }),
  });
  await sh.fails('simulate calls.json', 2, /^error: Expected k/);
  expect((await sh.ok('simulate methods.json --runs 3')).stderr).toMatch(
    /warning: 'bad' failed in 3 of 3 runs/,
  );
});

test.skipIf(process.platform === 'win32').for([
  ['a study', SMALL_STUDY],
  ['a simulation', STUDY],
])('Ctrl-C on %s leaves the finished runs in the output, and they resume', async ([, study]) => {
  const sh = shell({ 'study.json': JSON.stringify(study), 'c.jsonl': '' });
  const { child, ended } = sh.start('simulate study.json --runs 1000000 -o part.json --checkpoint c.jsonl');
  await expect.poll(() => sh.read('c.jsonl').split('\n').length, { timeout: 60_000 }).toBeGreaterThan(30);
  child.kill('SIGINT');
  expect(await ended).toMatchObject({
    signal: 'SIGINT',
    stderr: expect.stringMatching(/wrote \d+ finished runs/),
  });
  const part = JSON.parse(sh.read('part.json'));
  expect(part.length).toBe(2 * (sh.read('c.jsonl').split('\n').length - 2));
  await sh.ok('simulate study.json --runs 2 -o whole.json --checkpoint c.jsonl');
  const whole = JSON.parse(sh.read('whole.json'));
  const early = part.filter(({ run }) => run < 2);
  expect(whole).toEqual(expect.arrayContaining(early));
  expect(early.length).toBeGreaterThan(0);
});
