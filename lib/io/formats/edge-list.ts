import { show } from '../../errors.js';
import { counted, type GraphParts } from '../../graph/builders.js';
import type { NodeId } from '../../graph/types.js';
import { runNative } from '../../native/invoke.js';
import type { FileGraph, ScanLayout, Scanned } from '../../native/io-calls.js';
import { noteLookalikes, noteUnreadWeights, partsOfFile } from '../read/built.js';
import { checkApart } from '../read/guess/columns.js';
import { type ListLayout, SIDES_NOTE, sniffList, weightLayout } from '../read/guess/list-layout.js';
import { isDefaultHeader, resembles, type Sample, sampleOf } from '../read/guess/top-rows.js';
import { type Column, edgeRulesOf, type ReadOptions } from '../read/options.js';
import { problem, unexpected } from '../read/problems.js';
import { columnIndex, type Row } from '../read/rows.js';
import type { Text } from '../read/text.js';
import { idOf, isNumeric } from '../read/values.js';

/** What a file says of itself. Rows of an `undirected` one are arcs both ways if directions are kept. */
export type Symmetry = 'directed' | 'undirected' | 'adjacency' | undefined;

export async function scan(
  text: Text,
  layout: ScanLayout,
  options: ReadOptions,
  symmetry: Symmetry,
): Promise<Scanned> {
  text.limits.checkText(text.source.size);
  const rules = edgeRulesOf(options);
  const mirror = rules.directed && symmetry === 'undirected';
  const scanned = await runNative(
    'scanEdgeList',
    {
      ...rules,
      ...text.source,
      layout,
      mirror,
      adjacency: symmetry === 'adjacency',
      numericIds: options.numericIds,
    },
    text.run,
  );
  if (scanned.rows > 0 || scanned.rowsWithoutIds === 0) return scanned;
  throw unexpected(
    layout.firstLine,
    `node ids in columns ${layout.source + 1} and ${layout.target + 1} (or set \`columns\`)`,
    undefined,
  );
}

/** Worked out once, however many graphs share them. */
function lazyIds({ names, nameEnds }: Scanned): () => NodeId[] {
  const bytes = Buffer.from(names.buffer, names.byteOffset, names.length);
  let ids: NodeId[] | undefined;
  return () =>
    (ids ??= Array.from(nameEnds, (end, i) =>
      idOf(bytes.toString('utf8', i > 0 ? nameEnds[i - 1] : 0, end)),
    ));
}

function noteSpellings(text: Text, { spellings }: Scanned): void {
  if (!spellings) return;
  const example = `such as ${show(spellings.first)} and ${show(spellings.second)}`;
  text.notes.push(
    spellings.areMerged
      ? `Took ids that spell one number, ${example}, for one node; \`numericIds\` decides this.`
      : `Kept ids that spell one number, ${example}, as different nodes; \`numericIds\` merges them.`,
  );
}

/** A list with fewer rows may have been typed by hand, so its order says nothing about its first row. */
const MIN_UNSORTED_ROWS = 20;

export function partsOfList(
  text: Text,
  scanned: Scanned,
  symmetry: Symmetry,
  built = scanned.built as FileGraph,
): GraphParts {
  noteSpellings(text, scanned);
  noteLookalikes(text, scanned.nameEnds.length, lazyIds(scanned));
  noteUnreadWeights(text, scanned.unreadWeights);
  if (scanned.rowsWithoutIds > 0)
    text.notes.push(`Skipped ${counted(scanned.rowsWithoutIds, 'row')} with neither a source nor a target.`);
  if (scanned.comments > 0)
    text.notes.push(`Skipped ${counted(scanned.comments, 'line')} of comments or headers among the edges.`);
  return { ...partsOfFile(text, built, symmetry === 'directed'), ids: lazyIds(scanned) };
}

/** SNAP says so in a comment, and Gephi in a column. */
export function declaredSymmetry(text: Text, { body, layout }: ListLayout): Symmetry {
  const comment = /^#\s*(un)?directed graph/im.exec(text.head);
  if (comment) return comment[1] ? 'undirected' : 'directed';
  const allSay = (word: string): boolean =>
    body.length > 0 &&
    body.every(({ cells }) =>
      cells.some((cell, i) => i !== layout.source && i !== layout.target && cell.toLowerCase() === word),
    );
  return (['directed', 'undirected'] as const).find(allSay);
}

/** Scans without the first row if it gives the size of the rest, as `nodes edges` or `nodes nodes edges`. */
async function scanBelowSizeLine(
  text: Text,
  { body, layout }: ListLayout,
  whole: Scanned,
  rescan: (layout: ScanLayout) => Promise<Scanned>,
): Promise<Scanned | undefined> {
  const { cells, line } = body[0];
  const isSquare = cells.length === 3 && cells[0] === cells[1];
  if (!(cells.length === 2 || isSquare) || !cells.every((cell) => /^\d+$/.test(cell))) return undefined;
  const [nodes, edges] = [Number(cells[0]), Number(cells.at(-1))];
  if (edges !== whole.rows - 1 || edges === 0 || nodes < whole.nameEnds.length - 2) return undefined;
  const below = await rescan({ ...layout, firstLine: line + 1 });
  const ids = lazyIds(below)();
  if (ids.length > nodes || (ids.length < nodes && ids.some((id) => typeof id !== 'number' || id > nodes)))
    return undefined;
  if (!isSquare && ids.includes(nodes) && ids.includes(edges)) {
    const message = `${show(cells.join(' '))} may be an edge, or the numbers of nodes and edges; set \`header\` to false or true`;
    throw problem('AMBIGUOUS_INPUT', line, message);
  }
  text.notes.push(`Took line ${line}, ${show(cells.join(' '))}, for the numbers of nodes and edges.`);
  return below;
}

