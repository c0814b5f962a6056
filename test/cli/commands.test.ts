import { expect, test } from 'vitest';
import { ami, goodnessOfFit, modularity, readGraph, selectK } from '../../lib/index.js';
import { IDS, PUPILS, shell } from './shell.js';

test('help lists the commands, and a wrong one is misuse', async () => {
  const sh = shell();
  const { stdout } = await sh.ok('--help');
  for (const name of ['fit', 'predict', 'select', 'test', 'sample', 'simulate', 'compare', 'info', 'worker'])
    expect(stdout).toMatch(new RegExp(`^  ${name} `, 'm'));
  const [brief, full] = [(await sh.ok('fit -h')).stdout, (await sh.ok('help fit')).stdout];
  const flagsOf = (text) => text.match(/(?<=^ {2})-[-\w]+/gm);
  expect(brief).toContain('Examples:\n  blockfit fit');
  expect(flagsOf(brief).length).toBeLessThan(10);
  expect(flagsOf(full).slice(0, flagsOf(brief).length)).toEqual(flagsOf(brief));
  expect(flagsOf(full)).toContain('--tolerance');
  await sh.fails('fti', 2, /Did you mean fit/);
});

test('select shows the table of the library, and writes nothing unasked', async () => {
  const sh = shell();
  const { table, k } = await selectK(await readGraph(sh.path('net.csv')), {
    criterion: 'bic',
    candidates: [1, 2, 4],
  });
  const command = 'select net.csv --criterion bic --candidates 1-2,4';
  expect(await sh.json(command)).toMatchObject({ k, selection: { table } });
  expect((await sh.ok(command)).stdout).toMatch(/^2 +[\d.]+ +<- chosen$/m);
  expect(sh.list()).toEqual(['net.csv']);
});

test('test takes labels by id, and names a node without one', async () => {
  const sh = shell({ 'pupils.csv': PUPILS, 'few.csv': PUPILS.replace(/b7.*\n/, '') });
  const graph = await readGraph(sh.path('net.csv'), { nodes: sh.path('pupils.csv') });
  const wanted = await goodnessOfFit(graph, graph.attribute('grade'), { bootstrap: 40 });
  expect(await sh.json('test net.csv --labels pupils.csv:grade --bootstrap 40')).toMatchObject(wanted);
  expect((await sh.ok('test net.csv -k 1 --test spectral')).stdout).toContain('1 community does not explain');
  await sh.fails('test net.csv --labels few.csv:school', 1, /no label for node 'b7'/);
});

test('info passes on the options of the reader, and scores labels', async () => {
  const sh = shell({ 'pupils.csv': PUPILS, 'w.txt': 'w;to;from\n0,5;x;y\n2,5;y;z\n3;z;x\n3;p;q\n' });
  const flags = '--columns from,2,w --delimiter ; --decimal , --threshold 1 --directed --largest-component';
  expect(await sh.json(`info w.txt ${flags}`)).toMatchObject({
    network: { nodeCount: 3, edgeCount: 2, directed: true },
    degrees: { min: 1, median: 1, max: 2 },
  });
  const { scores, attributes } = await sh.json('info net.csv --nodes pupils.csv --labels school');
  expect(scores.modularity).toBe(
    modularity(
      await readGraph(sh.path('net.csv')),
      IDS.map((id) => id[0]),
    ),
  );
  expect(attributes[1]).toEqual({ name: 'grade', type: 'number', distinct: 3, missing: 0 });
});

test('the advice of the library names flags that work', async () => {
  const sh = shell({ 'odd.csv': 'foo,bar\na,b\nb,c\nc,a\n', 'pupils.csv': 'id,x\nq,1\nr,2\n' });
  await sh.fails('info odd.csv', 1, /set --header or --no-header\n/);
  expect((await sh.json('info odd.csv --no-header')).network.edgeCount).toBe(4);
  await sh.fails('info net.csv --nodes pupils.csv', 1, /set --id-column\n/);
  await sh.fails('sample -k 2', 2, /Expected --node-count to be/);
});

test('compare matches guarded ids across formats, and says whom it leaves out', async () => {
  const rows = [
    ['007', 0],
    ['=1+1', 0],
    ['c', 1],
    ['d', 1],
    ['e', 1],
  ];
  const sh = shell({
    'a.json': JSON.stringify(rows.map(([id, community]) => ({ id, community }))),
    'b.csv': "id,community\nd,5\nc,4\n'=1+1,4\n'007,4\n",
  });
  expect(await sh.json('compare a.json b.csv')).toMatchObject({
    nodeCount: 4,
    ami: ami([0, 0, 1, 1], [4, 4, 4, 5]),
    misclassification: 0.25,
    warnings: [expect.stringContaining('1 node of a.json')],
  });
});

test.for([
  '--sizes 30,30 --connectivity 0.6,0.1/0.1,0.6',
  '--model dcsbm -n 60 -k 2 --mean-degree 20 --out-in-ratio 0.2 --degree-ratio 2',
  '--model lfr -n 60 --mixing 0.1 --min-size 10 --max-size 20 --max-degree 9',
  '--model grouped -n 60 --groups 2 --communities 2 --within 0.5,0.9',
  '--model mixed -n 60 -k 2 --alpha 0.1 --mean-degree 20 --out-in-ratio 0.2',
  '--model correlated -n 60 -k 2 --mean-degree 20 --out-in-ratio 0.2 --within equal:0.1',
  '--model covariates --nodes x.csv --covariate same:x --coefficients 0.5 -k 2 --mean-degree 20 --out-in-ratio 0.2',
])('sample %s reads back with its labels', async (flags) => {
  const sh = shell({ 'x.csv': `id,x\n${Array.from({ length: 60 }, (_, i) => `n${i},${i % 2}\n`).join('')}` });
  const { network } = await sh.json(`sample ${flags} -o g.tsv --labels t.csv`);
  const graph = await readGraph(sh.path('g.tsv'), { nodes: sh.path('t.csv') });
  expect([graph.nodeCount, graph.edgeCount]).toEqual([60, network.edgeCount]);
  expect(graph.attribute('community')).not.toContain(null);
});
