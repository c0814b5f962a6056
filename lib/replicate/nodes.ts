// Random values for nodes, which may depend on their true communities.
import { invalid } from '../errors.js';
import { runNative } from '../native/invoke.js';
import type { RunOptions } from '../run-options.js';
import { finite, isList, knownOptions, list, nonNegativeNumbers, oneOf } from '../validate.js';
import type { NodeLaw } from './types.js';

/** Turns a standard draw into the value of a node of one community. */
type Transform = (draw: number) => number;

interface Law {
  parameters: string[];
  /** `given` holds the parameters of the community `label`, one of `k`. */
  of(given: Record<string, unknown>, place: string, label: number, k: number): Transform;
}

/** Uniform draws to indices. */
export function categories(place: string, probabilities: unknown): Transform {
  let total = 0;
  const bounds = nonNegativeNumbers(place, probabilities, undefined, 1).map((share) => (total += share));
  if (!(Math.abs(total - 1) <= 1e-6)) throw invalid(`the sum of ${place}`, '1', total);
  return (draw) => {
    let [low, high] = [0, bounds.length - 1];
    while (low < high) {
      const middle = (low + high) >> 1;
      if (draw * total < bounds[middle]) high = middle;
      else low = middle + 1;
    }
    return low;
  };
}

const LAWS: Record<NodeLaw['law'], Law> = {
  normal: {
    parameters: ['mean', 'deviation'],
    of(given, place) {
      const mean = finite(`${place}.mean`, given.mean ?? 0);
      const deviation = finite(`${place}.deviation`, given.deviation ?? 1, 0);
      return (draw) => mean + deviation * draw;
    },
  },
  uniform: {
    parameters: ['min', 'max'],
    of(given, place) {
      const min = finite(`${place}.min`, given.min ?? 0);
      const max = finite(`${place}.max`, given.max ?? 1, min);
      return (draw) => min + (max - min) * draw;
    },
  },
  categories: {
    parameters: ['probabilities'],
    of: (given, place) => categories(`${place}.probabilities`, given.probabilities),
  },
  labels: {
    parameters: ['noise'],
    of(given, place, label, k) {
      const noise = finite(`${place}.noise`, given.noise ?? 0, 0, 1);
      return (draw) => (draw < noise ? Math.floor((draw / noise) * k) : label);
    },
  },
};

/** `labels` are below `k`. */
export async function drawNodeValues(
  place: string,
  description: NodeLaw,
  { labels, k }: { labels: Int32Array; k: number },
  run: RunOptions,
): Promise<Float64Array> {
  const name = oneOf(`${place}.law`, description?.law, Object.keys(LAWS) as NodeLaw['law'][]);
  const law = LAWS[name];
  knownOptions(description, ['law', ...law.parameters], place);
  const transforms = Array.from({ length: k }, (_, label) => {
    const own = Object.entries(description).map(([key, value]: [string, unknown]) => {
      const isByCommunity = isList(value) && (name !== 'categories' || isList(value[0]));
      return [key, isByCommunity ? list(`${place}.${key}, by community,`, value, k)[label] : value];
    });
    return law.of(Object.fromEntries(own), place, label, k);
  });
  const { values } = await runNative(
    'randomNumbers',
    { count: labels.length, isNormal: name === 'normal' },
    run,
  );
  return values.map((draw, node) => transforms[labels[node]](draw));
}
