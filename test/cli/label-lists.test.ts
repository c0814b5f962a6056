import { gzipSync } from 'node:zlib';
import { describe, expect, test } from 'vitest';
import { range } from '../helpers.js';
import { IDS, shell } from './shell.js';

const RAGGED = [range(9).map((i) => i + 1), range(12).map((i) => i + 7), [17, 18, 19, 20, 2]];
const EVEN = [1, 7, 13].map((from) => range(8).map((i) => from + i));
const PAIRS = range(6).map((i) => [2 * i + 1, 2 * i + 2]);
const GRID = range(4).flatMap((i) => [
  range(4).map((j) => 4 * i + j + 1),
  range(4).map((j) => 4 * j + i + 1),
]);
const STRIPES = range(3).map((c) => range(5).map((i) => 3 * i + c));
const inWords = (groups) => groups.map((group) => group.map((node) => `n${node}`));

const lines = (groups, spell) => groups.map((group, c) => `${spell(group, c)}\n`).join('');
const table = (groups) =>
  `id,community\n${lines(groups, (group, c) => group.map((id) => `${id},${c}`).join('\n'))}`;
const byNode = (groups, spell) =>
  lines([...new Set(groups.flat())], (id) =>
    spell(
      id,
      groups.flatMap((group, c) => (group.includes(id) ? c + 1 : [])),
    ),
  );
const tabbed = (groups) => lines(groups, (group) => group.join('\t'));
const lfr = (groups) => byNode(groups, (id, own) => `${id}\t${own.join(' ')} `);

const FORMS = {
  SNAP: tabbed,
  BigCLAM: (groups) => lines(groups, (group) => `${group.join('\t')}\t`),
  spaces: (groups) => `# Communities, by size\n${lines(groups, (group) => group.join(' '))}`,
  gzip: (groups) => gzipSync(tabbed(groups)),
  cdlib: (groups) => lines(groups, (group) => group.join(',')),
  OSLOM: (groups) =>
    lines(groups, (group, c) => `#module ${c} size: ${group.length} bs: 0.1\n${group.join(' ')} `),
  Python: (groups) =>
    lines(groups, (group) => `{${group.map((id) => (id > -1 ? id : `'${id}'`)).join(', ')}}`),
  CFinder: (groups) => `# k=3\n\n${lines(groups, (group, c) => `${c}: ${group.join(' ')} `)}`,
  circles: (groups) => lines(groups, (group, c) => `circle${c}\t${group.join('\t')}`),
  LFR: lfr,
  'cdlib in JSON': (communities) => JSON.stringify({ communities }),
};

async function scored(groups, text, suffix = '') {
  const sh = shell({ 'found.csv': table(groups), truth: text });
  const { stdout, stderr } = await sh.inProcess(`compare --overlap found.csv truth${suffix} --json`);
  return { ...JSON.parse(stdout), stderr };
}
const perfect = ({ length }) => ({ overlappingNmi: 1, k: [length, length], warnings: [] });

const SHAPES = Object.entries({ RAGGED, EVEN, PAIRS, GRID, STRIPES, WORDS: inWords(RAGGED) });

describe.each(Object.entries(FORMS))('the form of %s', (_form, write) => {
  test.each(SHAPES)('gives the communities %s', async (_, groups) =>
    expect(await scored(groups, write(groups))).toMatchObject(perfect(groups)),
  );

  test('is told without a table on the other side', async () => {
    const sh = shell({ a: write(RAGGED), b: tabbed(RAGGED) });
    for (const other of 'ab')
      expect(await sh.json(`compare --overlap a ${other}`)).toMatchObject(perfect(RAGGED));
  });
});

test('a node and its communities between spaces are no community, and a note says so', async () => {
  const result = await scored(
    RAGGED,
    byNode(RAGGED, (id, own) => [id, ...own].join(' ')),
  );
  expect(result).toMatchObject(perfect(RAGGED));
  expect(result.stderr).toMatch(/Read truth as a node and its communities on each line/);
});

test('a column of a table may list numbers', async () => {
  const text = `id,age,teams\n${byNode(RAGGED, (id, own) => `${id},30,${own.join(' ')}`)}`;
  expect(await scored(RAGGED, text, ':teams')).toMatchObject(perfect(RAGGED));
});

test.each(['\t', ','])('names keep their spaces after %j', async (mark) => {
  const names = ['New York', 'York', 'District 9'];
  const text = lines(RAGGED, (group, c) => group.map((id) => id + mark + names[c]).join('\n'));
  expect(await scored(RAGGED, text)).toMatchObject({ ...perfect(RAGGED), stderr: '' });
});

