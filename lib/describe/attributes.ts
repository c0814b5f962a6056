// What the node attributes say about a partition.
import type { MarkingWord } from '../fit/types.js';
import { holdsLists, isAttributeValue } from '../graph/attributes.js';
import { attributesOf, type Graph } from '../graph/graph.js';
import type { AnyAttribute, AttributeValue } from '../graph/types.js';
import { runNative } from '../native/invoke.js';
import type { RunOptions } from '../run-options.js';
import { clipped } from './titles.js';
import type { AttributeDescription, Mark } from './types.js';

/** As in native/describe/explanation.h. */
const VALUES_IN_MARK = 3;
const MAX_VALUE_LENGTH = 30;

export interface CodedAttribute {
  name: string;
  /** Each node's place in `values`, or −1. */
  codes: Int32Array;
  values: AttributeValue[];
  missing: number;
  /** The values, if all are numbers. */
  numbers?: Float64Array;
  isIdentifier: boolean;
}

export interface ExplainedAttribute {
  row: AttributeDescription;
  markOf(block: number): Mark | undefined;
}

function coded(name: string, column: readonly AnyAttribute[]): CodedAttribute {
  const codeOf = new Map<AttributeValue, number>();
  const codes = new Int32Array(column.length).fill(-1);
  let known = 0;
  for (let node = 0; node < column.length; node++) {
    const value = column[node];
    if (!isAttributeValue(value) || value === null || value === '' || Number.isNaN(value)) continue;
    known++;
    codes[node] = codeOf.get(value) ?? codeOf.set(value, codeOf.size).size - 1;
  }
  const values = [...codeOf.keys()];
  const isNumeric = values.every((value) => typeof value === 'number');
  // Measurements may all differ too, but then they have fractions.
  const isIdentifier = known > 1 && values.length === known && (!isNumeric || values.every(Number.isInteger));
  const numbers = isNumeric ? Float64Array.from(values as number[]) : undefined;
  return { name, codes, values, missing: column.length - known, numbers, isIdentifier };
}

/** Lists are no categories. They describe communities once they are features, by their marking words. */
export function codedAttributes(graph: Graph): CodedAttribute[] {
  return [...attributesOf(graph)]
    .filter(([, column]) => !holdsLists(column))
    .map(([name, column]) => coded(name, column));
}

/** What a node is called by this value. A list may hold several names, or none. */
export function captionOf(value: AnyAttribute): AttributeValue {
  return isAttributeValue(value) ? value : Array.from(value).join(', ') || null;
}

/** Three significant digits, or as many more as tell the two ends apart. */
function rangeText(low: number, high: number): string {
  if (low === high) return String(low);
  const rounded = (value: number, digits: number): number =>
    Math.abs(value) >= 10 ** digits ? Math.round(value) : Number(value.toPrecision(digits));
  let digits = 3;
  while (digits < 17 && rounded(low, digits) === rounded(high, digits)) digits++;
  return `${rounded(low, digits)}${low < 0 ? ' to ' : '–'}${rounded(high, digits)}`;
}

function categoryText(name: string, values: AttributeValue[]): string {
  if (values.length === 1 && typeof values[0] === 'boolean') return values[0] ? name : `not ${name}`;
  const texts = values
    .toSorted((a, b) => Number(a) - Number(b) || 0)
    .map((value) => clipped(value, MAX_VALUE_LENGTH));
  return `${name} ${[texts.slice(0, -1).join(', '), texts.at(-1)].filter(Boolean).join(' or ')}`;
}

/** The clearest category of each feature that the graph does not have as an attribute. */
export function categoryMarks(words: readonly MarkingWord[], attributeNames: readonly string[]): Mark[] {
  return words
    .filter(
      ({ feature, kind }, i) =>
        kind !== 'words' && feature !== words[i - 1]?.feature && !attributeNames.includes(feature),
    )
    .map(({ feature, word, share, elsewhere }) => ({
      attribute: feature,
      text: categoryText(clipped(feature, MAX_VALUE_LENGTH), [word]),
      values: [word],
      share,
      elsewhere,
    }));
}

/** `blocks` are numbered without gaps, and have these sizes. */
export async function explained(
  { name, codes, values, missing, numbers, isIdentifier }: CodedAttribute,
  blocks: Int32Array,
  sizes: readonly number[],
  run: RunOptions,
): Promise<ExplainedAttribute> {
  const counts = { distinct: values.length, missing };
  if (isIdentifier)
    return { row: { name, score: 0, kind: 'identifier', ...counts }, markOf: () => undefined };
  const { score, isRanges, marks, markedInside, markedInAll } = await runNative(
    'explainBlocks',
    { labels: blocks, k: sizes.length, codes, valueCount: values.length, numbers },
    run,
  );
  const shortName = clipped(name, MAX_VALUE_LENGTH);
  const markOf = (block: number): Mark | undefined => {
    if (markedInside[block] === 0) return undefined;
    const own = [...marks.subarray(block * VALUES_IN_MARK, (block + 1) * VALUES_IN_MARK)]
      .filter((code) => code >= 0)
      .map((code) => values[code]);
    const range = own as [number, number];
    return {
      attribute: name,
      ...(isRanges
        ? { text: `${shortName} ${rangeText(...range)}`, range }
        : { text: categoryText(shortName, own), values: own }),
      share: markedInside[block] / sizes[block],
      elsewhere: (markedInAll[block] - markedInside[block]) / (blocks.length - sizes[block]),
    };
  };
  return { row: { name, score, kind: isRanges ? 'ranges' : 'categories', ...counts }, markOf };
}
