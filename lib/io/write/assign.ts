import { BlockfitError, invalid, show } from '../../errors.js';
import type { Graph } from '../../graph/graph.js';
import { knownOptions } from '../../validate.js';
import { checkLabelling, type Labelling } from './labelling.js';

/** The part of a graphology graph that is written to. */
export interface GraphologyTarget {
  hasNode(node: string): boolean;
  setNodeAttribute(node: string, name: string, value: unknown): unknown;
}

export interface AssignOptions {
  /** Default 'community'. */
  attribute?: string;
}

export function checkAttribute(attribute: unknown = 'community'): string {
  if (typeof attribute === 'string' && attribute !== '' && attribute !== '__proto__') return attribute;
  throw invalid('attribute', 'a name', attribute);
}

/** Sets each node's community on a graphology graph, by id. If a node is missing there, nothing is set. */
export function assign(
  target: GraphologyTarget,
  graph: Graph,
  result: Labelling,
  options: AssignOptions = {},
): void {
  if (typeof target?.hasNode !== 'function' || typeof target.setNodeAttribute !== 'function')
    throw invalid('the first argument', 'a graphology graph', target);
  knownOptions(options, ['attribute']);
  const attribute = checkAttribute(options.attribute);
  const { labels } = checkLabelling(graph, result);
  const ids = [...graph.ids].map(String);
  const missing = ids.findIndex((id) => !target.hasNode(id));
  if (missing >= 0)
    throw new BlockfitError(
      'INVALID_ARGUMENT',
      `The graphology graph has no node ${show(graph.ids[missing])}`,
    );
  for (let node = 0; node < ids.length; node++) target.setNodeAttribute(ids[node], attribute, labels[node]);
}
