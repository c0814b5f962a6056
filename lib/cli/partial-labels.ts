// Labels that need not cover the network: those that --fixed keeps, and those that --update starts from.
import { BlockfitError } from '../errors.js';
import { counted } from '../graph/builders.js';
import type { Graph } from '../graph/graph.js';
import { NodeFinder } from '../graph/matching.js';
import { namesOf } from '../graph/names.js';
import type { AttributeValue, NodeId } from '../graph/types.js';
import { loadFit } from '../io/saved/fit.js';
import { encodeLabels } from '../labels.js';
import { keysWithNetwork } from './common-keys.js';
import { headOfFile, labelsAt, readLabels } from './label-source.js';
import { refuseLists } from './network.js';
import type { Session } from './session.js';

export interface EarlierFit {
  ids: readonly NodeId[];
  nodeNames?: readonly NodeId[];
  labels: Int32Array;
  names?: (string | null)[];
}

/** A label or null for each node. `source` may also name an attribute. */
export async function knownLabels(session: Session, graph: Graph, source: string): Promise<AttributeValue[]> {
  if (graph.attributeNames.includes(source)) {
    const values = graph.attribute(source);
    refuseLists(values, source, namesOf(graph));
    return values;
  }
  const labels = await readLabels(session, graph, source);
  const [own, key] = keysWithNetwork(session, graph, labels);
  const values = labelsAt(labels, key, own?.values ?? graph.ids, source);
  const [given, used] = [labels.values, values].map(
    (list) => Array.from(list).filter((label) => label !== null).length,
  );
  if (used === 0)
    throw new BlockfitError('PARSE_ERROR', `${source} has no label for any node of the network`);
  if (used < given)
    session.warn([`Left out ${counted(given - used, 'node')} of ${source} that the network lacks.`]);
  return values;
}

/** Whole numbers stay the communities' numbers. Anything else becomes their names. */
function numbered(labels: AttributeValue[]): Omit<EarlierFit, 'ids'> {
  if (labels.every((label) => typeof label === 'number' && label >= 0 && (label | 0) === label))
    return { labels: Int32Array.from(labels as number[]) };
  const { codes, values } = encodeLabels('labels', labels);
  return { labels: codes, names: values.map(String) };
}

/** A saved fit as it is, or any file of labels. */
export async function earlierFit(session: Session, graph: Graph, source: string): Promise<EarlierFit> {
  if ((await headOfFile(source)).startsWith('\x89blockfit'))
    return loadFit(source, undefined, { signal: session.run.signal });
  const labels = await readLabels(session, graph, source);
  const { values } = labels;
  const [own, key] = keysWithNetwork(session, graph, labels);
  if (!own || !key)
    throw new BlockfitError('PARSE_ERROR', `${source} has no ids, which an update needs to follow the nodes`);
  const rows = [...key.values.keys()].filter((row) => values[row] !== null);
  const ids = rows.map((row) => key.values[row]);
  const earlier = numbered(rows.map((row) => values[row]));
  const names = namesOf(graph);
  if (names === graph.ids) return { ids, ...earlier };
  if (own.values === names) return { ids, nodeNames: ids, ...earlier };
  // An update follows names where the graph has them, so nodes that were matched by id are given theirs.
  const finder = new NodeFinder(own.values);
  const nodeNames = ids.map((id) => names[finder.find(id) ?? -1] ?? `id ${id}`);
  return { ids, nodeNames, ...earlier };
}
