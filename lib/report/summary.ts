import { type Subject, subjectOf } from '../describe/portrait.js';
import { invalid } from '../errors.js';
import type { Graph } from '../graph/graph.js';
import { atLevel, type CheckedLabelling, checkLabelling } from '../io/write/labelling.js';
import { runNative } from '../native/invoke.js';
import type { Picture } from '../native/report-calls.js';
import { snapshot } from '../snapshot.js';
import { checkedStability } from '../stability/result.js';
import { ifValid, numbers } from '../validate.js';
import { type Doubts, doubtsOf, guessesOf } from './doubts.js';
import { type Anchor, anchor, noAnchor } from './explorer/links.js';
import { type Html, html } from './html.js';
import { type Tier, tiersOf } from './tiers.js';
import type { Reportable, ReportOptions } from './types.js';
import { clipped } from './words.js';

/** Up to this many nodes, each has its own row of the matrix. */
const MAX_UNBINNED = 360;
const MAX_BINS = 240;
const MIN_BINS = 120;
/** The matrix of communities covers this many of the largest. */
const MAX_CHOSEN = 30;

/** Everything that the figures draw. Densities come from the graph and the labels, whatever the model. */
export interface Summary extends Subject, Omit<CheckedLabelling, 'sharesOf'>, Picture {
  tiers: Tier[];
  /** The tier of `level`. */
  tier: Tier;
  /** The level in the result's `labels`, which `confidence` is about, and which `level` need not be. */
  fittedLevel: number;
  /** The level that `stability` is about. */
  assessedLevel: number;
  /** 1 for each node that was placed by a guess. */
  guesses?: Uint8Array;
  /** Of a bipartite fit: 0 for each row, and 1 for each column. */
  sides?: Uint8Array;
  outlierScores?: Float64Array;
  bins: number;
  doubts?: Doubts;
  nameOf(node: number): string;
  /** Makes a name lead to its place in the explorer, if the page has scripts. */
  link: Anchor;
  /** A node's name as such a link. */
  nodeLink(node: number): Html;
}

/** About one edge a cell on average, so that a sparse matrix shows shades and not dust. */
function binCount({ nodeCount, edgeCount }: Graph): number {
  if (nodeCount <= MAX_UNBINNED) return nodeCount;
  return Math.min(MAX_BINS, Math.max(MIN_BINS, Math.round(Math.sqrt(2 * edgeCount))));
}

function sidesOf({ nodeCount }: Graph, { rows, columns }: Reportable): Uint8Array | undefined {
  if (!rows?.nodes || !columns?.nodes) return undefined;
  const sides = new Uint8Array(nodeCount);
  for (const node of columns.nodes) sides[node] = 1;
  return sides;
}

export async function summarize(graph: Graph, result: Reportable, options: ReportOptions): Promise<Summary> {
  const own = snapshot(checkLabelling(graph, result));
  const { sharesOf, ...checked } = atLevel(own, options.level);
  let { confidence, stability, level: assessedLevel } = own;
  if (options.stability !== undefined) {
    stability = checkedStability(options.stability, graph.nodeCount, checked.k);
    assessedLevel = checked.level;
    if (!stability)
      throw invalid(
        'stability',
        `a result of assessStability for this graph and level ${checked.level}`,
        options.stability,
      );
  }
  const doubts = checked.confidence && doubtsOf(checked.confidence, sharesOf);
  const sides = sidesOf(graph, result);
  const outlierScores = ifValid(result.outlierScores, (value) =>
    snapshot(numbers('result.outlierScores', value, graph.nodeCount)),
  );
  const subject = subjectOf(graph, options);
  const tiers = await tiersOf(subject, own);
  const tier = tiers[checked.level];
  const bins = binCount(graph);
  const picture = await runNative(
    'picture',
    {
      graph: subject.handle,
      finest: tiers[0].blocks,
      order: Int32Array.from(tiers[0].order),
      bins,
      labels: tier.blocks,
      k: tier.sizes.length,
      chosen: Math.min(MAX_CHOSEN, tier.sizes.length),
    },
    options,
  );
  const nameOf = (node: number): string => clipped(subject.nodeNames[node]);
  const link = options.scripts === false ? noAnchor : anchor;
  const nodeLink = (node: number): Html =>
    link({ level: checked.level, node: graph.ids[node] }, html`<bdi class="name">${nameOf(node)}</bdi>`);
  return {
    ...subject,
    ...checked,
    ...picture,
    tiers,
    tier,
    fittedLevel: own.level,
    assessedLevel,
    confidence,
    stability,
    guesses: confidence && guessesOf(graph, tiers[0].blocks, confidence),
    sides,
    outlierScores,
    bins,
    doubts,
    nameOf,
    link,
    nodeLink,
  };
}

/** Weight per pair of nodes between two of the largest blocks; NaN if there is no pair. */
export function density({ between, tier: { sizes } }: Summary, from: number, to: number): number {
  return between[from][to] / (sizes[from] * (sizes[to] - Number(from === to)));
}

/** The share of all edges that lie inside the tier's communities. */
export function innerShareOf({ inside, total }: Pick<Tier, 'inside' | 'total'>): number {
  const sum = (values: Float64Array): number => values.reduce((a, b) => a + b, 0);
  return sum(inside) / sum(total);
}
