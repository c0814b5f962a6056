// What the names of columns say.
import { plainName, type Row } from './rows.js';
import { isMissing, isNumeric } from './values.js';

/** Words for a source, each with the words for a target that go with them. */
const END_WORDS: [string[], string[]][] = [
  [
    ['source', 'src'],
    ['target', 'tgt', 'trg', 'dst', 'dest', 'destination', 'sink'],
  ],
  [['from'], ['to']],
  [['origin'], ['destination', 'dest']],
  [['sender'], ['receiver', 'recipient']],
  [['ego'], ['alter']],
  [['tail'], ['head']],
  [['citing'], ['cited']],
  [['quelle'], ['ziel']],
  [['von'], ['nach']],
  [['start'], ['end']],
];
const NODE_WORDS = '(node|vertex)?(id|name|label)?';
const NODE_AFFIX = new RegExp(`^${NODE_WORDS}$`);
const [ANY_SOURCE, ANY_TARGET] = [0, 1].map(
  (end) => new RegExp(`^(${END_WORDS.flatMap((pair) => pair[end]).join('|')})${NODE_WORDS}$`),
);
/** The ending of a first name, of its partner, and of a third that would make them a series. */
const ENDINGS = ['012', '123', 'abc', 'ijk', 'uv', 'xyz'];
const WEIGHTS = ['weight', 'weights', 'edgeweight', 'value', 'count', 'strength', 'w', 'gewicht'];
/** Wider tables are matrices, and their names are those of nodes. */
const MAX_NAMES = 100;

/** Two columns whose names belong together. */
export interface NamedPair {
  ends: [number, number];
  /**
   * 'nodes' for from and to, or source_id and target_id; 'likely' for gene1 and gene2, or from_city and to_city;
   * 'weak' for start and end, for V1 and V2 beside V3, and for words of two pairs, such as from and target.
   */
  strength: 'nodes' | 'likely' | 'weak';
}

function wordPairs(names: string[]): NamedPair[] {
  const pairs: NamedPair[] = [];
  for (const [source, name] of names.entries()) {
    for (const [firsts, seconds] of END_WORDS) {
      const word = firsts.find((first) => name.startsWith(first) || name.endsWith(first));
      if (word === undefined) continue;
      const isPrefix = name.startsWith(word);
      const rest = isPrefix ? name.slice(word.length) : name.slice(0, -word.length);
      const partners = seconds.map((second) => (isPrefix ? second + rest : rest + second));
      const target = names.findIndex((other) => partners.includes(other));
      const strength = word === 'start' && rest === '' ? 'weak' : NODE_AFFIX.test(rest) ? 'nodes' : 'likely';
      if (target >= 0) pairs.push({ ends: [source, target], strength });
    }
  }
  return pairs;
}

/** Such as protein1 and protein2, or userA and userB. */
function numberedPairs(names: string[]): NamedPair[] {
  return names.flatMap((name, source): NamedPair[] => {
    const endings = ENDINGS.find((letters) => name.endsWith(letters[0]));
    if (!endings || /^\d/.test(name)) return [];
    const [, target, third = -1] = [...endings].map((ending) => names.indexOf(name.slice(0, -1) + ending));
    return target < 0 ? [] : [{ ends: [source, target], strength: third < 0 ? 'likely' : 'weak' }];
  });
}

function mixedPairs(names: string[]): NamedPair[] {
  const [source, target] = [ANY_SOURCE, ANY_TARGET].map((word) => names.findIndex((name) => word.test(name)));
  return source < 0 || target < 0 ? [] : [{ ends: [source, target], strength: 'weak' }];
}

const plainNames = (cells: string[]): string[] => cells.slice(0, MAX_NAMES).map(plainName);

export function namedPairs(cells: string[]): NamedPair[] {
  const names = plainNames(cells);
  const pairs = [...wordPairs(names), ...numberedPairs(names)];
  return pairs.length > 0 ? pairs : mixedPairs(names);
}

/** Whether a row has a word for a source and a word for a target, which no row of data has. */
export function namesEnds(cells: string[]): boolean {
  const names = plainNames(cells);
  // Where the word is only part of a name it must stand apart, unlike in Fromage and Toage, or startle and endle.
  const isApart = ({ ends }: NamedPair): boolean =>
    ends.every((end) => /\p{L}[ _.-]\p{L}|\p{Ll}\p{Lu}/u.test(cells[end]));
  return mixedPairs(names).length > 0 || wordPairs(names).some(isApart);
}

export function namedWeight(cells: string[]): number | undefined {
  const names = cells.map(plainName);
  return WEIGHTS.map((name) => names.indexOf(name)).find((column) => column >= 0);
}

/** Whether numbers under this name are plainly something other than weights. */
export function isNoWeight(name: string): boolean {
  return /^(key|t|ts|layer|type|kind|label|colou?r|start|end|month|day|wave)$|id$|time|date|year/.test(
    plainName(name),
  );
}

/** What R, pandas and readr call a column that had no name, as their row numbers have none. */
export function isUnnamed(name: string): boolean {
  return /^(|Unnamed: \d+(\.\d+)?|\.\.\.\d+|row\.?names?)$/i.test(name);
}

/** Names that row numbers are given, but other columns too. */
export function mayNameRowNumbers(name: string): boolean {
  return /^(x1?|v1|index|idx|level0|row(id|num|number)?|rn|no|nr|edge(id)?|)$/.test(plainName(name));
}

/** Whether these are 0, 1, 2 and so on, or 1, 2, 3. */
export function isCounting(cells: string[]): boolean {
  const first = Number(cells[0]);
  return (first === 0 || first === 1) && cells.every((cell, i) => cell === String(first + i));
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

/** Whether the first row is 0, 1 and perhaps more, as pandas names the columns of a frame without names. */
export function isDefaultHeader({ cells }: Row): boolean {
  return cells.length > 1 && cells[0] === '0' && isCounting(cells);
}

/** Whether the first row shows itself to be a header, by what it says or by how it differs from the rest. */
export function isHeader(first: Row, body: Row[]): boolean {
  if (first.cells[0] === '' && body.every(({ cells }) => cells[0] !== '')) return true;
  if (body.length === 0) return false;
  const hasNoInteger = (column: number): boolean =>
    body.every(({ cells }) => !/^-?\d+$/.test(cells[column] ?? '0'));
  if (isDefaultHeader(first) && body.length > 1 && first.cells.some((_, column) => hasNoInteger(column)))
    return true;
  const recurs = first.cells
    .slice(0, 2)
    .some((cell) => body.some(({ cells }) => cells[0] === cell || cells[1] === cell));
  if (recurs) return false;
  const isWords = first.cells.every((cell) => !isNumeric(cell));
  const standsOut = (cell: string, column: number): boolean =>
    !isMissing(cell) &&
    body.some(({ cells }) => isNumeric(cells[column])) &&
    body.every(({ cells }) => isMissing(cells[column] ?? '') || isNumeric(cells[column]));
  if (isWords && first.cells.some(standsOut)) return true;
  const [pair] = numberedPairs(plainNames(first.cells));
  if (pair && first.cells[pair.ends[0]].length > 1 && !resembles(first, body, pair.ends)) return true;
  return (namedWeight(first.cells) ?? 0) > 1;
}
