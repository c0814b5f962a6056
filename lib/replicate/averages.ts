import type { Scores, Setting, StudyMean, StudyRow } from './types.js';

type Average = Omit<StudyMean, 'setting' | 'method'>;

/** Each numeric score over the runs, in order of first appearance. */
export function averagesOf(runs: readonly Scores[]): Average[] {
  const columns = new Map<string, number[]>();
  for (const scores of runs) {
    for (const [score, value] of Object.entries(scores)) {
      if (typeof value !== 'number' && typeof value !== 'boolean') continue;
      if (!columns.has(score)) columns.set(score, []);
      columns.get(score)?.push(Number(value));
    }
  }
  return Array.from(columns, ([score, values]): Average => {
    const count = values.length;
    const [min, max] = [Math.min, Math.max].map((pick) => values.reduce((a, b) => pick(a, b)));
    const mean = min + values.reduce((sum, value) => sum + (value - min), 0) / count;
    const deviation = Math.sqrt(values.reduce((sum, value) => sum + (value - mean) ** 2, 0) / (count - 1));
    return { score, count, mean, standardError: deviation / Math.sqrt(count), deviation, min, max };
  });
}

/** In order of first appearance. */
export function grouped<Item, Key>(items: readonly Item[], keyOf: (item: Item) => Key): Map<Key, Item[]> {
  const groups = new Map<Key, Item[]>();
  for (const item of items) {
    const key = keyOf(item);
    if (!groups.get(key)?.push(item)) groups.set(key, [item]);
  }
  return groups;
}

/** The time to a failure is not the method's time, so it is left out. */
function measuresOf({ scores, seconds, error }: StudyRow): Scores {
  return error === undefined
    ? { ...scores, seconds: scores.seconds ?? seconds, failed: scores.failed ?? false }
    : { failed: true };
}

export function summaryOf(setting: Setting, rows: readonly StudyRow[]): StudyMean[] {
  return [...grouped(rows, (row) => row.method)].flatMap(([method, own]) =>
    averagesOf(own.map(measuresOf)).map((average) => ({ setting, method, ...average })),
  );
}
