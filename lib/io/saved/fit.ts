import { restoreDenseFields } from '../../fit/dense-fields.js';
import type { FitResult } from '../../fit/types.js';
import { type Graph, requireGraph } from '../../graph/graph.js';
import { namesOf } from '../../graph/names.js';
import type { NodeId } from '../../graph/types.js';
import { finishResult } from '../../result/finish.js';
import { builtEntries } from '../../result/lazy-fields.js';
import { membersOf, type Overlaps, sharesOfResult } from '../../result/overlaps.js';
import { areSameIds, bindIds } from '../../result/own-ids.js';
import { partitionOf } from '../../result/partitions.js';
import type { Communities } from '../../result/types.js';
import { isTimeline } from '../../timeline/check.js';
import type { TimelineData } from '../../timeline/types.js';
import { ifValid, isList } from '../../validate.js';
import { checkLabelling, type Labelling } from '../write/labelling.js';
import { checkFileOptions, type FileOptions } from '../write/sink.js';
import { aligned } from './align.js';
import { type Contents, loadContents, valueSections, writeContents } from './contents.js';
import { saveTimeline } from './timeline.js';

/** The result that was saved, with the id of each of its nodes, and with what every result has. */
export type LoadedFit<Result extends Labelling = FitResult> = Result & Omit<Communities, 'labels'>;

/** Saves a timeline as `saveTimeline` does. */
export async function saveFit(path: string, timeline: TimelineData, options?: FileOptions): Promise<void>;
export async function saveFit(
  path: string,
  slices: readonly Graph[],
  timeline: TimelineData,
  options?: FileOptions,
): Promise<void>;
/** Saves any result whole, with the graph's ids but not its edges. */
export async function saveFit(
  path: string,
  graph: Graph,
  result: Labelling,
  options?: FileOptions,
): Promise<void>;
export async function saveFit(
  path: string,
  graph: Graph | readonly Graph[] | TimelineData,
  given?: Labelling | TimelineData | FileOptions,
  options: FileOptions = {},
): Promise<void> {
  if (isTimeline(given)) return saveTimeline(path, given, options);
  if (isTimeline(graph)) return saveTimeline(path, graph, given as FileOptions);
  const result = given as Labelling;
  checkFileOptions(path, options);
  requireGraph(graph);
  const { shares, k } = checkLabelling(graph, result);
  // Loading builds the dense fields again, and the members of overlapping communities.
  const { ids: own, ...fields }: Partial<Communities & Overlaps> = Object.fromEntries(builtEntries(result));
  if (shares && fields.members?.length === k) delete fields.members;
  // A result that is read by position has the names of another graph's nodes.
  if (own && !areSameIds(graph.ids, own)) delete fields.nodeNames;
  const names = namesOf(graph);
  const named = names === graph.ids ? fields : { ...fields, nodeNames: [...names] };
  await writeContents(path, 'fit', valueSections(named, 'result'), graph.ids, options);
}

function decode(contents: Contents): { result: Record<string, unknown>; ids: NodeId[] } {
  const result = contents.nextValue() as Record<string, unknown> | null;
  const ids = contents.ids();
  if (!isList(result?.labels) || result.labels.length !== ids.length)
    throw new SyntaxError('it does not have one label a node');
  return { result, ids };
}

/** Loads what `saveFit` wrote. Given a graph with the same ids, it puts the nodes in that graph's order. */
export async function loadFit<Result extends Labelling = FitResult>(
  path: string,
  graph?: Graph,
  options: FileOptions = {},
): Promise<LoadedFit<Result>> {
  if (graph !== undefined) requireGraph(graph);
  return loadContents(path, 'fit', options, decode, ({ result, ids }) => {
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
  });
}
