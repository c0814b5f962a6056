import { invalid, show, showNames } from '../../errors.js';
import { holdsLists } from '../../graph/attributes.js';
import type { GraphParts, NodeNames } from '../../graph/builders.js';
import { held } from '../../graph/lazy-ids.js';
import { isNodeId, NodeIndex } from '../../graph/node-index.js';
import type { AnyAttribute, NodeId } from '../../graph/types.js';
import type { ReadOptions } from './options.js';
import { idOf } from './values.js';

/** A graph as a reader gives it. */
export interface FileParts extends GraphParts {
  /** Set if the ids are only the writer's numbering: the attributes that may hold names, the likeliest first. */
  nameAttributes?: string[];
  /** Set if no edge had a weight: their other attributes that have numbers. */
  spareWeights?: string[];
}

/** Whether the ids count the nodes from 0 or 1, perhaps as n0, n1 and so on. */
export function arePositions(ids: readonly NodeId[]): boolean {
  const numberAt = (node: number): number => Number(/^n?(\d+)$/.exec(String(ids[node]))?.[1]);
  const first = numberAt(0);
  return first <= 1 && ids.every((_, node) => numberAt(node) === first + node);
}

/** The values as names, if every node has its own; otherwise the first node that does not. */
function asNames(values: readonly AnyAttribute[]): NodeId[] | number {
  const index = new NodeIndex();
  const unnamed = values.findIndex(
    (value, node) => !isNodeId(value) || value === '' || index.add(idOf(String(value))) !== node,
  );
  return unnamed < 0 ? index.ids : unnamed;
}

function chosenIds({ attributes, ids }: GraphParts, attribute: string): NodeId[] {
  const values = attributes?.get(attribute);
  if (!values) {
    const known = ['id', ...(attributes?.keys() ?? [])];
    throw invalid('`idAttribute`', `one of ${showNames(known)}`, attribute);
  }
  const names = asNames(values);
  if (typeof names !== 'number') return names;
  const place = `${show(attribute)} of node ${show(ids?.()[names] ?? names)}`;
  throw invalid(place, 'a name that no other node has', values[names], 'PARSE_ERROR');
}

function namesIn({ attributes, nameAttributes = [] }: FileParts, notes: string[]): NodeNames | undefined {
  const present = [...(attributes ?? [])].filter(([, column]) => !holdsLists(column));
  const candidates = nameAttributes.flatMap((wanted) =>
    present.filter(([name]) => name.toLowerCase() === wanted),
  );
  for (const [attribute, column] of candidates) {
    const values = asNames(column);
    if (typeof values !== 'number') return { attribute, values };
    // Labels that mostly repeat are classes, and nobody would take them for names.
    if (2 * new Set(column).size > column.length + 1)
      notes.push(`Did not name the nodes by ${show(attribute)}, as some have none or share one.`);
  }
  return undefined;
}

/** Settles the ids and the names of the nodes. */
export function withNames(parts: FileParts, { idAttribute }: ReadOptions): FileParts {
  if (idAttribute === 'id' && !parts.attributes?.has('id')) return parts;
  if (idAttribute !== undefined)
    return { ...parts, nameAttributes: [], ids: held(chosenIds(parts, idAttribute)) };
  const notes = [...(parts.notes ?? [])];
  const names = namesIn(parts, notes);
  const ids = names && parts.ids?.();
  return {
    ...parts,
    notes,
    names: names?.values.some((name, node) => name !== ids?.[node]) ? names : undefined,
  };
}
