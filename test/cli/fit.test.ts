import { symlinkSync } from 'node:fs';
import { expect, test } from 'vitest';
import { covariate, fit, fitCovariates, loadFit, readGraph, saveFit } from '../../lib/index.js';
import { CLIQUES, IDS, PUPILS, shell } from './shell.js';

test('fit prints a summary, and writes labels named after the input', async () => {
  const sh = shell({ 'pupils.csv': PUPILS });
  const { stdout, stderr } = await sh.ok('fit net.csv -k 2');
  expect(stdout).toMatch(/Network +16 nodes, 57 edges, undirected\nCommunities +2\n/);
  expect(stdout).toMatch(/\nTime +[\d.]+ s\n/);
  expect(stdout).toMatch(/\n0 +a0, a1, a2 +8 +98.2%\n1 +b0, b1, b2 +8 +98.2%\n/);
  expect(stdout).toContain('Wrote the labels to net.communities.csv');
  expect(stderr).toBe('');
  expect(await sh.json('compare net.communities.csv pupils.csv:school')).toMatchObject({
    nodeCount: 16,
    nmi: 1,
  });
  await sh.ok('fit net.csv -k 1');
  expect(sh.read('net.communities.csv')).not.toMatch(/^\w+,1,/m);
});

test('the summary has titles, attributes and levels, and --level picks one', async () => {
  const sh = shell({ 'pupils.csv': PUPILS });
  const levels = [4, 8].map((size) => ({ labels: Int32Array.from(IDS, (_, i) => i / size), k: 16 / size }));
  const result = { ...levels[0], levels, level: 0, model: 'dcsbm', confidence: new Float64Array(16).fill(1) };
  await saveFit(sh.path('f.fit'), await readGraph(sh.path('net.csv')), result);
  const command = 'fit net.csv --nodes pupils.csv --load f.fit --level';
  const { stdout } = await sh.ok(`${command} 1 -o net.communities.csv --report r.html --no-scripts`);
  expect(stdout).toMatch(/\n0 +school a +a0, a1, a2 +8 /);
  expect(stdout).toMatch(/\n0 +4\n1 +2 +<- shown\n\nAttribute.*\nschool +1.00\n/);
  expect(sh.read('net.communities.csv')).toMatch(/^id,community,level0,level1\n.*\nb7,1,3,1\n$/s);
  expect(sh.read('r.html')).toMatch(/2 communities in.*homogeneity test/s);
  expect(sh.read('r.html')).not.toContain('<script');
  expect(await sh.json(`${command} 1`)).toMatchObject({
    k: 2,
    level: 1,
    communities: [{ title: 'school a' }, { bridges: ['b0'] }],
  });
  await sh.fails(`${command} 2`, 2, /--level to be an integer from 0 to 1/);
  await sh.ok('fit net.csv -k 2');
});

test('--json gives the numbers of the library', async () => {
  const sh = shell();
  const graph = await readGraph(sh.path('net.csv'));
  const { connectivity, logLikelihood, sizes } = await fit(graph, {
    k: 3,
    model: 'dcsbm',
    method: 'vem',
    init: 'random',
    seed: 7,
  });
  const answer = await sh.json(
    'fit net.csv -k 3 --model dcsbm --method vem --init random --seed 7 --no-output',
  );
  expect(answer).toMatchObject({ k: 3, connectivity, logLikelihood, sizes, network: { nodeCount: 16 } });
  expect(sh.list()).toEqual(['net.csv']);
});

test('a pipe carries only labels, and the summary and notes go beside it', async () => {
  const { stdout, stderr } = await shell().ok('fit - -k 2 -o - --output-format json', `${CLIQUES}a1,a1\n`);
  expect(JSON.parse(stdout).map(({ id }) => id)).toEqual(IDS);
  expect(stderr).toMatch(/^note: .*loop.*\nNetwork/);
});

