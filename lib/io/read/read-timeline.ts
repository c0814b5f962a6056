import { invalid } from '../../errors.js';
import type { Graph } from '../../graph/graph.js';
import { type RowUse, readRows } from '../../graph/rows/from-rows.js';
import type { RowBuildOptions, RowSource } from '../../graph/types.js';
import { runOptionsOf } from '../../run-options.js';
import { snapshotOptions } from '../../snapshot.js';
import { readTimedList } from '../formats/timed-list.js';
import type { Places } from '../time/column.js';
import { WINDOW_OPTIONS, type WindowOptions, windowingOf } from '../time/options.js';
import { cutByTime, graphsOf } from '../time/slices.js';
import { joinNodeTable } from './node-table.js';
import { type Column, checkColumn, checkReading, type ReadOptions } from './options.js';
import { withText } from './source.js';

export interface TimelineReadOptions extends ReadOptions, WindowOptions {
  /** The column that has each edge's time. */
  time: Column;
}

export interface TimelineRowOptions extends RowBuildOptions, WindowOptions {
  /** The field of a row that has its time, or its position from 0 in an array. */
  time: string | number;
}

const OWN_OPTIONS = ['time', ...WINDOW_OPTIONS];

async function timelineOfFile(path: string, options: TimelineReadOptions): Promise<Graph[]> {
  options = snapshotOptions(options);
  const table = checkReading(path, options, OWN_OPTIONS);
  if (options.time === undefined) throw invalid('`time`', "a column's name, or its number from 1", undefined);
  checkColumn('time', options.time);
  const windowing = windowingOf(options);
  const { cut, whole } = await withText(path, 'edges', options, (text) =>
    readTimedList(text, text.settled(options), windowing),
  );
  return graphsOf(
    cut,
    table ? await joinNodeTable(whole, table, runOptionsOf(options)) : whole,
    options.signal,
  );
}

function timelineOfRows(options: TimelineRowOptions): RowUse<Graph[]> {
  const { time } = options;
  if (time === undefined) throw invalid('`time`', 'the name of a field, or a position from 0', time);
  const windowing = windowingOf(options);
  return {
    time,
    async finish(collector, run): Promise<Graph[]> {
      if (collector.rowCount === 0) return [];
      const places: Places = { code: 'INVALID_GRAPH', nameOf: (row) => collector.placeOfTime(row) };
      const cut = await cutByTime(collector.finish(), places, windowing, run);
      const parts = collector.partsOf(cut);
      return graphsOf(cut, { ...parts, notes: [...(parts.notes ?? []), ...cut.notes] }, run.signal);
    },
  };
}

/**
 * Cuts edges that have times into a graph for each window, in order of time. The edges come from a file, as for
 * `readLayers`, or from rows, as for `Graph.from`. Each graph has only the nodes with an edge in its window.
 */
export async function readTimeline(path: string, options: TimelineReadOptions): Promise<Graph[]>;
export async function readTimeline(rows: RowSource, options: TimelineRowOptions): Promise<Graph[]>;
export async function readTimeline(
  input: string | RowSource,
  options: TimelineReadOptions | TimelineRowOptions,
): Promise<Graph[]> {
  if (typeof input === 'string') return timelineOfFile(input, options);
  return readRows(input, options, OWN_OPTIONS, () => timelineOfRows(options));
}
