// The options of the default fit, each declared once. fit, fitLayers, updateFit, the options that a result keeps and
// the command line all read this. Their types and meanings are in types.ts.
import { finite, integer, optional } from '../validate.js';

export interface OptionFacts {
  /** A result keeps it, and an update goes on with it. With 'labels', another value may call for other labels. */
  kept?: 'labels' | 'only';
  /** Whether a named method cannot meet it. */
  needsSearch?: boolean;
  /** Whether the flag of the same name is handed on as it is. */
  isFlag?: boolean;
  /** A limit is one number. The native core gets it under its own name, and the command line makes a flag of it. */
  limit?: { check(value: unknown, nodeCount: number): number; operand: string; help: string };
}

const limit = (kept: OptionFacts['kept'], own: OptionFacts['limit']): OptionFacts => ({
  kept,
  needsSearch: true,
  isFlag: true,
  limit: own,
});

const OPTIONS = {
  k: { kept: 'labels', isFlag: true },
  structure: { kept: 'labels', needsSearch: true, isFlag: true },
  weights: { kept: 'labels', isFlag: true },
  model: { kept: 'labels', isFlag: true },
  fixed: { needsSearch: true },
  minSize: limit('labels', {
    check: (value, nodeCount) => integer('minSize', value, 1, nodeCount),
    operand: 'n',
    help: "fewest nodes in a community; 'auto' drops an update's limit",
  }),
  maxSize: limit('labels', {
    check: (value) => integer('maxSize', value, 1),
    operand: 'n',
    help: 'most nodes in a community; likewise',
  }),
  maxChildren: limit('only', {
    check: (value) => integer('maxChildren', value, 2),
    operand: 'n',
    help: 'most communities within one of the next level, and on the top level',
  }),
  maxMoved: limit('only', {
    check: (value) => finite('maxMoved', value, 0, 1),
    operand: 'share',
    help: 'most nodes that one update may move, as a share from 0 to 1',
  }),
  layerWeights: { kept: 'labels' },
  // The nodes' fingerprints tell an update where their values have changed.
  features: { kept: 'only', needsSearch: true },
  featureKinds: { kept: 'only', isFlag: true },
  init: { isFlag: true },
  maxIterations: { isFlag: true },
  tolerance: { isFlag: true },
} satisfies Record<string, OptionFacts>;

export type OptionName = keyof typeof OPTIONS;

export const FIT_OPTIONS = Object.entries(OPTIONS) as [OptionName, OptionFacts][];

export function optionsWhere(has: (facts: OptionFacts) => unknown): OptionName[] {
  return FIT_OPTIONS.filter(([, facts]) => has(facts)).map(([name]) => name);
}

/** What all three calls take. Only layers have weights of their own. */
export const GUIDED_KEYS = optionsWhere(() => true).filter((name) => name !== 'layerWeights');

/** The limits among the options, checked. */
export function limitsOf(
  options: Partial<Record<OptionName, unknown>>,
  nodeCount: number,
): Partial<Record<OptionName, number>> {
  return Object.fromEntries(
    FIT_OPTIONS.flatMap(([name, { limit: own }]) =>
      own ? [[name, optional(options[name], (value) => own.check(value, nodeCount))]] : [],
    ),
  );
}
