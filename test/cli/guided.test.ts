import { expect, test } from 'vitest';
import { CLIQUES, IDS, shell } from './shell.js';

const GROWN = `${CLIQUES}${IDS.slice(8)
  .map((id) => `c0,${id}\n`)
  .join('')}`;

test('--update keeps the numbers of a label file or a saved fit, and may replace them', async () => {
  const earlier = `id,community\n${IDS.map((id) => `${id},${id < 'b' ? 7 : 3}\n`).join('')}gone,3\n`;
  const sh = shell({ 'grown.csv': GROWN, 'net.communities.csv': earlier });
  const { stdout } = await sh.ok('fit net.csv --update net.communities.csv --save f.fit');
  expect(stdout).toMatch(/^Nodes removed +1 \(gone\)$/m);
  const answer = await sh.json('fit grown.csv --update f.fit --save f.fit --report r.html');
  expect(answer.changes).toMatchObject({ added: ['c0'], moved: [] });
  expect(answer.communities).toMatchObject([
    { label: 3, size: 9 },
    { label: 7, size: 8 },
  ]);
  expect(sh.read('r.html')).toContain('Nodes added');
});

test('--fixed names the communities, from a file with few of the nodes', async () => {
  const sh = shell({ 'known.csv': 'id,team\na3,Sales\nb3,Legal\n', 'other.csv': 'id,team\nx,Sales\n' });
  expect((await sh.ok('fit net.csv --fixed known.csv')).stdout).toMatch(/ Sales +a0, a1, a2 +8 /);
  expect(sh.read('net.communities.csv')).toMatch(/^b7,\d,[\d.]+,Legal/m);
  await sh.fails('fit net.csv --fixed other.csv', 1, /no label for any node/);
});

test('--max-size divides communities', async () => {
  const { sizes } = await shell().json('fit net.csv --max-size 5');
  expect(Math.max(...sizes)).toBeLessThanOrEqual(5);
});

test('--layer fits the layers, and writes and reports on their union', async () => {
  const edges = CLIQUES.trim().split('\n').slice(1);
  const sh = shell({
    'l.csv': `source,target,kind\n${edges.map((edge, i) => `${edge},${i % 3 ? 'calls' : 'mail'}\n`).join('')}`,
  });
  const answer = await sh.json('fit l.csv --layer kind --report r.html --save l.fit');
  expect((await sh.json('fit l.csv --layer kind --load l.fit')).layers).toEqual(answer.layers);
  expect(answer).toMatchObject({ sizes: [8, 8], network: { edgeCount: 57 } });
  expect(answer.layers.map(({ name }) => name).sort()).toEqual(['calls', 'mail']);
  expect(sh.read('r.html')).toContain('<h2>Layers');
});

test('--structure and --weights reach the fit, and --bipartite chooses both numbers', async () => {
  const sh = shell({ 'w.csv': CLIQUES.replace(/\d$/gm, '$&,0.5').replace('target', 'target,weight') });
  expect(await sh.json('fit w.csv --weights relative --structure communities')).toMatchObject({
    network: { weighted: true },
    structure: 'communities',
    sizes: [8, 8],
  });
  await sh.ok(
    'sample --model bipartite --sizes 30,30 --column-sizes 20,20 --connectivity .8,.05/.05,.8 -o b.csv',
  );
  expect(await sh.json('fit b.csv --directed --bipartite')).toMatchObject({ rowK: 2, columnK: 2 });
});

test('--update keeps the limits and pins of a saved fit, until they are dropped', async () => {
  const sh = shell({ 'grown.csv': GROWN, 'known.csv': 'id,team\na3,Sales\nb3,Legal\na4,Legal\n' });
  await sh.ok('fit net.csv --max-size 5 --fixed known.csv --save f.fit');
  const kept = await sh.json('fit grown.csv --update f.fit -o kept.csv');
  expect(Math.max(...kept.sizes)).toBeLessThanOrEqual(5);
  expect(sh.read('kept.csv')).toMatch(/^a4,.*,Legal/m);
  const freed = await sh.json('fit grown.csv --update f.fit --max-size auto --no-fixed -o freed.csv');
  expect(freed.sizes.filter(Boolean).sort()).toEqual([8, 9]);
});

