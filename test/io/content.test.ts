// Tables whose names mislead or say nothing, so that their content must decide.
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { edgesOf, expectFailure, fileOf, read } from './files.js';
import { arcsOf, layouts, readAnswering, written } from './layouts.js';

/** Three columns that end in numbers are two nodes and a weight, unless the nodes are seen to recur elsewhere. */
function looksWeighted({ spares, ids, shape, nodeCount }) {
  const others = spares.filter(
    ({ kind, place }) => !(kind === 'index' || (kind === 'remark' && place === 'after')),
  );
  const [spare] = others.length > 0 ? others : spares;
  const isTriple = spare !== undefined && others.length <= 1 && spare.place !== 'after';
  return isTriple && /^(from|accounts)/.test(ids) && (shape === 'bipartite' || nodeCount > 1000);
}

test('a graph in any layout is read rightly, at once or after the questions are answered', async () => {
  let [runs, questions] = [0, 0];
  const property = fc.asyncProperty(layouts, async (layout) => {
    fc.pre(!looksWeighted(layout));
    const { text, arcs, answers } = written(layout);
    const { graph, asked } = await readAnswering((options) => read(text, options), answers);
    expect(arcsOf(graph)).toEqual(arcs);
    runs++;
    questions += Number(asked.length > 0);
  });
  await fc.assert(property, { seed: 1, numRuns: 600, unbiased: true });
  // A reader that always asks would pass the property.
  expect(questions / runs).toBeLessThan(0.3);
}, 120_000);

const NAMES = ['ann', 'bob', 'cy', 'di', 'ed', 'flo', 'gus', 'hal'];
/** Each of eight nodes points to the next three. */
const ARCS = NAMES.flatMap((_, a) => [1, 2, 3].map((step) => [a, (a + step) % 8]));
const table = (top, row, ids = NAMES) =>
  `${top}${ARCS.map(([a, b], i) => row(ids[a], ids[b], i)).join('\n')}\n`;
const arcsAmong = (ids) => ARCS.map(([a, b]) => `${ids[a]}>${ids[b]}`).sort();
const NUMBERS = NAMES.map((_, i) => i);
const KINDS = ['near', 'over'];

test.each(
  Object.entries({
    'a semicolon in a cell': table('source,target,tags\n', (a, b) => `${a},${b},x;y`),
    'a semicolon in a cell, and no header': table('', (a, b) => `${a},${b},x;y`),
    'decimal commas under a title with a comma': table('Friends, 2020\n', (a, b, i) => `${a};${b};${i},5`),
    'a range of lines': table(
      'caller,callee,start_line,end_line\n',
      (a, b, i) => `${a},${b},${3 * i},${3 * i + 2}`,
    ),
    'unknown words above words': table(
      'subject,predicate,object\n',
      (a, b, i) => `${a},${KINDS[i % 2]},${b}`,
    ),
    'a rule under the header': table('who,whom\n---,----\n', (a, b) => `${a},${b}`),
    "Markdown's bars": table('| who | whom |\n|:---|---:|\n', (a, b) => `| ${a} | ${b} |`),
    'a band above the header': table(
      ',,Look,,More\nwho,whom,colour,size,row\n',
      (a, b, i) => `${a},${b},,,${i}`,
    ),
    'an index of nodes without a name': table(',boss,years\n', (a, b, i) => `${a},${b},${i % 5}`),
    'a last column without a name': table('from,to,\n', (a, b, i) => `${a},${b},${i}`),
    'rows of nodes above the edges': table(
      `_id,age,_start,_end\n${NAMES.map((name) => `${name},3,,\n`).join('')}`,
      (a, b) => `,,${a},${b}`,
    ),
    'arrows between the names': table('', (a, b) => `${a} -> ${b}`),
  }),
)('a list with %s needs no options', async (_, content) => {
  expect(arcsOf(await read(content, { directed: true }))).toEqual(arcsAmong(NAMES));
});

test.each([',', '\t', ' '])("R's backslashes before quotes are dropped, between %j", async (mark) => {
  const ids = ['the "ash"', '"big", old', '5"', ...NAMES.slice(3)];
  const cell = (id) => `"${id.replaceAll('"', '\\"')}"`;
  const content = table(`"from"${mark}"to"\n`, (a, b) => cell(a) + mark + cell(b), ids);
  const nodes = fileOf(`"id"${mark}"n"\n${ids.map((id, i) => cell(id) + mark + i).join('\n')}`);
  const graph = await read(content, { directed: true, nodes });
  expect([arcsOf(graph), graph.attribute('n')]).toEqual([arcsAmong(ids), NUMBERS]);
});