test('words that may be several communities get a warning', async () => {
  const text = byNode(RAGGED, (id, own) => `${id}\t${own.map((c) => `c${c}`).join(' ')}`);
  expect((await scored(RAGGED, text)).stderr).toMatch(/'c1 c3', which was taken as one.*truth:lines=nodes/);
  expect(await scored(RAGGED, text, ':lines=nodes')).toMatchObject(perfect(RAGGED));
});

const CROSSED = [
  [2, 3, 4, 5, 6],
  [1, 3, 7, 8, 9],
  [1, 2, 10, 11, 12],
];
const CHAIN = range(6).map((i) => [i + 1, i + 2]);
test.each([
  ['nodes', GRID, byNode(GRID, (id, own) => [id, ...own].join(' '))],
  ['communities', CHAIN, tabbed(CHAIN)],
  ['named-communities', CROSSED, lines(CROSSED, (group, c) => [c + 1, ...group].join(' '))],
])('an unclear file is refused until lines=%s is given', async (layout, groups, text) => {
  const sh = shell({ 'found.csv': table(groups), truth: text });
  const { code, stderr } = await sh.run('compare --overlap found.csv truth');
  expect(code).not.toBe(0);
  expect(stderr).toContain(`:lines=${layout}`);
  expect(await scored(groups, text, `:lines=${layout}`)).toMatchObject(perfect(groups));
});

test('a column of a file of communities gets a warning', async () => {
  expect((await scored(EVEN, tabbed(EVEN), ':2')).stderr).toMatch(/seems to have a community on each line/);
});

test.each([
  ['a title', `Teams of 2024, by size\n\n${tabbed(RAGGED)}`],
  ['floats', tabbed(RAGGED).replace(/\d+/g, '$&.0')],
  ['frozen sets', lines(RAGGED, (group) => `frozenset({${group.join(', ')}})`)],
  ['bare JSON', JSON.stringify(RAGGED)],
])('lists are read with %s', async (_, text) => {
  expect(await scored(RAGGED, text)).toMatchObject(perfect(RAGGED));
});

test('a community and one member on each line are not taken for pairs', async () => {
  const truth = lines(RAGGED, (group, c) => group.map((id) => `${c}\t${id}`).join('\n'));
  await shell({ found: table(RAGGED), truth }).fails('compare --overlap found truth', 1, /several ways/);
  expect(await scored(RAGGED, truth, ':lines=named-communities')).toMatchObject(perfect(RAGGED));
});

test('lists may come on standard input', async () => {
  const sh = shell({ 'found.csv': table(RAGGED) });
  expect((await sh.ok('compare --overlap - found.csv', tabbed(RAGGED))).stdout).toMatch(/NMI +1\.0000/);
});

describe('where a node has one label', () => {
  const sides = [IDS.slice(0, 8), IDS.slice(8)];

  test('lists that are a partition are read', async () => {
    const sh = shell({ 'found.csv': table(sides), truth: tabbed(sides) });
    expect(await sh.json('compare found.csv truth')).toMatchObject({ nmi: 1, nodeCount: 16 });
    expect(await sh.json('info net.csv --labels truth')).toEqual(
      await sh.json('info net.csv --labels found.csv'),
    );
  });

  test.each([tabbed, lfr])('lists that overlap are refused', async (write) => {
    const groups = [[...sides[0], 'b0'], sides[1]];
    const sh = shell({ 'found.csv': table(sides), truth: write(groups) });
    for (const command of ['compare found.csv', 'info net.csv --labels', 'fit net.csv --update'])
      await sh.fails(`${command} truth`, 1, /node 'b0' in several communities.*compare --overlap/);
  });

  test('a column of names with spaces stays one', async () => {
    const sh = shell({ places: 'city\nNew York City\nRome\nNew York City\nSan Jose\nRome\n' });
    expect(await sh.json('compare places places')).toMatchObject({ k: [3, 3], nodeCount: 5 });
  });

  test.each(['5 0\n17 1\n', '0,5,x\n1,17,y\n'])('a few numbered nodes stay a table: %j', async (seeds) => {
    const sh = shell({ 'found.csv': table([range(10), range(10).map((i) => i + 10)]), seeds });
    expect(await sh.json('compare found.csv seeds')).toMatchObject({ nmi: 1, nodeCount: 2 });
  });
});

const CELLS = {
  commas: (own) => own.join(),
  semicolons: (own) => own.join(';'),
  list: (own) => `[${own.join(', ')}]`,
  set: (own) => `{${own.join(', ')}}`,
  tuple: (own) => `(${own.join(', ')}${own.length > 1 ? '' : ','})`,
};
const quoted = (cell) => (cell.includes(',') ? `"${cell}"` : cell);