test('no input or foreign file is overwritten unasked', async () => {
  const mine = 'id,community,my notes\n';
  const sh = shell({ 'net.communities.csv': mine });
  symlinkSync('net.csv', sh.path('link.csv'));
  await sh.fails('fit net.csv -k 2', 2, /net.communities.csv exists.*--force/);
  await sh.fails('fit net.csv -k 2 -o link.csv', 2, /link.csv is an input/);
  await sh.fails('fit net.csv -k 2 -o x.csv --save ./x.csv', 2, /--output and --save would both/);
  expect([sh.read('net.csv'), sh.read('net.communities.csv')]).toEqual([CLIQUES, mine]);
  await sh.ok('fit net.csv -k 2 --force');
  expect(sh.read('net.communities.csv')).toMatch(/^id,community,confidence\n/);
});

test.for([
  ['csv', 'id,community,share\na,0,0.5\n'],
  ['json', '[\n{"id":"a","community":0,"share":0.5}\n]'],
])("a %s file with shares is the user's, unless it is our rows of overlaps", async ([format, mine]) => {
  const sh = shell({ [`net.communities.${format}`]: mine });
  const command = `fit net.csv -k 2 --overlap --output-rows memberships --output-format ${format}`;
  await sh.fails(command, 2, /exists.*--force/);
  await sh.ok(`${command} --force`);
  expect(sh.read(`net.communities.${format}`)).toContain('isMain');
  await sh.ok(command);
});

test('--output-edges writes a community for each edge', async () => {
  const sh = shell({ 'tie.csv': 'source,target\na,b\nb,c\nc,a\nc,d\nd,e\ne,c\n' });
  await sh.ok('fit tie.csv --overlap --output-edges edges.json');
  const rows = JSON.parse(sh.read('edges.json'));
  const endsIn = (label) =>
    rows
      .filter(({ community }) => community === label)
      .map(({ source, target }) => source + target)
      .join();
  expect([endsIn(0), endsIn(1)].sort()).toEqual(['ab,ac,bc', 'cd,ce,de']);
  await sh.fails('fit tie.csv --output-edges tie.csv', 2, /is an input/);
});

// The network is absent, so these are found before it is read.
test.for([
  ['--report nowhere/r.html', 1, /Cannot write nowhere\/r.html/],
  ['-o .', 1, /is a folder/],
  ['-o labels.xlsx', 2, /--output-format/],
  ['-o - --json', 2, /both write to standard output/],
  ['-k two', 2, /whole number/],
  ['--method score', 2, /with -k for spectral/],
  ['--grouped -k 3', 2, /-k does not apply to a grouped fit/],
  ['--covariate equal:school', 2, /--covariate to be same/],
  ['--id-column 2', 2, /--id-column needs --nodes/],
  ['--quantile 2', 2, /Expected --quantile to be/],
  ['-k 2', 1, /Cannot read absent.csv/],
])('fit absent.csv %s is refused', ([flags, code, message]) =>
  shell().fails(`fit absent.csv ${flags}`, code, message),
);

test('a word among the numbers of a covariate is named', async () => {
  const ages = IDS.map((id, node) => `${id},${id === 'b3' ? 'unknown' : 20 + node}\n`).join('');
  const sh = shell({ 'ages.csv': `id,age\n${ages}` });
  for (const kind of ['sum', 'absdiff', 'distance'])
    await sh.fails(`fit net.csv --nodes ages.csv --covariate ${kind}:age`, 1, /node 'b3' has 'unknown'/);
});

