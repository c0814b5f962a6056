import { type AnyGoodnessOptions, goodnessOfFit } from '../../check/goodness.js';
import type { HomogeneityResult } from '../../check/homogeneity.js';
import { show } from '../../errors.js';
import { fit } from '../../fit/fit.js';
import type { Model } from '../../fit/types.js';
import { counted } from '../../graph/builders.js';
import type { Graph } from '../../graph/graph.js';
import { verdictOf } from '../../report/inference.js';
import { labelsFor } from '../label-source.js';
import { facts, figure, pValueText } from '../layout.js';
import { refuseFlags } from '../messages.js';
import { networkFacts, networkLine, type ReaderFlags, readNetwork } from '../network.js';
import type { Session } from '../session.js';

const NAMED_COMMUNITIES = 3;

interface TestFlags extends ReaderFlags, AnyGoodnessOptions {
  labels?: string;
  k?: number;
}

async function fittedLabels(session: Session, graph: Graph, model: Model, k?: number): Promise<Int32Array> {
  session.begin('fitting');
  const { labels, warnings } = await fit(graph, { ...session.run, k, model });
  session.warn(warnings);
  return labels;
}

function misfitFacts({ misfit, worst }: HomogeneityResult): Record<string, string> {
  const named = worst
    .slice(0, NAMED_COMMUNITIES)
    .filter((row) => row.misfit > 0)
    .map((row) => `${show(row.community)} (${figure(row.misfit)})`);
  return {
    Misfit: `${figure(misfit)}, on a scale from 0 to 1`,
    ...(named.length > 0 && { 'Largest in': named.join(', ') }),
  };
}

export async function run(session: Session, flags: TestFlags, file: string): Promise<void> {
  const model = flags.model ?? (flags.test === 'homogeneity' ? 'dcsbm' : 'sbm');
  if (model === 'sbm') {
    refuseFlags(
      flags,
      ['directed', 'weighted'],
      'does not apply, as the tests of the plain model are for undirected, unweighted networks; add --model dcsbm',
    );
  }
  const graph = await readNetwork(session, flags, file);
  const labels = await (flags.labels === undefined
    ? fittedLabels(session, graph, model, flags.k)
    : labelsFor(session, graph, flags.labels));
  session.begin('testing');
  const options = { ...session.run, model, test: flags.test, bootstrap: flags.bootstrap };
  const result = await goodnessOfFit(graph, labels, options);
  session.warn(result.warnings);
  const { test, statistic, pValue, bootstrap, k } = result;
  const [, verdict, meaning] = verdictOf(pValue, k);
  await session.answer({ network: networkFacts(graph), ...result }, [
    facts({
      Network: networkLine(graph),
      Communities: `${figure(k)}, ${flags.labels === undefined ? 'fitted' : `from ${flags.labels}`}`,
      Test: `${test}, ${bootstrap ? `calibrated on ${counted(bootstrap, 'simulated network')}` : 'by its large-sample law'}`,
      Statistic: figure(statistic),
      'p-value': `${pValueText(pValue)}, judged at the 5% level`,
      ...(result.model === 'dcsbm' && misfitFacts(result)),
    }),
    [verdict, ...meaning.split(/(?<=\.) /)],
  ]);
}
