import { BlockfitError, invalid } from '../errors.js';
import { structureArgs } from '../fit/request.js';
import { emptyFit, fitResult } from '../fit/result.js';
import type { FitResult } from '../fit/types.js';

import { Graph, handleOf } from '../graph/graph.js';
import { nodesOfAll } from '../graph/shared-nodes.js';
import type { Time } from '../graph/types.js';
import type { NativeFit } from '../native/fit-calls.js';
import type { GraphHandle } from '../native/graph-calls.js';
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
  let first: number | undefined;
  return Array.from(given, (graph, i) => {
    if (!(graph instanceof Graph)) throw invalid(`slices[${i}]`, 'a Graph', graph);
    if (graph.signed)
      throw new BlockfitError(
        'INVALID_GRAPH',
        `Expected graphs without signs, as a timeline has no model of negative edges, but slices[${i}] is signed`,
      );
    first ??= graph.edgeCount > 0 ? i : undefined;
    if (graph.edgeCount === 0 || graph.directed === given[first as number].directed) return graph;
    throw new BlockfitError(
      'INVALID_GRAPH',
      `Expected slices that are all directed or all undirected, but slices[${i}] differs from slices[${first}]`,
    );
  });
}

/** Backwards, a merger would be told as a split. */
function checkOrder(graphs: Graph[]): void {
  let latest = -Infinity;
  for (const [i, { time }] of graphs.entries()) {
    if (time === undefined) continue;
    const instant = typeof time === 'number' ? time : Date.parse(time);
    if (instant < latest)
      throw invalid(
        `slices[${i}].time`,
        'no earlier than that of the slice before it (or give `times`)',
        time,
      );
    latest = instant;
  }
}

/** A graph without edges may stand in among graphs of either kind. */
function handlesOf(graphs: Graph[]): GraphHandle[] {
  const directed = graphs.some((graph) => graph.directed && graph.edgeCount > 0);
  return graphs.map((graph) =>
    handleOf(
      graph.directed === directed ? graph : Graph.fromEdges([], { nodeCount: graph.nodeCount, directed }),
    ),
  );
}

/** A community's key is its number, since both last. */
function sliceResult(graph: Graph, fit: NativeFit | undefined, k: number): FitResult {
  const result = fit ? fitResult(graph, fit, true) : emptyFit(graph);
  const [level] = result.levels;
  level.keys = Int32Array.from(level.sizes, (size, number) => (size > 0 ? number : -1));
  bindIds(result);
  return Object.assign(result, { nextKey: k });
}

function timesOf(graphs: Graph[], given: unknown): Time[] {
  if (given === undefined) {
    checkOrder(graphs);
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

function warningsOf(
  graphs: Graph[],
  native: NativeTimeline,
  { k, times }: { k?: number; times?: unknown },
): string[] {
  const undated = graphs.findIndex(({ time }) => time === undefined);
  return [
    times === undefined &&
      undated >= 0 &&
      graphs.some(({ time }) => time !== undefined) &&
      `slices[${undated}] has no time, so positions stand for the times of all; give \`times\` to keep them.`,
    native.slices.some((fit) => fit?.scraps.length) &&
      'Some nodes could not be placed, having no edges or only a few among themselves. Their labels are a guess, and the warnings of their slices name them.',
    graphs.some(({ weightsIgnored }) => weightsIgnored) &&
      'The input had weights, which were ignored; set `weighted` (--weighted) to use them.',
    k === undefined && native.k === 1 && ONE_COMMUNITY,
    k !== undefined &&
      native.k < k &&
      `Only ${native.k} of the k = ${k} communities could be filled with nodes that have edges.`,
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
      slices: handlesOf(graphs).map((graph, i) => ({ graph, nodes: places[i] })),
      nodeCount,
      k,
      ...structureArgs(options),
    },
    options,
  );

  return finishTimeline({
    slices: native.slices.map((fit, i) => sliceResult(graphs[i], fit, native.k)),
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
    warnings: warningsOf(graphs, native, { k, times: options.times }),
  });
}