test('--layer-weight picks the layer to follow, and an update of layers keeps it', async () => {
  const lines = (kind, groupOf) =>
    IDS.flatMap((a) =>
      IDS.filter((b) => a < b && groupOf(a) === groupOf(b)).map((b) => `${a},${b},${kind}\n`),
    );
  const edges = [...lines('letter', (id) => id[0]), ...lines('parity', (id) => id[1] % 2)];
  const sh = shell({ 'l.csv': `source,target,kind\n${edges.join('')}` });
  await sh.ok('fit l.csv --layer kind --layer-weight letter=0 --save f.fit -o first.csv');
  const labelOf = (id) => new RegExp(`^${id},(\\d+)`, 'm').exec(sh.read('first.csv'))[1];
  expect([labelOf('a0') === labelOf('b2'), labelOf('a0') === labelOf('a1')]).toEqual([true, false]);
  expect((await sh.json('fit l.csv --layer kind --update f.fit')).changes.moved).toEqual([]);
  expect((await sh.json('fit l.csv --layer kind --update f.fit --layer-weight auto')).options).toEqual({});
  expect((await sh.ok('fit l.csv --update f.fit')).stderr).toMatch(/this graph is not in layers/);
  await sh.fails('fit l.csv --layer-weight letter=2', 2, /needs --layer/);
  await sh.fails('fit l.csv --layer kind --layer-weight letter', 2, /NAME=NUMBER/);
});

test('a warning names a flag once', async () => {
  const sh = shell({ 'w.csv': 'source,target,weight\na,b,2\nb,c,1\n' });
  expect((await sh.ok('fit w.csv')).stderr).toContain('set --weighted to use them');
});

test('--features takes columns of the node table, splits text, and is kept by an update', async () => {
  const rows = IDS.map(
    (id, i) => `${id},"${id < 'b' ? 'Red APPLES, ripe' : 'blue whales: wet'} x${i}",${id[0]}\n`,
  );
  const sh = shell({ 'people.csv': `id,bio,team\n${rows.join('')}` });
  const fit = 'fit net.csv --nodes people.csv';
  const answer = await sh.json(`${fit} --features bio,team --save f.fit`);
  expect(answer.features).toMatchObject([
    { name: 'bio', kind: 'words' },
    { name: 'team', kind: 'category' },
  ]);
  expect(answer.features[0].gain).toBeGreaterThan(0);
  expect((await sh.ok(`${fit} --update f.fit`)).stdout).toMatch(/^bio +words/m);
  expect((await sh.json(`${fit} --update f.fit --no-features`)).features).toBeUndefined();
  await sh.fails('fit net.csv --update f.fit', 2, /--nodes, or give --no-features/);
  await sh.fails(`${fit} --features job`, 2, /'job'/);
  await sh.fails(`${fit} --features bio --method leiden`, 2, /--features does not apply/);
});

test('--max-children and --max-moved are kept by an update, which tells of each level', async () => {
  const sh = shell({ 'grown.csv': GROWN });
  await sh.ok('fit net.csv --max-size 2 --max-children 2 --max-moved 0.25 --save f.fit');
  const { options, levels } = await sh.json('fit grown.csv --update f.fit --max-moved auto');
  expect(options).toEqual({ maxSize: 2, maxChildren: 2 });
  expect(levels.at(-1).k).toBe(2);
  expect(levels.at(-1).changes.changed.length + levels.at(-1).changes.born.length).toBeGreaterThan(0);
  await sh.fails('fit net.csv --max-children 1', 2, /--max-children to be an integer of at least 2/);
  await sh.fails('fit net.csv --max-children 4 --method leiden', 2, /--max-children does not apply/);
});

test('--features joins columns and takes lists, and an update keeps --feature-kinds', async () => {
  const rows = IDS.map((id, i) => ({ id, zip: i >> 3, d0: i / 3, d1: -i, tags: [id[0], 'all'] }));
  const sh = shell({ 'nodes.json': JSON.stringify(rows) });
  const fit = 'fit net.csv --nodes nodes.json --force';
  const kinds = async (flags) => (await sh.json(`${fit} ${flags}`)).features.map(({ kind }) => kind).join();
  const stated = '--features zip,d*,tags --feature-kinds zip=category --save f.fit';
  expect(await kinds(stated)).toBe('category,vector,words');
  expect(await kinds('--update f.fit')).toBe('category,vector,words');
  expect(await kinds('--update f.fit --feature-kinds auto')).toBe('number,vector,words');
  await sh.fails(`${fit} --features zip --feature-kinds zap=words`, 2, /--feature-kinds.*'zap'/);
  for (const flag of ['--fixed tags', '--start tags', '-k 2 --covariate same:tags'])
    await sh.fails(`${fit} ${flag}`, 2, /'tags', but node 'a0' has the list/);
  expect((await sh.ok('info net.csv --nodes nodes.json')).stdout).toMatch(/tags +list +2/);
});
