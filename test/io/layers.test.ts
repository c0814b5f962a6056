import { expect, test } from 'vitest';
import { readLayers } from '../../lib/io/read/read-layers.js';
import { edgesOf, expectFailure, fileOf } from './files.js';

const TIES = 'from,to,kind,weight\na,b,work,1\nb,c,play,-2\nb,a,work,2\nx,y,play,1\n';
const edgesByLayer = (layers) => Object.entries(layers).map(([name, graph]) => `${name} ${edgesOf(graph)}`);

test('every layer has all the nodes, with their attributes', async () => {
  const nodes = fileOf('id,age\nz,9\nb,3\n');
  const layers = await readLayers(fileOf(TIES), { layer: 'Kind', nodes });
  expect(edgesByLayer(layers)).toEqual(['work a-b', 'play b-c x-y']);
  for (const graph of Object.values(layers)) {
    expect(graph.ids).toEqual(['a', 'b', 'c', 'x', 'y', 'z']);
    expect([graph.attribute('age'), graph.weightsIgnored]).toEqual([[null, 3, null, null, null, 9], true]);
  }
});

test('the largest component is that of the layers together', async () => {
  const layers = await readLayers(fileOf(TIES), { layer: 3, signed: true, largestComponent: true });
  expect(edgesByLayer(layers)).toEqual(['work a-b:3', 'play b-c:-2']);
  expect(layers.work.ids).toEqual(['a', 'b', 'c']);
});

test.each([
  [TIES, {}, 'INVALID_ARGUMENT', /layer/],
  [TIES, { layer: 'year' }, 'INVALID_ARGUMENT', /'kind'/],
  ['from,to,kind\na,b,x\nb,c,\n', { layer: 'kind' }, 'PARSE_ERROR', /line 3: expected a layer/],
  ['graph [ ]', { layer: 'kind' }, 'INVALID_ARGUMENT', /edgelist/],
])('failure %#', (content, options, code, message) =>
  expectFailure(readLayers(fileOf(content), options), code, message),
);
