// Turns edges with times, which the native core holds, into the graphs of a timeline.
import type { GraphParts } from '../../graph/builders.js';
import { Graph, selectedParts } from '../../graph/graph.js';
import { cachedIds } from '../../graph/lazy-ids.js';
import { callNative, runNative } from '../../native/invoke.js';
import type { RowsHandle } from '../../native/row-calls.js';
import type { SlicedRows, SliceRules } from '../../native/slice-calls.js';
import type { RunOptions } from '../../run-options.js';
import { type Places, TimeColumnJudge } from './column.js';
import type { Windowing } from './options.js';
import { mapInTurns } from './turns.js';
import { dateWindows, MAX_SLICES, numberWindows, type Windows } from './windows.js';

/** At least one edge. */
export type TimedEdges = SliceRules & { rows: RowsHandle; nodeCount: number; size: number };

export interface Cut extends SlicedRows {
  periodOf: Windows['periodOf'];
  /** How the times were read. */
  notes: string[];
}

export async function cutByTime(
  edges: TimedEdges,
  places: Places,
  windowing: Windowing,
  run: RunOptions,
): Promise<Cut> {
  const { rows, size } = edges;
  const examples = callNative('timeExamples', { rows });
  const judge = new TimeColumnJudge(examples, places, windowing);
  judge.checkKind();
  const isDayFirst = judge.isDayFirst();
  const mostDistinct = windowing.numbers || windowing.calendar ? undefined : MAX_SLICES + 1;
  const survey = await runNative('surveyTimes', { rows, size, isDayFirst, mostDistinct }, run);
  const unit = judge.unitOf([...survey.extremes.absolute]);
  const { starts, periodOf } =
    examples.number && !unit
      ? numberWindows(survey, windowing.numbers)
      : await dateWindows(survey, windowing, unit, run.signal);
  const sliced = await runNative('sliceRows', { ...edges, isDayFirst, starts }, run);
  return { ...sliced, periodOf, notes: judge.notes };
}

/** The slices from the first with an edge to the last, with the ids, attributes and notes of `whole`. */
export function graphsOf(
  { slices, sizes, periodOf }: Cut,
  whole: GraphParts,
  signal?: AbortSignal,
): Promise<Graph[]> {
  const { nodeCount } = whole.native;
  const ids = cachedIds(whole.ids, nodeCount);
  const first = sizes.findIndex((size) => size > 0);
  const last = sizes.findLastIndex((size) => size > 0);
  const graphAt = (index: number): Graph => {
    const slice = callNative('takeSlice', { slices, index });
    const among = { ids, nodeCount, nodes: slice.nodes };
    return Graph.fromParts({ ...selectedParts({ ...whole, ids }, slice), period: periodOf(index), among });
  };
  return mapInTurns(sizes.subarray(first, last + 1), (_, i) => graphAt(first + i), signal);
}
