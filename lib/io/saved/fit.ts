import { BlockfitError, invalid } from '../../errors.js';
import { restoreDenseFields } from '../../fit/dense-fields.js';
import type { FitResult } from '../../fit/types.js';
import { type Graph, requireGraph } from '../../graph/graph.js';
import { namesOf } from '../../graph/names.js';
import { isNodeId } from '../../graph/node-index.js';
import type { NodeId } from '../../graph/types.js';
import { finishResult } from '../../result/finish.js';
import { builtEntries } from '../../result/lazy-fields.js';
import { membersOf, type Overlaps, sharesOfResult } from '../../result/overlaps.js';
import { areSameIds, bindIds } from '../../result/own-ids.js';
import { partitionOf } from '../../result/partitions.js';
import type { Communities } from '../../result/types.js';
import { throwIfAborted } from '../../run-options.js';
import { snapshot } from '../../snapshot.js';
import { ifValid, isList } from '../../validate.js';
import { checkLabelling, type Labelling } from '../write/labelling.js';
import { checkFileOptions, type FileOptions, fileError, fileName, writePieces } from '../write/sink.js';
import { aligned } from './align.js';
import { readSections, sectionPieces, unreadable } from './sections.js';
import { outline, revive } from './values.js';

/** The result that was saved, with the id of each of its nodes, and with what every result has. */
export type LoadedFit<Result extends Labelling = FitResult> = Result & Omit<Communities, 'labels'>;

const IDS_PER_SECTION = 2 ** 15;

/** Saves any result whole, with the graph's ids but not its edges. */
export async function saveFit(
  path: string,
  graph: Graph,
  result: Labelling,
  options: FileOptions = {},
): Promise<void> {
  checkFileOptions(path, options);
  const { shares, k } = checkLabelling(graph, result);
  // Loading builds the dense fields again, and the members of overlapping communities.
  const { ids: own, ...fields }: Partial<Communities & Overlaps> = Object.fromEntries(builtEntries(result));
  if (shares && fields.members?.length === k) delete fields.members;
  // A result that is read by position has the names of another graph's nodes.
  if (own && !areSameIds(graph.ids, own)) delete fields.nodeNames;
  const names = namesOf(graph);
  const arrays: ArrayBufferView[] = [];
  const description = outline(
    names === graph.ids ? fields : { ...fields, nodeNames: [...names] },
    arrays,
    'result',
  );
  const copies = snapshot(arrays);
  const { ids } = graph;
  function* sections(): Generator<ArrayBufferView> {
    yield Buffer.from(JSON.stringify(description));
    yield* copies;
    for (let at = 0; at < ids.length; at += IDS_PER_SECTION)
      yield Buffer.from(JSON.stringify(ids.slice(at, at + IDS_PER_SECTION)));
  }
  const count = 1 + arrays.length + Math.ceil(ids.length / IDS_PER_SECTION);
  await writePieces(path, sectionPieces(count, sections()), options.signal);
}

function decode(sections: ArrayBuffer[]): { result: Record<string, unknown>; ids: NodeId[] } {
  let taken = 0;
  const next = (): ArrayBuffer => {
    if (taken === sections.length) throw new SyntaxError('a section is missing');
    return sections[taken++];
  };
  const nextJson = (): unknown => JSON.parse(Buffer.from(next()).toString());
  try {
    const result = revive(nextJson(), next) as Record<string, unknown> | null;
    const ids: NodeId[] = [];
    while (taken < sections.length) {
      const batch = nextJson();
      if (!Array.isArray(batch) || !batch.every(isNodeId)) throw new SyntaxError('its ids are malformed');
      for (const id of batch) ids.push(id);
    }
    if (!isList(result?.labels) || result.labels.length !== ids.length)
      throw new SyntaxError('it does not have one label a node');
    return { result, ids };
  } catch (error) {
    throw unreadable(`it is damaged: ${(error as Error).message}`);
  }
}

/** Loads what `saveFit` wrote. Given a graph with the same ids, it puts the nodes in that graph's order. */
export async function loadFit<Result extends Labelling = FitResult>(
  path: string,
  graph?: Graph,
  options: FileOptions = {},
): Promise<LoadedFit<Result>> {
  checkFileOptions(path, options);
  if (path === '-') throw invalid('path', 'a file, as a fit is not loaded from standard input', path);
  if (graph !== undefined) requireGraph(graph);
  throwIfAborted(options.signal);
  try {
    const { result, ids } = decode(await readSections(path, options.signal));
    const shares = ifValid(result.shares, () =>
      sharesOfResult(result, partitionOf('result', result as never, ids.length)),
    );
    const fields = graph
      ? { ...aligned(result, ids, graph.ids, shares), ids: graph.ids }
      : { ...result, ids };
    const { rows, columns } = result as Partial<Labelling>;
    // Some bipartite fits were saved without k, and their last communities may be empty.
    const count = rows?.k && columns?.k ? { k: rows.k + columns.k } : {};
    const loaded = finishResult({ ...count, ...fields } as Communities);
    const moved = shares && sharesOfResult(loaded, loaded);
    if (moved && !('members' in loaded)) Object.assign(loaded, { members: membersOf(moved, loaded.k) });
    bindIds(loaded);
    restoreDenseFields(loaded);
    return loaded as unknown as LoadedFit<Result>;
  } catch (error) {
    if (!(error instanceof BlockfitError) || error.code === 'ABORTED')
      throw fileError('read', fileName(path), error);
    throw new BlockfitError(error.code, `Cannot load ${fileName(path)}: ${error.message}`);
  }
}