test('a backslash at the end of a quoted path stays', async () => {
  expect((await read('from,to\n"C:\\","D:\\"\n"a\\""b","C:\\"\n')).ids).toEqual(['C:\\', 'D:\\', 'a\\"b']);
});

test.each([(id) => id.toExponential(18).replace('e+', 'e+0'), (id) => id.toFixed(6)])(
  'whole numbers that were printed as floats become plain ids: %#',
  async (spell) => {
    const content = table('', (a, b) => `${spell(a)} ${spell(b)}`, NUMBERS);
    expect((await read(content)).ids).toEqual(NUMBERS);
    expect((await read(content, { numericIds: false })).ids).toEqual(NUMBERS.map(spell));
  },
);

test("Neo4j's two kinds of id stay apart only where they would be confused", async () => {
  const header = ':START_ID(Tree),:END_ID(Plot),:TYPE\n';
  expect(edgesOf(await read(`${header}1,1,IN\n2,1,IN\n`))).toBe('left 1-right 1 right 1-left 2');
  expect(edgesOf(await read(`${header}a,x,IN\nb,x,IN\n`))).toBe('a-x x-b');
});

test.each([
  ['id', (i) => i],
  ['edge_id', (i) => 1000 + ((7 * i) % 24)],
  ['timestamp', (i) => 1_600_000_000 + i],
  ['year', (i) => 2000 + (i % 3)],
])('the column %s is not taken for the weights', async (name, cell) => {
  const graph = await read(
    table(`source,target,${name}\n`, (a, b, i) => `${a},${b},${cell(i)}`),
    { weighted: true },
  );
  expect([...graph.edges().weight]).toEqual(ARCS.map(() => 1));
  expect(graph.notes.join()).toMatch(/Did not take/);
});

test.each([{}, { weighted: true }])('a list of parents with weights is read, with %j', async (options) => {
  const rows = Array.from({ length: 40 }, (_, i) => [i + 1, i >> 1, 1 + ((i * 7) % 20)]);
  const graph = await read(rows.map((row) => row.join(' ')).join('\n'), { ...options, directed: true });
  expect(arcsOf(graph)).toEqual(rows.map(([child, parent]) => `${child}>${parent}`).sort());
});

const nominations = (ids, count) =>
  `name,${NUMBERS.slice(1, count + 1).map((n) => `friend${n}`)}\n${ids
    .map((id, a) => [id, ...NUMBERS.slice(1, count + 1).map((step) => ids[(a + step) % 8])].join())
    .join('\n')}`;

test.each([
  ['names', NAMES],
  ['numbers', NUMBERS],
])('a row of friends for each node is asked about, with %s', async (_, ids) => {
  for (const count of [2, 3])
    await expectFailure(read(nominations(ids, count)), 'AMBIGUOUS_INPUT', /'adjlist'/);
  const graph = await read(nominations(ids, 3), { format: 'adjlist', header: true, directed: true });
  expect(arcsOf(graph)).toEqual(arcsAmong(ids));
});

test.each([
  [
    table('head,relation,tail\n', (a, b) => `${a},near,${b}`),
    { directed: true },
    'AMBIGUOUS_INPUT',
    /head.*`columns`/,
  ],
  [
    table('', (a, b, i) => `${a} ${b} ${1_600_000_000 + i}`),
    { weighted: true },
    'AMBIGUOUS_INPUT',
    /date the rows/,
  ],
  [table('', (a, b) => `${a} ${b} x;y`), {}, 'AMBIGUOUS_INPUT', /`delimiter`/],
  [table('', (a, b) => `('${a}', '${b}')`), {}, 'PARSE_ERROR', /brackets/],
  ['a,b,,\nb,c,,\n', { columns: [3, 4] }, 'PARSE_ERROR', /columns 3 and 4/],
])('refusal %#', (content, options, code, message) => expectFailure(read(content, options), code, message));

