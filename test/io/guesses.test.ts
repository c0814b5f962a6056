// Files as R, pandas, networkx and igraph write them.
import { expect, test } from 'vitest';
import { readGraph } from '../../lib/index.js';
import { edgesOf, expectFailure, fixture, read } from './files.js';

const weighted = { weighted: true };
const graphml = (key, value) =>
  `<graphml><key id="k" for="edge" attr.name="${key}"/><graph><node id="1"/><node id="b"/><edge source="1.0" target="b"><data key="k">${value}</data></edge></graph></graphml>`;

test.each([
  ['from\tto\n1\ta\tb\n2\tb\tc\n', {}, 'a-b b-c', /names of rows/],
  ['who whom\n7 1 2\n3 2 4\n', {}, '1-2 2-4', /names of rows/],
  ['from,to\n1,a,b\n2,b,c\n', { columns: ['to', 'from'] }, 'b-a b-c', /names of rows/],
  [',Unnamed: 0,p,q\n0,5,1,2\n1,9,2,3\n', {}, '1-2 2-3', /'p' and 'q'/],
  ['X,who,whom\n1,5,6\n2,6,7\n', {}, '5-6 6-7', /'who' and 'whom'/],
  ['0,a,b\n1,b,c\n2,c,a\n', {}, 'a-b a-c b-c', /columns 2 and 3/],
  ['0,1\nAl,Bo\nBo,Cy\n', {}, 'Al-Bo Bo-Cy', /for a header/],
  ['0,1\n1,2\n2,3\n', {}, '0-1 1-2 2-3', /for an edge/],
  ['0 1 1\n0 2 2\n0 3 3\n', {}, '0-1 0-2 0-3', /columns 1 and 2/],
  ['level_0,level_1,0\na,b,1\nb,c,2\n', {}, 'a-b b-c', /'level_0' and 'level_1'/],
  [
    ',x,y,All\na,1,0,1\nAll,1,0,1\n',
    { twoMode: true },
    'left a-right x left a-right All left All-right x left All-right All',
    /totals/,
  ],
  ['from,to,source\na,b,web\nb,c,web\n', {}, 'a-b b-c', /'from' and 'to'/],
  ['p1,p2,from,to\n5,6,2001,2005\n6,7,2002,2002\n', {}, '5-6 6-7', /'p1' and 'p2'/],
  ['source_kind,target_kind,src,dst\nx,x,a,b\nx,y,b,c\n', {}, 'a-b b-c', /'src' and 'dst'/],
  ['trip,start_station,end_station\n1,a,b\n2,b,c\n', {}, 'a-b b-c', /'start_station' and 'end_station'/],
  ['source,target\n1,2.0\n2,1e+05\n100000,1.0\n', {}, '1-2 1-100000 2-100000', /one node/],
  ['1.1 1.10\n1.10 2\n', {}, '1.1-1.10 1.10-2', /different nodes/],
  ['7 007\n7.0 8\n', { numericIds: true }, '7-8', /one node/],
  ['a b 0\nb c -1\nc d 1e99\n', {}, 'a-b b-c c-d', /Kept 2 edges whose weight/],
  [graphml('weight', -1), {}, '1-b', /Ignored the weights/],
  [graphml('strength', 4), weighted, '1-b:4', /weights from 'strength'/],
  [',x,y,z\na,1,0,2\nb,0,3,0\n', weighted, 'a-x:1 a-z:2 b-y:3', /bipartite/],
  [',x,y\na,1,0\nb,1,1\n', {}, 'a-x b-x b-y', /bipartite/],
  ['1 0 0 1\n0 1 0 0\n', {}, 'left 1-right 1 left 1-right 4 left 2-right 2', /bipartite/],
  [',0,1,2,3\n0,1,0,0,0\n1,0,0,0,1\n', {}, 'left 0-right 0 left 1-right 3', /bipartite/],
  [
    '%%MatrixMarket matrix coordinate real general\n2 3 2\n1 1 4\n2 3 5\n',
    weighted,
    'left 1-right 1:4 left 2-right 3:5',
    /bipartite/,
  ],
  ['%%MatrixMarket matrix array real general\n1 2\n0\n7\n', weighted, 'left 1-right 2:7', /bipartite/],
  ['4 2\n1 2\n2 3\n', { format: 'mtx' }, '1-2 2-3', /numbers of nodes and edges/],
  ['1 pp 2 3\n2 pd 3\n', {}, '1-2 1-3 2-3', /kinds of interaction/],
])('%j with %j is read with a note', async (content, options, expected, note) => {
  const graph = await read(content, options);
  expect(edgesOf(graph)).toBe(expected);
  expect(graph.notes.join(' ')).toMatch(note);
});