test('covariates give a table of coefficients, and survive saving', async () => {
  const sh = shell({ 'pupils.csv': PUPILS });
  const graph = await readGraph(sh.path('net.csv'), { nodes: sh.path('pupils.csv') });
  const covariates = {
    'same:school': covariate.same(graph.attribute('school')),
    'absdiff:grade': covariate.absDiff(graph.attribute('grade')),
  };
  const { coefficients } = await fitCovariates(graph, covariates, { k: 1 });
  const { stdout } = await sh.ok(
    'fit net.csv --nodes pupils.csv --covariate same:school --covariate absdiff:grade -k 1 --save c.fit',
  );
  const [{ estimate, standardError }] = coefficients;
  expect(stdout).toMatch(new RegExp(`same:school +${estimate.toFixed(4)} +${standardError.toFixed(4)} `));
  expect(await sh.json('fit net.csv --load c.fit --report c.html')).toMatchObject({ coefficients });
  expect(sh.read('c.html')).toContain('absdiff:grade');
  expect(
    await sh.json(
      'fit net.csv --nodes pupils.csv --covariate same:grade -k 2 --estimator pooled --standard-errors clustered',
    ),
  ).toMatchObject({ estimator: 'pooled', standardErrors: 'clustered' });
  await sh.fails('fit net.csv --nodes pupils.csv --covariate same:shcool', 2, /'shcool'.*'school', 'grade'/);
});

test('a covariate is the same as a column, a list of pairs and a matrix', async () => {
  const same = (a, b) => Number(a[1] % 3 === b[1] % 3);
  const order = IDS.toReversed();
  const sh = shell({
    'pupils.csv': PUPILS,
    'p.csv': `a,b\n${IDS.flatMap((a) => IDS.filter((b) => a < b && same(a, b)).map((b) => `${a},${b}\n`)).join('')}`,
    'm.csv': `,${order}\n${IDS.map((a) => `${a},${order.map((b) => same(a, b))}\n`).join('')}`,
  });
  const estimate = async (text) =>
    (await sh.json(`fit net.csv --nodes pupils.csv -k 2 --covariate ${text}`)).coefficients[0].estimate;
  const wanted = await estimate('same:grade');
  expect(await estimate('pairs:p.csv')).toBeCloseTo(wanted, 8);
  expect(await estimate('matrix:m.csv')).toBeCloseTo(wanted, 8);
});

test.for([
  ['--method score -k 2', 'SCORE'],
  ['--method fast-greedy', 'fast greedy'],
  ['--mixed -k 2', 'mixed membership'],
  ['--groups 2', 'divide and conquer'],
])('%s is saved, and reported on with the nodes in another order', async ([flags, words]) => {
  const [header, ...edges] = CLIQUES.trim().split('\n');
  const sh = shell({ 'other.csv': [header, ...edges.toReversed()].join('\n') });
  expect(await sh.json(`fit net.csv ${flags} --save f.fit`)).toMatchObject({ sizes: [8, 8] });
  await sh.ok('fit other.csv --load f.fit -o again.csv --report r.html');
  const rows = (name) => sh.read(name).split('\n').sort();
  expect(rows('again.csv')).toEqual(rows('net.communities.csv'));
  expect(sh.read('r.html')).toContain(words);
});

test('a saved fit is a start, and the report of a plain model has the test', async () => {
  const sh = shell();
  await sh.ok('fit net.csv --method leiden --save f.fit --no-output');
  const answer = await sh.json(
    'fit net.csv --start f.fit --model sbm --intervals 0.9 --report r.html --save g.fit',
  );
  expect(answer).toMatchObject({
    init: 'labels',
    k: 2,
    test: { bootstrap: 100 },
    intervals: { level: 0.9, bootstrap: 30 },
  });
  expect(sh.read('r.html')).toContain('calibrated on 100 simulated networks');
  expect((await loadFit(sh.path('g.fit'))).labels).toEqual((await loadFit(sh.path('f.fit'))).labels);
});

test('a bipartite fit recovers a bipartite sample', async () => {
  const sh = shell();
  await sh.ok(
    'sample --model bipartite --sizes 30,30 --column-sizes 20,20,20 --connectivity .9,.1,.9/.1,.9,.9 -o b.csv --labels t.csv',
  );
  expect(await sh.json('fit b.csv --directed --bipartite -k 2,3 -o l.gexf')).toMatchObject({
    rowK: 2,
    columnK: 3,
  });
  expect(await sh.json('compare l.gexf t.csv')).toMatchObject({ nodeCount: 120, ari: 1 });
});
