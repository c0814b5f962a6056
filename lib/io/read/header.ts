import { plainName, type Row } from './rows.js';
import { isMissing, isNumeric } from './values.js';

const SOURCE =
  /^(source|src|from|origin|sender|ego|tail|start|citing|quelle|von)(node|vertex)?(id|name|label)?$/;
const TARGET =
  /^(target|tgt|trg|dst|dest|destination|to|receiver|recipient|alter|head|end|cited|ziel|nach)(node|vertex)?(id|name|label)?$/;
const WEIGHTS = ['weight', 'weights', 'edgeweight', 'value', 'count', 'strength', 'w', 'gewicht'];

/** The columns that a header names as source and target, if it names both. */
export function namedEnds(cells: string[]): [number, number] | undefined {
  const names = cells.map(plainName);
  const find = (pattern: RegExp, exact: string): number =>
    names.includes(exact) ? names.indexOf(exact) : names.findIndex((name) => pattern.test(name));
  const ends: [number, number] = [find(SOURCE, 'source'), find(TARGET, 'target')];
  return ends.includes(-1) ? undefined : ends;
}

/** Columns named as a pair, such as protein1 and protein2, or userA and userB. */
export function pairedEnds(cells: string[]): [number, number] | undefined {
  const names = cells.slice(0, 100).map(plainName);
  for (const [source, name] of names.entries()) {
    const suffix = { 1: '2', a: 'b', i: 'j', u: 'v', x: 'y' }[name.slice(-1)];
    const target = suffix && !/^\d/.test(name) ? names.indexOf(name.slice(0, -1) + suffix) : -1;
    if (target >= 0) return [source, target];
  }
  return undefined;
}

export function namedWeight(cells: string[]): number | undefined {
  const names = cells.map(plainName);
  return WEIGHTS.map((name) => names.indexOf(name)).find((column) => column >= 0);
}

/** Whether a row's ids are built like those below: n17 among n3 and n254, or LHR among JFK and AMS. */
export function resembles(first: Row, body: Row[], ends: number[]): boolean {
  const shapes = [
    (id: string): string => (/\d/.test(id) ? id.replace(/\d+/g, '0') : id),
    (id: string): string => id.replace(/[A-Z]/g, 'A').replace(/[a-z]/g, 'a'),
  ];
  return shapes.some((shape) =>
    ends.every((end) => body.every(({ cells }) => shape(cells[end] ?? '') === shape(first.cells[end] ?? ''))),
  );
}

/** Whether the first row shows itself to be a header, by what it says or by how it differs from the rest. */
export function isHeader(first: Row, body: Row[]): boolean {
  const recurs = first.cells
    .slice(0, 2)
    .some((cell) => body.some(({ cells }) => cells[0] === cell || cells[1] === cell));
  if (first.cells[0] === '' && body.every(({ cells }) => cells[0] !== '')) return true;
  if (recurs || body.length === 0) return false;
  const standsOut = (cell: string, column: number): boolean =>
    !isMissing(cell) &&
    !isNumeric(cell) &&
    body.some(({ cells }) => isNumeric(cells[column])) &&
    body.every(({ cells }) => isMissing(cells[column] ?? '') || isNumeric(cells[column]));
  if (first.cells.every((cell) => !isNumeric(cell)) && first.cells.some(standsOut)) return true;
  const pair = pairedEnds(first.cells);
  if (pair && first.cells[pair[0]].length > 1 && !resembles(first, body, pair)) return true;
  return (namedWeight(first.cells) ?? 0) > 1;
}