describe.each(Object.entries(CELLS))('cells with %s', (_, spell) => {
  // Node 1 is in the communities 1 and 10, which is not the number 1.1.
  const TEN = [...range(9).map((c) => range(7).map((i) => 6 * c + i + 1)), [1, 56, 57]];
  const TRIPLE = [...RAGGED, [2, 21, 22]];

  test.each([[TEN], [TRIPLE]])('list the communities of a node', async (groups) => {
    const csv = byNode(groups, (id, own) => `${id},${quoted(spell(own))}`);
    const tsv = byNode(groups, (id, own) => `${id}\t${spell(own)}`);
    for (const text of [`id,community\n${csv}`, `node,teams\n${csv}`, csv, tsv])
      expect(await scored(groups, text), text).toMatchObject(perfect(groups));
    expect(await scored(groups, tsv, ':lines=nodes')).toMatchObject(perfect(groups));
  });

  test('list the members of a community', async () => {
    const text = `community,members\n${lines(RAGGED, (group, c) => `${c + 1},${quoted(spell(group))}`)}`;
    expect(await scored(RAGGED, text)).toMatchObject(perfect(RAGGED));
  });
});

const named = (names) =>
  `id,community\n${lines(RAGGED, (group, c) => group.map((id) => `${id},"${names[c]}"`).join('\n'))}`;

test.each([[['Portland, OR', 'Portland, ME', 'Portland']], [['(0, 5]', '(5, 9]', '(9, 20]']]])(
  'the names %j stay whole',
  async (names) =>
    expect(await scored(RAGGED, named(names))).toMatchObject({ ...perfect(RAGGED), stderr: '' }),
);

test('what may be decimals stays whole, with a warning', async () => {
  const result = await scored(RAGGED, named(['1', '1,5', '2,5']));
  expect(result.overlappingNmi).toBe(1);
  expect(result.stderr).toMatch(/'1,5', which was taken as one/);
});

const padded = (group, spell) => range(12).map((i) => (i < group.length ? spell(group[i], i) : ''));
const floats = (group) => padded(group, (id, i) => (i < 5 ? id : `${id}.0`));
const spaced = byNode(RAGGED, (id, own) => [id, ...own].join(' '));
test.each([
  ['node communities', `node communities\n${spaced}`],
  ['node community', `node community\n${spaced}`],
  ['community,members', `community,members\n${lines(RAGGED, (group, c) => `${c + 1},${group.join(' ')}`)}`],
  ['a frame', `,${range(12)}\n${lines(RAGGED, (group, c) => `${c},${floats(group)}`)}`],
  ['a frame without its index', `${range(12)}\n${lines(RAGGED, floats)}`],
  ['printed lists', lines(RAGGED, CELLS.list)],
  ['JSON Lines', lines(RAGGED, (group) => JSON.stringify(group.map(String)))],
  [
    'printed names',
    `id,community\n${byNode(RAGGED, (id, own) => `${id},"${CELLS.list(own.map((c) => `'Rome, ${c}'`))}"`)}`,
  ],
])('a file of %s is read on either side', async (_, truth) => {
  const sh = shell({ truth, snap: tabbed(RAGGED) });
  for (const files of ['truth snap', 'snap truth'])
    expect(await sh.json(`compare --overlap ${files}`)).toMatchObject(perfect(RAGGED));
});

test('a first line that may be a header stays a community, with a warning', async () => {
  const groups = GRID.map((group) => group.map((id) => id - 1));
  const result = await scored(groups, lines(groups, String));
  expect(result.overlappingNmi).toBe(1);
  expect(result.stderr).toMatch(/remove it if it is a header/);
});

test('the file that cannot be read is blamed, with a suffix that works', async () => {
  const wide = `node,community1,community2\n${byNode(RAGGED, (id, [a, b = '']) => [id, a, b].join())}`;
  const sh = shell({ snap: tabbed(RAGGED), wide });
  await sh.fails('compare --overlap snap wide', 2, /wide has no column.*wide:lines=nodes/);
  expect(await sh.json('compare --overlap snap wide:lines=nodes')).toMatchObject(perfect(RAGGED));
});

test('ids that the other file lacks, and repeated communities, get a warning', async () => {
  const shifted = table(RAGGED.map((group) => group.map((id) => id + 15)));
  expect((await scored(RAGGED, shifted)).stderr).toMatch(
    /Most ids of truth \(15 of 20, such as '21'\) are not in found/,
  );
  expect((await scored(RAGGED, tabbed(RAGGED).repeat(2))).stderr).toMatch(/3 lists of the same members/);
});
