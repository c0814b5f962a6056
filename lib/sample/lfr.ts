import { Graph } from '../graph/graph.js';
import { runNative } from '../native/invoke.js';
import type { PowerLawArgs } from '../native/sample-calls.js';
import { membersOf, type Overlaps } from '../result/overlaps.js';
import { checkOptions, type RunOptions } from '../run-options.js';
import { finite, integer } from '../validate.js';

export interface LfrOptions extends RunOptions {
  nodeCount: number;
  /** The share of each node's edge ends that are paired at random over the whole graph. Default 0.3. */
  mixing?: number;
  /** The share of nodes that are in two communities, with half of their edge ends in each. Default 0. */
  overlap?: number;
  /** Default 5. */
  minDegree?: number;
  /** Default 200, or one less than `nodeCount`. */
  maxDegree?: number;
  /** Default 2.5. */
  degreeExponent?: number;
  /** Default 20. */
  minSize?: number;
  /** Default 1,000, or `nodeCount`. */
  maxSize?: number;
  /** Default 1.5. */
  sizeExponent?: number;
}

export interface LfrSample extends Overlaps {
  graph: Graph;
  /** The true communities. For a node in two, it is one of them. */
  labels: Int32Array;
  k: number;
}

const DEGREES = { minDegree: 5, maxDegree: 200, degreeExponent: 2.5 };
const SIZES = { minSize: 20, maxSize: 1000, sizeExponent: 1.5 };

/** Checks the three options that `defaults` names. Default bounds yield to the given one, and to `limit`. */
function powerLaw(options: LfrOptions, defaults: typeof DEGREES | typeof SIZES, limit: number): PowerLawArgs {
  const [low, high, exponent] = Object.entries(defaults).map(([name, usual]) => ({
    name,
    usual,
    given: options[name as keyof LfrOptions],
  }));
  const ceiling = integer(high.name, high.given ?? limit, 1, limit);
  const least = integer(low.name, low.given ?? Math.min(low.usual, ceiling), 1, ceiling);
  return {
    least,
    most: high.given === undefined ? Math.max(least, Math.min(high.usual, limit)) : ceiling,
    exponent: finite(exponent.name, exponent.given ?? exponent.usual, 0, 100),
  };
}

/** Draws a graph whose degrees and community sizes follow power laws (Lancichinetti, Fortunato and Radicchi 2008). */
export async function sampleLfr(options: LfrOptions): Promise<LfrSample> {
  checkOptions(options, ['nodeCount', 'mixing', 'overlap', ...Object.keys(DEGREES), ...Object.keys(SIZES)]);
  const nodeCount = integer('nodeCount', options.nodeCount, 2, 2 ** 31 - 1);
  const args = {
    nodeCount,
    degrees: powerLaw(options, DEGREES, nodeCount - 1),
    sizes: powerLaw(options, SIZES, nodeCount),
    mixing: finite('mixing', options.mixing ?? 0.3, 0, 1),
    overlap: finite('overlap', options.overlap ?? 0, 0, 1),
  };
  const drawn = await runNative('sampleLfr', args, options);
  return {
    ...drawn,
    members: membersOf(drawn.shares, drawn.k),
    graph: Graph.fromParts({ native: drawn.graph }),
  };
}
