// Timelines whose labels are given, so that tests of what is made of them do not rest on the fit.
import { Graph, type NodeId, type TimelineData } from '../lib/index.js';
import { range } from './helpers.js';

/** Each slice lists the members of each community, who are linked to its first. */
export function givenTimeline(
  slices: NodeId[][][],
  fields: Partial<TimelineData> = {},
): [Graph[], TimelineData] {
  const graphs = slices.map((communities) =>
    Graph.fromEdges(
      communities.flatMap((ids) => ids.slice(1).map((id) => [ids[0], id])),
      { ids: communities.flat() },
    ),
  );
  const timeline = {
    slices: slices.map((communities) => ({
      ids: communities.flat(),
      labels: communities.flatMap((ids, label) => ids.map(() => label)),
    })),
    times: range(slices.length),
    k: Math.max(...slices.map(({ length }) => length)),
    events: [],
    flows: [],
    persistence: 0.9,
    warnings: [],
    ...fields,
  };
  return [graphs, timeline as never];
}

export const team = (name: string, size: number): string[] => range(size).map((i) => name + i);

export const clique = (ids: NodeId[]): [NodeId, NodeId][] =>
  ids.flatMap((a, i) => ids.slice(0, i).map((b): [NodeId, NodeId] => [b, a]));

/** The edges of ten slices. Cliques a and b are one until the sixth, and c never changes. */
export const SPLITTING = range(10).map((slice) => {
  const [a, b, c] = [team('a', 14), team('b', 10), team('c', 12)];
  return (slice < 5 ? [[...a, ...b], c] : [a, b, c]).flatMap(clique);
});
