// An edge list with a column of times.
import { invalid, show } from '../../errors.js';
import { counted, type GraphParts } from '../../graph/builders.js';
import { largestComponentNote } from '../../graph/graph.js';
import { callNative } from '../../native/invoke.js';
import type { ScanLayout } from '../../native/io-calls.js';
import type { RowsHandle } from '../../native/row-calls.js';
import { formatOf } from '../read/detect.js';
import { type ListLayout, sniffList } from '../read/guess/list-layout.js';
import { sampleOf } from '../read/guess/top-rows.js';
import { type Column, edgeRulesOf, type ReadOptions } from '../read/options.js';
import { problem, unexpected } from '../read/problems.js';
import { columnIndex } from '../read/rows.js';
import type { Text } from '../read/text.js';
import { isNumeric, sniffDecimal } from '../read/values.js';
import type { Places } from '../time/column.js';
import type { Windowing } from '../time/options.js';
import { type Cut, cutByTime } from '../time/slices.js';
import {
  checkFirstRow,
  declaredSymmetry,
  partsOfList,
  type Symmetry,
  scan,
  sniffKonect,
} from './edge-list.js';

type Options = ReadOptions & { time: Column };

const LINES: Places = { code: 'PARSE_ERROR', nameOf: (line) => `line ${line}` };

async function sniffTimedList(text: Text, options: Options): Promise<ListLayout & { symmetry: Symmetry }> {
  const format = formatOf(text, options) ?? 'edgelist';
  if (format === 'konect') return sniffKonect(text, options, columnIndex('`time`', options.time, undefined));
  if (format !== 'edgelist') throw invalid('the format of a timeline', "'edgelist' or 'konect'", format);
  const sample = await sampleOf(text, options.delimiter);
  const list = sniffList(text, sample, options, { option: 'time', column: options.time });
  return { ...list, symmetry: declaredSymmetry(text, list) };
}

/** A time of day in the next column would be lost. Between spaces, it was meant as part of the date. */
function checkClockApart(text: Text, { body, layout: { layer = 0, delimiter } }: ListLayout): void {
  const row = body.find(
    ({ cells: { [layer]: time = '', [layer + 1]: next = '' } }) =>
      /^\d\d?:\d\d/.test(next) && !time.includes(':') && !isNumeric(time),
  );
  if (!row) return;
  const [date, clock] = row.cells.slice(layer);
  if (delimiter === ' ')
    throw unexpected(
      row.line,
      'a date and time in quotes or joined by T, as spaces part the columns',
      `${date} ${clock}`,
    );
  text.notes.push(`Read only the dates, and not the times of day beside them, such as ${show(clock)}.`);
}

function timedLayoutOf({ body, layout }: ListLayout): ScanLayout {
  const times = body.map(({ cells, line }) => ({ text: cells[layout.layer ?? 0] ?? '', line }));
  return { ...layout, layerIsTime: true, decimal: layout.decimal ?? sniffDecimal(times, layout.delimiter) };
}

function cutNotes(cut: Cut, { threshold }: ReadOptions): string[] {
  return [
    ...cut.notes,
    ...(threshold === undefined
      ? []
      : [`Applied the threshold within each slice, to ${counted(cut.pairs, 'pair')} in all.`]),
    ...(cut.dropped > 0 ? [largestComponentNote(cut.dropped)] : []),
  ];
}

/** The slices, and a graph without edges that has the ids and the notes of the whole file. */
export async function readTimedList(
  text: Text,
  options: Options,
  windowing: Windowing,
): Promise<{ cut: Cut; whole: GraphParts }> {
  const list = await sniffTimedList(text, options);
  checkClockApart(text, list);
  const scanned = await scan(text, timedLayoutOf(list), options, list.symmetry);
  const rows = scanned.timed as RowsHandle;
  try {
    if (scanned.rows === 0) throw problem('PARSE_ERROR', list.layout.firstLine, 'it has no edges');
    if (list.isUnsettled) checkFirstRow(text, list, scanned);
    const rules = edgeRulesOf(options);
    const edges = {
      ...rules,
      rows,
      nodeCount: scanned.nameEnds.length,
      size: text.source.size,
      isFile: true,
      mirror: rules.directed && list.symmetry === 'undirected',
      largestComponent: options.largestComponent,
    };
    const cut = await cutByTime(edges, LINES, windowing, text.run);
    const parts = partsOfList(text, scanned, list.symmetry, { ...cut, hadWeights: cut.weightsIgnored });
    return { cut, whole: { ...parts, notes: [...(parts.notes ?? []), ...cutNotes(cut, options)] } };
  } finally {
    callNative('releaseRows', { rows });
  }
}
