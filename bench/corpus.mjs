// The real networks of the benchmarks, from $BLOCKFIT_DATA/corpus or ../shared/data/corpus.
import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { gunzipSync } from 'node:zlib';
import { ami, readGraph, readLayers } from '../dist/index.js';

/** @typedef {import('../dist/index.js').Graph} Graph */

const FOLDER = join(
  process.env.BLOCKFIT_DATA ?? fileURLToPath(new URL('../../shared/data', import.meta.url)),
  'corpus',
);

/** @type {(name: string, delimiter?: string) => Record<string, string>[]} */
export function corpusTable(name, delimiter = '\t') {
  const [header, ...rows] = readFileSync(join(FOLDER, name), 'utf8')
    .trimEnd()
    .split(/\r?\n/)
    .map((line) => line.split(delimiter));
  return rows.map((row) => Object.fromEntries(header.map((column, i) => [column, row[i]])));
}

/** @type {(kind: string) => string[]} */
export const corpusNames = (kind) =>
  corpusTable('manifest.tsv')
    .filter((row) => row.kind === kind)
    .map((row) => row.name);

/** @type {(kind: string, name: string) => string} */
function edgesPath(kind, name) {
  const path = join(FOLDER, kind, `${name}.edges.csv`);
  return existsSync(path) ? path : `${path}.gz`;
}

/** Layers are read as their union.
 * @type {(kind: string, name: string) => Promise<Graph>} */
export const corpusGraph = (kind, name) =>
  readGraph(edgesPath(kind, name), {
    columns: kind === 'weighted' ? ['source', 'target', 'weight'] : ['source', 'target'],
    weighted: kind === 'weighted',
    directed: kind === 'directed',
  });

/** @type {(name: string) => Promise<Record<string, Graph>>} */
export const corpusLayers = (name) => readLayers(edgesPath('layers', name), { layer: 'layer' });

/** The words of each node of an attributed network, or the columns of its table as categories.
 * @type {(name: string, ids: readonly (string | number)[]) => Record<string, (string[] | string | null)[]>} */
export function corpusFeatures(name, ids) {
  const [path] = ['features.csv', 'features.csv.gz', 'nodes.csv']
    .map((end) => join(FOLDER, 'attributed', `${name}.${end}`))
    .filter(existsSync);
  const bytes = path.endsWith('.gz') ? gunzipSync(readFileSync(path)) : readFileSync(path);
  const [header, ...rows] = String(bytes)
    .trimEnd()
    .split(/\r?\n/)
    .map((line) => line.split(','));
  const rowsOf = new Map(ids.map((id) => [String(id), []]));
  for (const row of rows) rowsOf.get(row[0])?.push(row);
  const own = [...rowsOf.values()];
  if (!path.endsWith('nodes.csv')) return { words: own.map((pairs) => pairs.map((pair) => pair[1])) };
  return Object.fromEntries(
    header.slice(1).map((column, i) => [column, own.map(([row]) => row?.[i + 1] || null)]),
  );
}

/** The rows of a temporal network, whose fields are text, and its publishers' label of a node at a time.
 * @type {(name: string) => { rows: Record<string, string>[], labelOf: (id: string | number, time: number) => string | undefined }} */
export function corpusTimeline(name) {
  const labels = new Map(
    corpusTable(`temporal/${name}.labels.csv`, ',').map(({ node, time = '', label }) => [
      `${node} ${time}`,
      label,
    ]),
  );
  return {
    rows: corpusTable(`temporal/${name}.edges.csv`, ','),
    labelOf: (id, time) => labels.get(`${id} ${time}`) ?? labels.get(`${id} `),
  };
}

/** @type {(name: string) => string} */
export const vectorsFile = (name) => join(FOLDER, 'vectors', `${name}.points.npy`);

/** A school's largest component, with its pupils' sex, race and grade. @type {(name: string) => Promise<Graph>} */
export const schoolGraph = (name) =>
  readGraph(join(FOLDER, '..', `${name}.edges.csv`), {
    nodes: join(FOLDER, '..', `${name}.nodes.csv`),
    largestComponent: true,
  });

/** @type {(kind: string, name: string) => [node: string, label: string][]} */
const labelRows = (kind, name) =>
  readFileSync(join(FOLDER, kind, `${name}.${kind === 'overlap' ? 'groups' : 'labels'}.csv`), 'utf8')
    .trimEnd()
    .split(/\r?\n/)
    .slice(1)
    .map((line) => line.split(/,(.*)/, 2));

/** The node indices of each of the publishers' groups.
 * @type {(kind: string, name: string, ids: readonly (string | number)[]) => number[][]} */
export function corpusMembers(kind, name, ids) {
  const indexOf = new Map(ids.map((id, node) => [String(id), node]));
  const groups = new Map();
  for (const [id, label] of labelRows(kind, name))
    if (indexOf.has(id)) (groups.get(label) ?? groups.set(label, []).get(label)).push(indexOf.get(id));
  return [...groups.values()];
}

/** The publishers' label of each node or null, their number, and the AMI of other labels with them.
 * @type {(kind: string, name: string, ids: readonly (string | number)[]) => { truth: (string | null)[], k: number, score: (labels: ArrayLike<number>) => number }} */
export function corpusTruth(kind, name, ids) {
  const labelOf = new Map(labelRows(kind, name));
  const truth = ids.map((id) => labelOf.get(String(id)) ?? null);
  const nodes = truth.flatMap((label, node) => (label === null ? [] : [node]));
  const known = nodes.map((node) => truth[node]);
  return {
    truth,
    k: new Set(known).size,
    score: (labels) =>
      ami(
        known,
        nodes.map((node) => labels[node]),
      ),
  };
}
