import { BlockfitError, show } from '../../errors.js';
import { spelt } from '../../graph/attributes.js';
import type { Graph } from '../../graph/graph.js';
import { namesOf } from '../../graph/names.js';
import type { AttributeValue } from '../../graph/types.js';
import { batched } from './sink.js';

export interface NodeColumn {
  name: string;
  values: ArrayLike<AttributeValue>;
}

// biome-ignore lint/suspicious/noControlCharactersInRegex: these are the characters that XML 1.0 lacks
const NOT_XML = /[\0-\x08\v\f\x0e-\x1f\ufffe\uffff\p{Cs}]/u;

export function xml(value: AttributeValue): string {
  if (typeof value !== 'string') return String(value).replace('Infinity', 'INF');
  if (NOT_XML.test(value)) {
    const message = `GEXF cannot hold the control character in ${show(value)}; write CSV or JSON`;
    throw new BlockfitError('INVALID_ARGUMENT', message);
  }
  return value.replace(/[&<>"\t\n\r]/g, (character) => `&#${character.charCodeAt(0)};`);
}

function typeOf(values: ArrayLike<AttributeValue>): string {
  if (values instanceof Int32Array) return 'integer';
  if (values instanceof Float64Array) return 'double';
  const present = Array.from(values).filter((value) => value !== null);
  if (present.every((value) => typeof value === 'boolean')) return 'boolean';
  if (present.every(Number.isSafeInteger)) return 'long';
  return present.every((value) => typeof value === 'number') ? 'double' : 'string';
}

/** The markup that makes a graph change over time. */
export interface Dynamics {
  timeFormat: 'double' | 'dateTime';
  attributes: string;
  /** What follows a node's lasting values, inside its `attvalues` and after them. */
  ofNode(node: number): { values: string; spells: string };
  edges: Iterable<string>;
}

/** `names` are escaped. `period` says when the edges exist. */
export function edgePieces(
  graph: Graph,
  names: readonly string[],
  firstId = 0,
  period = '',
  communities?: Int32Array,
): Generator<string> {
  const { source, target, weight } = graph.edges();
  return batched(source.length, (i) => {
    const weighs = weight ? ` weight="${weight[i]}"` : '';
    const end =
      communities && communities[i] >= 0
        ? `><attvalues><attvalue for="0" value="${communities[i]}"/></attvalues></edge>`
        : '/>';
    return `<edge id="${firstId + i}" source="${names[source[i]]}" target="${names[target[i]]}"${weighs}${period}${end}\n`;
  });
}

/** The whole graph as GEXF 1.2, with its attributes and these, which replace any of the same name. */
export function* gexfPieces(
  graph: Graph,
  added: NodeColumn[],
  dynamics?: Dynamics,
  edgeCommunities?: Int32Array,
): Generator<string> {
  const { attributeNames } = graph;
  const ids = namesOf(graph);
  const captions = attributeNames.includes('label') ? graph.attribute('label').map(spelt) : ids;
  const columns = attributeNames
    .filter((name) => name !== 'label' && !added.some((column) => column.name === name))
    .map((name): NodeColumn => ({ name, values: graph.attribute(name).map(spelt) }))
    .concat(added);
  yield '<?xml version="1.0" encoding="UTF-8"?>\n<gexf xmlns="http://www.gexf.net/1.2draft" version="1.2">\n';
  const mode = dynamics ? ` mode="dynamic" timeformat="${dynamics.timeFormat}"` : '';
  yield `<graph defaultedgetype="${graph.directed ? 'directed' : 'undirected'}"${mode}>\n<attributes class="node">\n`;
  for (const [i, { name, values }] of columns.entries())
    yield `<attribute id="${i}" title="${xml(name)}" type="${typeOf(values)}"/>\n`;
  yield `</attributes>\n${dynamics?.attributes ?? ''}`;
  if (edgeCommunities)
    yield '<attributes class="edge">\n<attribute id="0" title="community" type="integer"/>\n</attributes>\n';
  yield '<nodes>\n';
  const names = ids.map(xml);
  yield* batched(ids.length, (node) => {
    const cells = columns.map(({ values }, i) =>
      values[node] === null ? '' : `<attvalue for="${i}" value="${xml(values[node])}"/>`,
    );
    const caption = xml(captions[node] ?? ids[node]);
    const { values = '', spells = '' } = dynamics?.ofNode(node) ?? {};
    return `<node id="${names[node]}" label="${caption}"><attvalues>${cells.join('')}${values}</attvalues>${spells}</node>\n`;
  });
  yield '</nodes>\n<edges>\n';
  yield* dynamics?.edges ?? edgePieces(graph, names, 0, '', edgeCommunities);
  yield '</edges>\n</graph>\n</gexf>\n';
}
