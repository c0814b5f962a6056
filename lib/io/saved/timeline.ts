// A saved timeline. docs/reference/output.md has the format.
import { restoreDenseFields } from '../../fit/dense-fields.js';
import type { FitResult } from '../../fit/types.js';
import { checkNamedCount } from '../../graph/node-index.js';
import type { NodeId } from '../../graph/types.js';
import { finishResult } from '../../result/finish.js';
import { builtEntries } from '../../result/lazy-fields.js';
import { bindIds } from '../../result/own-ids.js';
import { checkTimeline } from '../../timeline/check.js';
import { finishTimeline } from '../../timeline/result.js';
import type { Flow, Timeline, TimelineData } from '../../timeline/types.js';
import { list } from '../../validate.js';
import { checkFileOptions, type FileOptions } from '../write/sink.js';
import { type Contents, loadContents, valueSections, writeContents } from './contents.js';

type Fields = Record<string, unknown>;

/** They are stored as places in one table, which has each id and name once. */
const ID_FIELDS = ['ids', 'nodeNames'];
/** They grow faster than the nodes, and loading builds them again. */
const DENSE_FIELDS = ['memberships', 'connectivity'];
const FLOW_FIELDS = ['slice', 'from', 'to', 'count'] as const;

function withoutDense(record: object): Fields {
  return Object.fromEntries(builtEntries(record).filter(([name]) => !DENSE_FIELDS.includes(name)));
}

function withIdFields<Item>(fields: Fields, convert: (items: ArrayLike<Item>) => unknown): Fields {
  for (const name of ID_FIELDS)
    if (fields[name] !== undefined) fields[name] = convert(list(name, fields[name]) as ArrayLike<Item>);
  return fields;
}

function packedFlows(flows: readonly Flow[]): Int32Array {
  const width = FLOW_FIELDS.length;
  return new Int32Array(width * flows.length).map(
    (_, at) => flows[Math.floor(at / width)]?.[FLOW_FIELDS[at % width]] ?? -1,
  );
}

function unpackedFlows(packed: Int32Array): Flow[] {
  const width = FLOW_FIELDS.length;
  return Array.from({ length: packed.length / width }, (_, i) => {
    const [slice, from, to, count] = packed.subarray(width * i, width * (i + 1));
    return { slice, from: from < 0 ? null : from, to: to < 0 ? null : to, count };
  });
}

/** Saves a timeline whole, with the nodes' ids but not the edges. */
export async function saveTimeline(
  path: string,
  timeline: TimelineData,
  options: FileOptions = {},
): Promise<void> {
  checkFileOptions(path, options);
  checkTimeline(timeline);
  // Unlike a NodeIndex, a Map keeps 7 and '7' apart, so each slice gets its own spelling back.
  const table = new Map<NodeId, number>();
  const placeOf = (id: NodeId): number => {
    const known = table.get(id);
    if (known !== undefined) return known;
    checkNamedCount(table.size + 1);
    return table.set(id, table.size).size - 1;
  };
  const sectionsOf = (fields: Fields, place: string): ArrayBufferView[] =>
    valueSections(
      withIdFields<NodeId>(fields, (ids) => Uint32Array.from(ids, placeOf)),
      place,
    );
  const { slices, flows } = timeline;
  const sections = [
    sectionsOf({ ...timeline, slices: slices.length, flows: packedFlows(flows) }, 'timeline'),
    ...slices.map((slice, i) =>
      sectionsOf(
        { ...withoutDense(slice), ...(slice.learned && { learned: withoutDense(slice.learned) }) },
        `timeline.slices[${i}]`,
      ),
    ),
  ];
  await writeContents(path, 'timeline', sections.flat(), [...table.keys()], options);
}

function decode(contents: Contents): TimelineData {
  const head = contents.nextValue() as Fields;
  const slices: Fields[] = [];
  while (slices.length < (head.slices as number)) slices.push(contents.nextValue() as Fields);
  const table = contents.ids();
  const idAt = (place: number): NodeId => {
    if (table[place] === undefined) throw new SyntaxError('an id is missing');
    return table[place];
  };
  for (const fields of [head, ...slices]) withIdFields<number>(fields, (places) => Array.from(places, idAt));
  const timeline = { ...head, slices, flows: unpackedFlows(head.flows as Int32Array) } as unknown;
  checkTimeline(timeline);
  for (const slice of timeline.slices) {
    bindIds(finishResult<FitResult>(slice));
    restoreDenseFields(slice);
  }
  return timeline;
}

/** Loads what `saveTimeline` wrote. Each slice is an ordinary result. */
export async function loadTimeline(path: string, options: FileOptions = {}): Promise<Timeline> {
  return loadContents(path, 'timeline', options, decode, finishTimeline);
}
