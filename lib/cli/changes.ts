import type { ReportedChanges } from '../report/types.js';
import { clipped, figure } from '../report/words.js';

const MAX_EXAMPLES = 5;

function some(items: readonly unknown[], separator = ', '): string {
  const shown = items.slice(0, MAX_EXAMPLES).map((item) => clipped(item, 40));
  return [...shown, ...(items.length > MAX_EXAMPLES ? ['…'] : [])].join(separator);
}

/** What an update changed, in words, for the terminal. */
export function changeFacts(changes: ReportedChanges): [name: string, count: string, examples: string][] {
  const kinds: [string, readonly unknown[], string?][] = [
    ['Nodes moved', changes.moved],
    ['Nodes waiting', changes.waiting ?? []],
    ['Nodes added', changes.added],
    ['Nodes removed', changes.removed],
    ['Communities born', changes.born],
    ['Communities ended', changes.ended],
    ['Splits', changes.split.map(({ from, into }) => `${from} into ${some(into)}`), '; '],
    ['Mergers', changes.merged.map(({ from, into }) => `${some(from)} into ${into}`), '; '],
  ];
  return kinds.flatMap(([name, items, separator]) =>
    items.length > 0 ? [[name, figure(items.length), some(items, separator)]] : [],
  );
}
