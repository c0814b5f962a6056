// The options that a result remembers, and that an update goes on with.
import { BlockfitError } from '../errors.js';
import { isSet } from './request.js';
import type { KeptOptions } from './types.js';

const KEPT_KEYS = [
  'k',
  'structure',
  'weights',
  'model',
  'minSize',
  'maxSize',
  'layerWeights',
  'features',
] as const;

type Given = { [Key in keyof KeptOptions]?: unknown };

/** Those that are set to something other than 'auto'. Features are kept by name, and never by value. */
export function keptOptions(options: Given): KeptOptions {
  const keys = KEPT_KEYS.filter((key) =>
    key === 'features' ? Array.isArray(options[key]) : isSet(options[key] ?? undefined),
  );
  return structuredClone(Object.fromEntries(keys.map((key) => [key, options[key]])));
}

/** An option that is given replaces the earlier one; null leaves it out. */
export function renewedOptions(earlier: KeptOptions, given: Given): KeptOptions {
  return keptOptions(
    Object.fromEntries(KEPT_KEYS.map((key) => [key, given[key] === undefined ? earlier[key] : given[key]])),
  );
}

/**
 * Features are left out, as the nodes' fingerprints already tell an update where their values have changed.
 */
export function areSameOptions(first: KeptOptions, second: KeptOptions): boolean {
  const textOf = ({ layerWeights = {}, weights = 'relative', features: _, ...others }: KeptOptions): string =>
    JSON.stringify([others, weights, Object.entries(layerWeights).sort()]);
  return textOf(first) === textOf(second);
}

/** Says where an option in an error came from, if the call did not give it. */
export function blamingKept(error: unknown, inherited: string[]): unknown {
  if (!(error instanceof BlockfitError) || error.code !== 'INVALID_ARGUMENT') return error;
  const named = inherited.filter((key) => new RegExp(`\\b${key}\\b`, 'i').test(error.message));
  if (named.length === 0) return error;
  return new BlockfitError(
    error.code,
    `${error.message} (kept from the previous fit: ${named.join(', ')}; give another value, or null for none)`,
  );
}
