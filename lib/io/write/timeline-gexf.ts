// A timeline as dynamic GEXF, in which each slice is an instant.
import { Graph } from '../../graph/graph.js';
import { namesOf } from '../../graph/names.js';
import { nodesOfAll } from '../../graph/shared-nodes.js';
import type { AttributeValue, NodeId, Time } from '../../graph/types.js';
import type { Timeline } from '../../timeline/types.js';
import { type Dynamics, edgePieces, gexfPieces, xml } from './gexf.js';
import { sixDigits } from './label-rows.js';
import type { FileOptions } from './sink.js';

const CHANGING = { community: 'integer', confidence: 'double' };

const periodAt = (time: Time): string => ` start="${xml(time)}" end="${xml(time)}"`;

/** The slices must be those of one `readTimeline`, which have the same attributes, and numbers or dates as times. */
export async function timelineGexf(
  graphs: readonly Graph[],
  { times, history }: Timeline,
  options: FileOptions,
): Promise<Iterable<string>> {
  const { ids, nodeCount, places } = await nodesOfAll(graphs, options);
  const gathered = (valuesOf: (graph: Graph) => readonly AttributeValue[]): AttributeValue[] => {
    const all = new Array<AttributeValue>(nodeCount).fill(null);
    for (const [slice, graph] of graphs.entries())
      for (const [node, value] of valuesOf(graph).entries()) all[places[slice][node]] = value;
    return all;
  };
  const [{ directed, attributeNames }] = graphs;
  let nodes = Graph.fromEdges([], { ids: gathered(namesOf) as NodeId[], directed });
  for (const name of attributeNames.filter((own) => !Object.hasOwn(CHANGING, own)))
    nodes = nodes.withAttribute(
      name,
      gathered((graph) => graph.attribute(name)),
    );
  function* edges(): Generator<string> {
    let firstId = 0;
    for (const [slice, graph] of graphs.entries()) {
      yield* edgePieces(graph, namesOf(graph).map(xml), firstId, periodAt(times[slice]));
      firstId += graph.edgeCount;
    }
  }
  const ofNode: Dynamics['ofNode'] = (node) => {
    const entries = history(ids()[node]);
    const values = entries.map(
      ({ time, community, confidence }) =>
        `<attvalue for="community" value="${community}"${periodAt(time)}/>` +
        `<attvalue for="confidence" value="${sixDigits(confidence)}"${periodAt(time)}/>`,
    );
    const spells = entries.map(({ time }) => `<spell${periodAt(time)}/>`);
    return { values: values.join(''), spells: `<spells>${spells.join('')}</spells>` };
  };
  const declared = Object.entries(CHANGING).map(
    ([name, type]) => `<attribute id="${name}" title="${name}" type="${type}"/>\n`,
  );
  return gexfPieces(nodes, [], {
    timeFormat: typeof times[0] === 'number' ? 'double' : 'dateTime',
    attributes: `<attributes class="node" mode="dynamic">\n${declared.join('')}</attributes>\n`,
    ofNode,
    edges: edges(),
  });
}
