import { invalid } from '../errors.js';
import { encodePartialLabels } from '../labels.js';
import type { DefaultArgs } from '../native/fit-calls.js';
import type { FitResult } from './types.js';

/** Every number up to the largest has an entry in `sizes` and a row of connectivity. */
export const MAX_NUMBER = 2 ** 24;

export interface FixedClasses {
  args: Pick<DefaultArgs, 'fixed' | 'fixedNumbers'>;
  /** The field `names` of the result, unless all labels were numbers. */
  namesOf(result: FitResult): Pick<FitResult, 'names'>;
}

/** Whole numbers keep their value. Other labels are names, and take the lowest numbers that are left. */
export function fixedClasses(
  value: unknown,
  nodeCount: number,
  k: number | undefined,
): FixedClasses | undefined {
  if (value === undefined) return undefined;
  const { codes, values } = encodePartialLabels('fixed', value, nodeCount);
  if (values.length === 0) return undefined;
  if (k !== undefined && values.length > k)
    throw invalid('the number of distinct labels in fixed', `at most k = ${k}`, values.length);
  const limit = k ?? Math.max(MAX_NUMBER, nodeCount);
  const taken = new Set(values);
  const names: string[] = [];
  let next = 0;
  const fixedNumbers = Int32Array.from(values, (label, code) => {
    if (typeof label === 'number') {
      if (Number.isInteger(label) && label >= 0 && label < limit) return label;
      throw invalid(
        `fixed[${codes.indexOf(code)}]`,
        `a whole number below ${limit}, a string or null`,
        label,
      );
    }
    while (taken.has(next)) next++;
    names[next] = String(label);
    return next++;
  });
  return {
    args: { fixed: codes, fixedNumbers },
    namesOf: ({ sizes }) =>
      names.length > 0 ? { names: sizes.map((_, block) => names[block] ?? null) } : {},
  };
}
