// Tells what the lines of a label file hold. Where a line is a node, the first fields are all the nodes there are;
// where it is a community, the later fields bring more nodes than the first.
import { NodeFinder } from '../graph/matching.js';
import type { NodeId } from '../graph/types.js';
import { mostly } from '../io/read/rows.js';
import { isNumeric } from '../io/read/values.js';
import type { Layout, Lists } from './label-lists.js';

/** 'table or pairs' is a table whose labels could be nodes. */
export type Verdict = Layout | 'table' | 'table or pairs' | 'unclear';

/** Whether distinct values are all the numbers from 0 or 1 up, as communities are numbered. */
function isNumbering(values: string[]): boolean {
  const from = values.includes('0') ? 0 : 1;
  return values.every((value) => /^\d+$/.test(value) && Number(value) < from + values.length);
}

/**
 * `nodes` are the ways in which the other side knows its nodes. `columns` counts those of the file as a table, if
 * it can be read as one with ids.
 */
export function layoutOf(lists: Lists, nodes: readonly (readonly NodeId[])[], columns = 0): Verdict {
  const { rows, top, isEven, isHeaded } = lists;
  const width = rows.reduce((most, { length }) => Math.max(most, length), 0);
  // R leaves the name of a column out of its header, but then fills every row.
  const outgrowsHeader = top !== undefined && top.length > 1 && top.length < width && !isEven;
  const fitsTable = !outgrowsHeader && width <= Math.max(2, columns);
  const lasts = rows.filter(({ length }) => length === width).map((row) => row[width - 1]);
  const labels = [...new Set(lasts)];
  // Nodes share their labels.
  if (fitsTable && 2 * labels.length <= lasts.length) return 'table';

  const finder = new NodeFinder(nodes.flat());
  const isNode = (cell: string): boolean => finder.find(cell) !== undefined;
  const hasHeader = top ? top.length >= width : !rows[0]?.some((cell) => isNumeric(cell) || isNode(cell));
  if (width < 2 || (hasHeader && (isEven || columns > 0 || top))) return 'table';

  const heads = new Set(rows.map(([head]) => head));
  const later = new Set(rows.flatMap((row) => row.slice(1)));
  const [firsts, others] = [[...heads], [...later]];
  const newNodes = others.filter((cell) => !heads.has(cell) && isNode(cell)).length;
  const firstNodes = firsts.filter(isNode).length;
  const nodeCount = new Set(nodes[0]).size;
  const hasAllNodes = firstNodes + newNodes >= nodeCount;
  const isDistinct = heads.size === rows.length;
  // No community lists a member twice.
  const repeatsHead = rows.some((row) => row.includes(row[0], 1));

  if (fitsTable) {
    // A table may have been turned round, with few communities first and then their many members.
    const isTurned = labels.length > 2 * heads.size;
    if (!mostly(labels, isNode) || (!isTurned && (repeatsHead || isNumbering(labels)))) return 'table';
    if (width === 2)
      return isDistinct && hasAllNodes && 2 * newNodes >= firstNodes ? 'lines=communities' : 'table or pairs';
  }

  // A column of labels without ids, such as New York, has lines that come again.
  const areWords = lists.delimiter === ' ' && !firsts.some(isNumeric);
  if (areWords && new Set(rows.map((row) => row.join(' '))).size < rows.length) return 'table';

  if (newNodes > firstNodes || (!isDistinct && !isEven && mostly(others, isNode))) {
    // A few small numbers on many lines are labels without ids.
    if (2 * (firstNodes + newNodes) < Math.min(rows.length, nodeCount)) return 'unclear';
    if (!isDistinct) return isHeaded || (isEven && repeatsHead) ? 'unclear' : 'lines=communities';
    const areNames = !firsts.some(isNumeric) && others.every(isNumeric);
    if (areNames || (firstNodes === 0 && mostly(others, isNode))) return 'lines=named-communities';
    if (isNumbering(firsts) && rows.length > 1) {
      if (repeatsHead || isHeaded || !mostly(firsts, isNode)) return 'lines=named-communities';
      // The lines may be numbered, unless that would leave a node out.
      return hasAllNodes && firsts.some((head) => !later.has(head)) ? 'lines=communities' : 'unclear';
    }
    const mayBeLabels = isNumbering(others) && !hasAllNodes;
    const mayBeNames = !mostly(firsts, isNode) && mostly(others, isNode);
    return isHeaded || mayBeLabels || mayBeNames ? 'unclear' : 'lines=communities';
  }

  if (firstNodes === 0 || (isEven && !isHeaded)) return 'table';
  // Words between spaces are one name, such as New York, unless each also stands alone.
  const alone = new Set(rows.flatMap((row) => (row.length === 2 ? row[1] : [])));
  const areLabels = lists.delimiter !== ' ' || others.every((cell) => /^\d+$/.test(cell) || alone.has(cell));
  const areNoMembers =
    isHeaded || repeatsHead || newNodes === 0 || isNumbering(others) || !mostly(others, isNode);
  return (isDistinct || isHeaded) && areLabels && areNoMembers ? 'lines=nodes' : 'unclear';
}
