// The test of fit that --report runs.
import type { CovariateGoodnessResult } from '../check/adjusted.js';
import { type GoodnessResult, goodnessOfFit } from '../check/goodness.js';
import type { HomogeneityResult } from '../check/homogeneity.js';
import { hasCovariates, lacksCovariates } from '../covariates/kept.js';
import type { Graph } from '../graph/graph.js';
import { LOST_COVARIATES } from './covariates.js';
import type { Session } from './session.js';
import { type AnyResult, blockModelOf } from './summary.js';

export type FitTest = GoodnessResult | HomogeneityResult | CovariateGoodnessResult;

/** A draw of the deviation test costs about edges + nodes × K. */
const MAX_DRAW_COST = 1e6;
/** A draw with covariates may visit every pair of nodes. */
const MAX_ADJUSTED_NODES = 3000;

function obstacleOf(graph: Graph, result: AnyResult): string | undefined {
  if (graph.edgeCount === 0 || !(blockModelOf(result) || hasCovariates(result)))
    return 'which is for the models sbm and dcsbm on one layer of edges';
  if (!hasCovariates(result)) return undefined;
  if (graph.nodeCount > MAX_ADJUSTED_NODES || graph.edgeCount > MAX_DRAW_COST)
    return 'as its 100 draws with covariates can be slow on a network this large; `blockfit test` with --covariate runs it';
  return lacksCovariates(result) ? `as ${LOST_COVARIATES}` : undefined;
}

/**
 * The plain model gets the deviation test where its bootstrap is cheap. Any other fit without covariates gets the test
 * of the degree-corrected model, which is linear in the edges and holds for the plain model too, as a special case.
 */
export async function testForReport(
  session: Session,
  graph: Graph,
  result: AnyResult,
): Promise<FitTest | undefined> {
  const model = blockModelOf(result);
  const obstacle = obstacleOf(graph, result);
  if (obstacle) {
    session.note(`The report has no test of fit, ${obstacle}.`);
    return undefined;
  }
  const { labels } = result;
  const isCheap = graph.edgeCount + graph.nodeCount * new Set(labels).size <= MAX_DRAW_COST;
  const isPlain = model === 'sbm' && isCheap && !graph.directed && !graph.weighted;
  session.begin('testing');
  try {
    const test = hasCovariates(result)
      ? await goodnessOfFit(graph, result, session.run)
      : await goodnessOfFit(graph, labels, {
          ...session.run,
          model: isPlain ? 'sbm' : 'dcsbm',
          bootstrap: isPlain,
        });
    session.warn(test.warnings);
    return test;
  } catch (error) {
    if (session.run.signal.aborted) throw error;
    session.warn([`The report has no test of fit: ${(error as Error).message}`]);
    return undefined;
  }
}