test.each([
  [',kind\n1,x\n2,y\n', {}],
  ['# index, kind\n1,x\n2,y\n', {}],
  ['# id kind\n1 x\n2 y\n', { header: true }],
  ['id | kind\n---+-----\n1  | x\n2  | y\n', {}],
  [',About them\nid,kind\n1,x\n2,y\n', {}],
  [',,More\nwho,kind,age\n1,x,30\n2,y,41\n', {}],
  ['id,kind,tags\n1,x,p;q\n2,y,p;q\n', {}],
])('the node table %j has its header found', async (content, options) => {
  const graph = await read('1 2\n', { nodes: { path: fileOf(content), ...options } });
  expect([graph.ids, graph.attribute('kind')]).toEqual([
    [1, 2],
    ['x', 'y'],
  ]);
});

test.each(
  Object.entries({
    'a last column without a name': table('from,to,\n', (a, b) => `${a},${b},2`),
    "Spark's default names": table('_c0,_c1,_c2\n', (a, b) => `${a},${b},2`),
    'a title as wide as the rows': table(
      'Class 4B, Oak School, 2019\nfrom,to,weight\n',
      (a, b) => `${a},${b},2`,
    ),
    "psql's rule and count": `${table(' who | whom | n\n-----+-----+---\n', (a, b) => ` ${a} | ${b} | 2`)}(24 rows)\n`,
  }),
)('the weights of a list with %s are read', async (_, content) => {
  const graph = await read(content, { directed: true, weighted: true });
  expect([arcsOf(graph), [...graph.edges().weight]]).toEqual([arcsAmong(NAMES), ARCS.map(() => 2)]);
});

test('a column of remarks that is empty leaves two columns of nodes', async () => {
  expect(edgesOf(await read('user,item,comment\n1,7,\n2,7,\n2,8,\n'))).toBe('1-7 7-2 2-8');
});

test('marks under paired names do not outdo the columns before them', () =>
  expectFailure(
    read(
      table(
        'student,course,test1,test2\n',
        (_, __, i) => `s${i % 20},c${i % 18},${(i * i) % 17},${(5 * i) % 16}`,
      ),
    ),
    'AMBIGUOUS_INPUT',
    /`columns`/,
  ));

test('numbered nodes in any order head a matrix', async () => {
  const ids = [4, 9, 2, 7, 5];
  const rows = ids.map((_, a) => ids.map((_, b) => Number(Math.abs(a - b) === 1)));
  expect(edgesOf(await read([ids, ...rows].join('\n')))).toBe('4-9 9-2 2-7 7-5');
});

test.each([
  ['a slip', (i) => `${2000 + (i % 7)},${i === 5 ? 1999 : 2007 + (i % 4)}`],
  ['open ends', (i) => `${2000 + (i % 7)},${i % 3 ? 2006 + (i % 4) : ''}`],
])('years from and to with %s are not the nodes', async (_, years) => {
  const content = table('lender,borrower,from,to\n', (a, b, i) => `${a},${b},${years(i)}`);
  expect(arcsOf(await read(content, { directed: true }))).toEqual(arcsAmong(NAMES));
});

test('years from and to in any order are asked about', () =>
  expectFailure(
    read(table('lender,borrower,from,to\n', (a, b, i) => `${a},${b},${2000 + (i % 7)},${2000 + (i % 5)}`)),
    'AMBIGUOUS_INPUT',
    /'lender' and 'borrower'.*`columns`/,
  ));

test.each([
  ['"kind"\n"1" "x"\n"2" "y"\n', 'kind'],
  ['kind\n1\tx\n2\ty\n', 'kind'],
  ['name\n1,x\n2,y\n', 'name'],
  ['People\nid,kind\n1,x\n2,y\n', 'kind'],
  ['Our people\n1,x\n2,y\n', 'column 2'],
])("one name above two columns is R's header, unless it is a title: %j", async (content, name) => {
  expect((await read('1 2\n', { nodes: fileOf(content) })).attribute(name)).toEqual(['x', 'y']);
});

test('the links of JSON may call nodes by name', async () => {
  const json = (nodes, target = 'b') => JSON.stringify({ nodes, links: [{ source: 'a', target }] });
  const named = [{ name: 'b' }, { name: 'a' }];
  expect(edgesOf(await read(json(named)))).toBe('b-a');
  expect(edgesOf(await read(json(['a', 'b'].map((label, id) => ({ id, label })))))).toBe('a-b');
  await expectFailure(read(json(named, 'c')), 'PARSE_ERROR', /declared nodes, got 'c'/);
  await expectFailure(read(json([...named, { name: 'a' }])), 'PARSE_ERROR', /'a' is declared twice/);
});
