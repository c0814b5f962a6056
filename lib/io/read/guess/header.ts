// What the names of columns say.
import { plainName } from '../rows.js';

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
export const MAX_NAMES = 100;

/** How plainly the names of two columns say that they are the ends of edges. */
export enum Naming {
  None,
  /** start and end, V1 and V2 beside V3, and words of two pairs, such as from and target. */
  Weak,
  /** gene1 and gene2, or from_city and to_city. */
  Likely,
  /** from and to, or source_id and target_id. */
  Nodes,
}

export interface NamedPair {
  ends: number[];
  naming: Naming;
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
      const naming =
        word === 'start' && rest === '' ? Naming.Weak : NODE_AFFIX.test(rest) ? Naming.Nodes : Naming.Likely;
      if (target >= 0) pairs.push({ ends: [source, target], naming });
    }
  }
  return pairs;
}

/** Such as protein1 and protein2, or userA and userB. */
export function numberedPairs(names: string[]): NamedPair[] {
  return names.flatMap((name, source): NamedPair[] => {
    const endings = ENDINGS.find((letters) => name.endsWith(letters[0]));
    const isSecond = endings === '123' && names.includes(`${name.slice(0, -1)}0`);
    if (!endings || isSecond || /^\d/.test(name)) return [];
    const [, target, third = -1] = [...endings].map((ending) => names.indexOf(name.slice(0, -1) + ending));
    return target < 0 ? [] : [{ ends: [source, target], naming: third < 0 ? Naming.Likely : Naming.Weak }];
  });
}

function mixedPairs(names: string[]): NamedPair[] {
  const [source, target] = [ANY_SOURCE, ANY_TARGET].map((word) => names.findIndex((name) => word.test(name)));
  return source < 0 || target < 0 ? [] : [{ ends: [source, target], naming: Naming.Weak }];
}

/** Neo4j puts the kind of node in brackets, as in :START_ID(Person). */
export const ID_SPACE = /(?<=:(?:START|END)_ID)\((.*)\)$/;

export const plainNames = (cells: string[]): string[] =>
  cells.slice(0, MAX_NAMES).map((cell) => plainName(cell.replace(ID_SPACE, '')));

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