test.each([
  ['source,target,weight\na,b,-2\nb,c,1\nc,b,2\n', { signed: true }, 'a-b:-2 b-c:3'],
  [',a,b,c\na,0,-1,2\nb,-1,0,0\nc,2,0,0\n', { signed: true }, 'a-b:-1 a-c:2'],
  ['from,to,n,cost\na,b,1,7\n', { weightAttribute: 'cost' }, 'a-b:7'],
  ["a b {'n': np.int64(3), 'weight': np.float64(2.5)}\n", weighted, 'a-b:2.5'],
  ["a b {'n': np.int64(3), 'weight': np.float64(2.5)}\n", { weightAttribute: 'n' }, 'a-b:3'],
  [graphml('value', 4), weighted, '1-b:4'],
  [
    'graph [ node [ id 0 on \0 ] node [ id 1 on \x01 ] edge [ source 0 target 1 weight NP.FLOAT64(2.5) ] ]',
    weighted,
    '0-1:2.5',
  ],
  ['%%MatrixMarket matrix coordinate real symmetric\n% 1 2 3\n3 3 1\n2 1 5\n', weighted, '1-2:5'],
  ['%MatrixMarket matrix coordinate real symmetric\n% 3 3 2\n2 1 5\n3 1 1\n', weighted, '1-2:5 1-3:1'],
  ['# 1\n2 0.5\n3\n# 2\n3 4\n', weighted, '1-2:0.5 1-3:1 2-3:4'],
  ['# nodes\n1 2\n# edges\n2 3\n', {}, '1-2 2-3'],
  ['#script.py\n# GMT Mon Jan  1 00:00:00 2024\n# \n0 1 2\n1 2 3\n2\n', {}, '0-1 0-2 1-2 1-3'],
  ['[{"data":{"id":"e","source":"a","target":"b"}},{"data":{"id":"a"}},{"data":{"id":"b"}}]', {}, 'a-b'],
  ['[{"source":1,"target":2,"weight":3}]', weighted, '1-2:3'],
  ['PAR1,F2\nF2,PAR4\n', {}, 'PAR1-F2 F2-PAR4'],
])('%j with %j', async (content, options, expected) => {
  expect(edgesOf(await read(content, options))).toBe(expected);
});

test.each([
  ['0,5,1\n1,1,2\n2,2,5\n3,0,5\n', { columns: [2, 3] }, '5-1 5-2 5-0 1-2'],
  ['20\t7\t8\n20\t8\t9\n40\t7\t9\n', { columns: [2, 3] }, '7-8 7-9 8-9'],
  ['1 knows 2\n2 knows 3\n3 knows 1\n', { columns: [1, 3] }, '1-2 1-3 2-3'],
  ['drug,target,source\nd1,t1,web\nd2,t1,web\n', { columns: ['drug', 'target'] }, 'd1-t1 t1-d2'],
  ['who,whom,start,end\na,b,2001,2003\nb,c,2002,2004\n', { columns: [1, 2] }, 'a-b b-c'],
  ['from,to,source,target\na,b,x,y\na,c,y,x\n', { columns: ['from', 'to'] }, 'a-b a-c'],
  ['0,1\n5,7\n7,1\n', { header: true }, '5-7 7-1'],
  [',b,c,d\na,1,0,0\nb,0,1,1\n', { twoMode: false }, 'b-c b-d b-a'],
  [',b,c,d\na,1,0,0\nb,0,1,0\n', { twoMode: true }, 'left a-right b left b-right c'],
  [
    'graph [ node [ id 0 ] node [ id 1 ] edge [ source 0 target 1 cost 2 n 3 ] ]',
    { weightAttribute: 'n' },
    '0-1:3',
  ],
])('%j is asked about, and %j settles it', async (content, options, expected) => {
  const [option] = Object.keys(options);
  await expectFailure(
    read(content, { weighted: option === 'weightAttribute' }),
    'AMBIGUOUS_INPUT',
    `\`${option}\``,
  );
  expect(edgesOf(await read(content, options))).toBe(expected);
});

test('SIF has names with spaces, several targets and lone nodes', async () => {
  const graph = await readGraph(fixture('kite.sif'));
  expect([edgesOf(graph), graph.nodeCount]).toEqual(['Zoë-Bob Ray Zoë-Cy Bob Ray-Cy Cy-Dee', 5]);
});

test('a bipartite matrix keeps its empty rows, and marks the sides', async () => {
  const graph = await read(',x,y,z\na,0,0,0\nb,1,0,1\n');
  expect([graph.ids, graph.attribute('side')]).toEqual([
    ['a', 'b', 'x', 'y', 'z'],
    [0, 0, 1, 1, 1],
  ]);
});

test.each([
  ['from,to,minutes\na,b,3\n', {}, true],
  ['from,to,year\na,b,2001\n', {}, false],
  ['a b 1\n', {}, false],
  ['a b 2\n', { threshold: 1 }, false],
  ['*Vertices 2\n*Edges\n1 2 3\n', {}, true],
])('weightsIgnored of %j with %j is %s', async (content, options, expected) => {
  expect((await read(content, options)).weightsIgnored).toBe(expected);
});
