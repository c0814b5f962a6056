// The test of fit that --report runs.
import { type GoodnessResult, goodnessOfFit } from '../check/goodness.js';
import type { HomogeneityResult } from '../check/homogeneity.js';
import type { Graph } from '../graph/graph.js';
import type { Session } from './session.js';
import { type AnyResult, blockModelOf } from './summary.js';

export type FitTest = GoodnessResult | HomogeneityResult;

/** A draw of the deviation test costs about edges + nodes × K. */
const MAX_DRAW_COST = 1e6;

/**
 * The plain model gets the deviation test where its bootstrap is cheap. Any other fit gets the test of the
 * degree-corrected model, which is linear in the edges and holds for the plain model too, as a special case.
 */
export async function testForReport(
  session: Session,
  graph: Graph,
  result: AnyResult,
): Promise<FitTest | undefined> {
  const model = blockModelOf(result);
  if (!model || graph.edgeCount === 0) {
    session.note(
      'The report has no test of fit, which is for the models sbm and dcsbm on one layer of edges.',
    );
    return undefined;
  }
  const { labels } = result;
  const isCheap = graph.edgeCount + graph.nodeCount * new Set(labels).size <= MAX_DRAW_COST;
  const isPlain = model === 'sbm' && isCheap && !graph.directed && !graph.weighted;
  session.begin('testing');
  try {
    const test = await goodnessOfFit(graph, labels, {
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