/**
 * Checks a first row of 0 and 1, which may be an edge or the header that pandas writes for unnamed columns.
 * As an edge it is plausible only if the list is sorted or numbered by first appearance, and then the next
 * row has 0, 1 or 2.
 */
function checkDefaultHeader(text: Text, { body: [first, ...rest], layout }: ListLayout): void {
  if (!isDefaultHeader(first) || layout.delimiter === ' ' || rest.length < 2) return;
  const endsOf = ({ cells }: Row): string[] => [cells[layout.source], cells[layout.target]];
  const hasZero = rest.some((row) => endsOf(row).includes('0'));
  const row = show(first.cells.join(' '));
  if (!endsOf(rest[0]).some((id) => /^[012]$/.test(id)) && (!hasZero || rest.length >= MIN_UNSORTED_ROWS))
    throw problem(
      'AMBIGUOUS_INPUT',
      first.line,
      `${row} may be an edge, or the header that pandas writes; set \`header\` to false or true`,
    );
  if (!hasZero || rest.some((other) => endsOf(other).join() === '0,1'))
    text.notes.push(`Took line ${first.line}, ${row}, for an edge; \`header\` would skip it.`);
}

/** A first row of words that never come again, and are unlike the ids below, may be a header of unknown words. */
export function checkFirstRow(text: Text, list: ListLayout, scanned: Scanned): void {
  checkDefaultHeader(text, list);
  const {
    body: [first, ...rest],
    layout,
  } = list;
  if (!scanned.firstRowIsAlone || first.cells.some(isNumeric) || layout.dictionary) return;
  if (resembles(first, rest, [layout.source, layout.target])) return;
  const message = `${show(first.cells)} may be a header or an edge, as its names do not come again; set \`header\` to true or false`;
  throw problem('AMBIGUOUS_INPUT', first.line, message);
}

export async function readEdgeList(text: Text, options: ReadOptions, sample?: Sample): Promise<GraphParts> {
  const list = sniffList(text, sample ?? (await sampleOf(text, options.delimiter)), options);
  const symmetry = declaredSymmetry(text, list);
  const scanAs = (layout: ScanLayout): Promise<Scanned> => scan(text, layout, options, symmetry);
  const whole = await scanAs(list.layout);
  if (!list.isUnsettled) return partsOfList(text, whole, symmetry);
  checkFirstRow(text, list, whole);
  const below = await scanBelowSizeLine(text, list, whole, scanAs);
  return partsOfList(text, below ?? whole, symmetry);
}

/** The edges of each layer, and the graph of all of them together, which has the ids and the notes. */
export async function readLayeredList(
  text: Text,
  options: ReadOptions,
  layer: Column,
): Promise<{ union: GraphParts; layers: [string, GraphParts][] }> {
  const list = sniffList(text, await sampleOf(text, options.delimiter), options, {
    option: 'layer',
    column: layer,
  });
  const symmetry = declaredSymmetry(text, list);
  const scanned = await scan(text, list.layout, options, symmetry);
  if (list.isUnsettled) checkFirstRow(text, list, scanned);
  const { layers = [] } = scanned;
  const graphs = layers.flatMap(({ graph, negative }) =>
    negative ? [graph.handle, negative.handle] : [graph.handle],
  );
  const native = await runNative('unionOfGraphs', { graphs, nodeCount: scanned.nameEnds.length }, text.run);
  const total = (count: 'loops' | 'zeroWeights' | 'repeats' | 'notPositive'): number =>
    layers.reduce((sum, built) => sum + (built[count] ?? 0), 0);
  const { ids, notes } = partsOfList(text, scanned, symmetry, {
    graph: layers[0].graph,
    loops: total('loops'),
    zeroWeights: total('zeroWeights'),
    repeats: total('repeats'),
    notPositive: total('notPositive'),
    weightsIgnored: false,
    hadWeights: layers.some(({ hadWeights }) => hadWeights),
  });
  return {
    union: { native, ids, notes },
    layers: layers.map((built) => [built.name, partsOfFile(text, built)]),
  };
}

/** KONECT: `% sym|asym|bip weights`, then source, target, weight and time. */
export async function sniffKonect(
  text: Text,
  options: ReadOptions,
  time?: number,
): Promise<ListLayout & { symmetry: Symmetry }> {
  const kind = /^\s*%\s*(sym|asym|bip)\b/.exec(text.head)?.[1];
  const body = (await sampleOf(text, ' ')).rows.filter(({ cells }) => !/^[#%]/.test(cells[0]));
  const given = options.columns?.map((column, i) => columnIndex(`columns[${i}]`, column, undefined));
  const [source, target, weight] = given ?? (body[0]?.cells.length > 2 && time !== 2 ? [0, 1, 2] : [0, 1]);
  if (time !== undefined) checkApart({ option: 'time', column: time }, { source, target, weight });
  const bipartite = options.twoMode ?? kind === 'bip';
  if (bipartite) text.notes.push(SIDES_NOTE);
  const layout = {
    ...weightLayout(body, weight, ' ', options),
    delimiter: ' ',
    firstLine: body[0]?.line ?? 1,
    source,
    target,
    weight,
    layer: time,
    bipartite,
  };
  const symmetry = kind === 'sym' ? 'undirected' : kind === 'asym' ? 'directed' : undefined;
  return { layout, body, isUnsettled: false, symmetry };
}

export async function readKonect(text: Text, options: ReadOptions): Promise<GraphParts> {
  const { layout, symmetry } = await sniffKonect(text, options);
  return partsOfList(text, await scan(text, layout, options, symmetry), symmetry);
}
