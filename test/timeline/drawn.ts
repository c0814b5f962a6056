import { drawnTimeline } from '../../bench/drawn-timelines.mjs';
import { ami, Graph } from '../../lib/index.js';
import { mean } from '../helpers.js';

export const pairsOf = ({ source, target }) => Array.from(source, (a, edge) => [a, target[edge]]);

/** Its graphs have only the nodes with edges. `score` is the mean AMI of a timeline's slices. */
export function drawn(setting, graphOf = (slice) => Graph.fromEdges(pairsOf(slice))) {
  const slices = drawnTimeline(setting);
  const score = (timeline) =>
    mean(
      timeline.slices.map(({ ids, labels }, i) =>
        ami(
          ids.map((id) => slices[i].labels[id]),
          labels,
        ),
      ),
    );
  return { slices, graphs: slices.map(graphOf), score };
}

export const told = ({ events }) => events.map(({ kind, slice }) => `${kind} ${slice}`);
