import type { SimulationRun } from './simulation.js';

export interface Average {
  call: string;
  measure: string;
  /** The runs in which the measure is a finite number, or true or false, which count as 1 and 0. */
  count: number;
  mean: number;
  /** The sample standard deviation; NaN for one run. */
  deviation: number;
  min: number;
  max: number;
}

/** Each numeric measure of each call over the runs, in order of first appearance. */
export function averagesOf(runs: readonly SimulationRun[]): Average[] {
  return Object.keys(runs[0]).flatMap((call) => {
    const columns = new Map<string, number[]>();
    for (const run of runs) {
      for (const [measure, value] of Object.entries(run[call])) {
        if (typeof value !== 'number' && typeof value !== 'boolean') continue;
        if (!columns.has(measure)) columns.set(measure, []);
        columns.get(measure)?.push(Number(value));
      }
    }
    return Array.from(columns, ([measure, values]): Average => {
      const count = values.length;
      const [min, max] = [Math.min, Math.max].map((pick) => values.reduce((a, b) => pick(a, b)));
      const mean = min + values.reduce((sum, value) => sum + (value - min), 0) / count;
      const squares = values.reduce((sum, value) => sum + (value - mean) ** 2, 0);
      return { call, measure, count, mean, deviation: Math.sqrt(squares / (count - 1)), min, max };
    });
  });
}
