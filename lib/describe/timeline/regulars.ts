// The regular members of all communities as one graph, so that they can be described like any partition.
import { builtParts } from '../../graph/builders.js';
import { Graph } from '../../graph/graph.js';
import { namesOf } from '../../graph/names.js';
import type { AnyAttribute } from '../../graph/types.js';
import { mapInTurns } from '../../io/time/turns.js';
import { runNative } from '../../native/invoke.js';
import { runOptionsOf } from '../../run-options.js';
import { captionOf } from '../attributes.js';
import { type Portrait, portray, subjectOf } from '../portrait.js';
import type { DescribeOptions } from '../types.js';
import type { Attendance } from './stays.js';

export interface RegularsPortrait extends Pick<Portrait, 'blockOf' | 'titleOf'> {
  leaderNamesOf(block: number): string[];
}

function joined<Values extends Uint32Array | Float64Array>(parts: Values[], all: Values): Values {
  let at = 0;
  for (const part of parts) {
    all.set(part, at);
    at += part.length;
  }
  return all;
}

/**
 * `regulars` has some nodes for each label. A node is in the graph once for each of its communities, with the edges
 * that it had there and its latest attributes there.
 */
export async function portrayRegulars(
  graphs: readonly Graph[],
  slices: readonly Attendance[],
  regulars: Map<number, number[]>,
  options: DescribeOptions,
): Promise<RegularsPortrait> {
  const { nodeLabel, signal } = options;
  const communities: number[] = [];
  const seats = new Map<number, Map<number, number>>();
  for (const [label, nodes] of regulars)
    seats.set(label, new Map(nodes.map((node) => [node, communities.push(label) - 1])));
  const nodeNames: AnyAttribute[] = communities.map(() => null);
  const attributes = new Map<string, AnyAttribute[]>();
  const edgesOf = (graph: Graph, slice: number): [Uint32Array, Uint32Array, Float64Array] => {
    const { nodes, labels } = slices[slice];
    const seatOf = labels.map((label, at) => seats.get(label)?.get(nodes[at]) ?? -1);
    const copy = (values: readonly AnyAttribute[], column: AnyAttribute[]): void => {
      for (const [at, seat] of seatOf.entries()) if (seat >= 0) column[seat] = values[at] ?? column[seat];
    };
    copy(namesOf(graph), nodeNames);
    const { attributes: own = [], names } = Graph.partsOf(graph);
    for (const [name, values] of own) {
      if (name === nodeLabel) copy(values.map(captionOf), nodeNames);
      // A node may have several seats, so its name would no longer be seen to be an identifier.
      if (name === nodeLabel || name === names?.attribute) continue;
      const column = attributes.get(name) ?? communities.map(() => null);
      attributes.set(name, column);
      copy(values, column);
    }
    const { source, target, weight } = graph.edges();
    const kept = source.map((_, i) => i).filter((i) => seatOf[source[i]] >= 0 && seatOf[target[i]] >= 0);
    return [
      kept.map((i) => seatOf[source[i]]),
      kept.map((i) => seatOf[target[i]]),
      new Float64Array(kept).map((i) => weight?.[i] ?? 1),
    ];
  };
  const edges = await mapInTurns(graphs, edgesOf, signal);
  const count = edges.reduce((sum, [source]) => sum + source.length, 0);
  const run = runOptionsOf(options);
  const built = await runNative(
    'graphFromEdges',
    {
      directed: false,
      weighted: true,
      signed: false,
      nodeCount: communities.length,
      source: joined(
        edges.map(([source]) => source),
        new Uint32Array(count),
      ),
      target: joined(
        edges.map(([, target]) => target),
        new Uint32Array(count),
      ),
      weight: joined(
        edges.map(([, , weight]) => weight),
        new Float64Array(count),
      ),
    },
    run,
  );
  const subject = subjectOf(Graph.fromParts({ ...builtParts(built), attributes }), run);
  const names = nodeNames.map(String);
  const { blockOf, titleOf, leadersOf } = await portray(
    { ...subject, nodeNames: names },
    { labels: Int32Array.from(communities) },
  );
  return { blockOf, titleOf, leaderNamesOf: (block) => leadersOf(block).map((seat) => names[seat]) };
}
