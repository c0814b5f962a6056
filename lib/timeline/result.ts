// Gives the data of a timeline its histories, and makes it print well.
import { inspect } from 'node:util';
import { invalid } from '../errors.js';
import { idFrom } from '../graph/given-ids.js';
import { NodeIndex } from '../graph/node-index.js';
import type { NodeId } from '../graph/types.js';
import { plainFit } from '../result/plain.js';
import { inspectResult } from '../result/printing.js';
import type { HistoryEntry, Timeline, TimelineData } from './types.js';

/** A visit is a node in a slice. Each is linked to the same node's visit before it, or to −1. */
interface Visits {
  index: NodeIndex;
  /** For each node. */
  latest: number[];
  previous: Int32Array;
  slices: Int32Array;
  /** Where each slice's visits start. */
  starts: number[];
}

function visitsOf({ slices }: TimelineData): Visits {
  const count = slices.reduce((sum, { labels }) => sum + labels.length, 0);
  const [previous, sliceOf] = [new Int32Array(count), new Int32Array(count)];
  const visits: Visits = { index: new NodeIndex(), latest: [], previous, slices: sliceOf, starts: [] };
  let visit = 0;
  for (const [slice, { ids }] of slices.entries()) {
    visits.starts.push(visit);
    for (const id of ids) {
      const node = visits.index.add(id);
      previous[visit] = visits.latest[node] ?? -1;
      sliceOf[visit] = slice;
      visits.latest[node] = visit++;
    }
  }
  return visits;
}

function historyIn({ slices, times }: TimelineData, visits: Visits, given: NodeId): HistoryEntry[] {
  const id = idFrom(given);
  const node = id === undefined ? undefined : visits.index.find(id);
  if (node === undefined) throw invalid('id', 'that of a node of the timeline', given);
  const entries: HistoryEntry[] = [];
  for (let visit = visits.latest[node]; visit >= 0; visit = visits.previous[visit]) {
    const slice = visits.slices[visit];
    const { labels, confidence } = slices[slice];
    const at = visit - visits.starts[slice];
    entries.push({ time: times[slice], slice, community: labels[at], confidence: confidence[at] });
  }
  return entries.reverse();
}

/** A slice's dense fields would make it n × T × K. */
function timelineToJson(this: TimelineData): object {
  return { ...this, slices: this.slices.map(plainFit) };
}

export function finishTimeline(data: TimelineData): Timeline {
  let visits: Visits | undefined;
  const history = (id: NodeId): HistoryEntry[] => {
    visits ??= visitsOf(data);
    return historyIn(data, visits, id);
  };
  const hidden = { enumerable: false, writable: true, configurable: true };
  return Object.defineProperties(data, {
    history: { ...hidden, value: history },
    toJSON: { ...hidden, value: timelineToJson },
    [inspect.custom]: { ...hidden, value: inspectResult },
  }) as Timeline;
}
