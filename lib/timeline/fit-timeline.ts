import { BlockfitError, invalid, show } from '../errors.js';
import { structureArgs } from '../fit/request.js';
import { emptyFit, fitResult } from '../fit/result.js';
import type { FitResult } from '../fit/types.js';
import { counted } from '../graph/builders.js';
import { Graph, handleOf } from '../graph/graph.js';
import { nodesOfAll } from '../graph/shared-nodes.js';
import type { Time } from '../graph/types.js';
import { runNative } from '../native/invoke.js';
import type { NativeTimeline } from '../native/timeline-calls.js';
import { bindIds } from '../result/own-ids.js';
import { checkOptions } from '../run-options.js';
import { snapshotOptions } from '../snapshot.js';
import { integer, list } from '../validate.js';
import { finishTimeline } from './result.js';
import type { Flow, Timeline, TimelineEvent, TimelineOptions } from './types.js';

const ONE_COMMUNITY =
  'One community was found, as no division explains the edges better than chance would, in any window of time. ' +
  'To divide them anyway, give `k` (-k).';

function checkedSlices(given: unknown): Graph[] {
  if (!Array.isArray(given) || given.length === 0)
    throw invalid('slices', 'an array of one or more graphs, such as `readTimeline` gives', given);
  return Array.from(given, (graph, i) => {
    if (!(graph instanceof Graph)) throw invalid(`slices[${i}]`, 'a Graph', graph);
    if (graph.signed)
      throw new BlockfitError(
        'INVALID_GRAPH',
        `Expected graphs without signs, as a timeline has no model of negative edges, but slices[${i}] is signed`,
      );
    if (graph.directed === given[0].directed) return graph;
    throw new BlockfitError(
      'INVALID_GRAPH',
      `Expected slices that are all directed or all undirected, but slices[${i}] differs from slices[0]`,
    );
  });
}

function timesOf(graphs: Graph[], given: unknown): Time[] {
  if (given === undefined) {
    const hasTimes = graphs.every(({ time }) => time !== undefined);
    return graphs.map(({ time }, i) => (hasTimes ? (time as Time) : i));
  }
  return Array.from(list('times', given, graphs.length), (time, i) => {
    if (time instanceof Date && !Number.isNaN(time.getTime())) return time.toISOString();
    if (typeof time === 'string' || Number.isFinite(time)) return time as Time;
    throw invalid(`times[${i}]`, 'a number, a string or a valid Date', time);
  });
}

function eventsOf({ events }: NativeTimeline, times: Time[]): TimelineEvent[] {
  return events.map(({ slice, kind, community, other, size }) => {
    const own = { time: times[slice], slice, kind, community };
    const partner = kind === 'split' ? { from: other } : kind === 'merged' ? { into: other } : {};
    return { ...own, ...partner, size } as TimelineEvent;
  });
}

function flowsOf({ flows: { slices, from, to, counts } }: NativeTimeline): Flow[] {
  const orNull = (label: number): number | null => (label < 0 ? null : label);
  return Array.from(slices, (slice, i) => ({
    slice,
    from: orNull(from[i]),
    to: orNull(to[i]),
    count: counts[i],
  }));
}

function warningsOf(graphs: Graph[], native: NativeTimeline, k?: number): string[] {
  return [
    graphs.some(({ weightsIgnored }) => weightsIgnored) &&
      'The input had weights, which were ignored; set `weighted` (--weighted) to use them.',
    k === undefined && native.k === 1 && ONE_COMMUNITY,
    k !== undefined &&
      native.k < k &&
      `The nodes that have edges fill only ${counted(native.k, 'number')} of k = ${show(k)}.`,
    !native.converged && 'The labels were still changing when the fit stopped.',
  ].filter((warning) => warning !== false);
}

/** Finds communities that last through time, in graphs whose nodes are matched by id. */
export async function fitTimeline(
  slices: readonly Graph[],
  options: TimelineOptions = {},
): Promise<Timeline> {
  options = snapshotOptions(options);
  checkOptions(options, ['k', 'structure', 'weights', 'times']);
  const graphs = checkedSlices(slices);
  const times = timesOf(graphs, options.times);
  const { ids, nodeCount, places } = await nodesOfAll(graphs, options);
  const k = (options.k ?? 'auto') === 'auto' ? undefined : integer('k', options.k, 1, Math.max(nodeCount, 1));
  const native = await runNative(
    'fitTimeline',
    {
      slices: graphs.map((graph, i) => ({ graph: handleOf(graph), nodes: places[i] })),
      nodeCount,
      k,
      ...structureArgs(options),
    },
    options,
  );
  const results = native.slices.map((fit, i): FitResult => {
    const result = fit ? fitResult(graphs[i], fit, true) : emptyFit(graphs[i]);
    bindIds(result);
    return result;
  });
  return finishTimeline({
    slices: results,
    times,
    k: native.k,
    structure: native.structure,
    events: eventsOf(native, times),
    flows: flowsOf(native),
    persistence: native.persistence,
    pooling: native.attempts[native.chosen].pooling,
    attempts: native.attempts,
    get ids() {
      return ids();
    },
    warnings: warningsOf(graphs, native, k),
  });
}
