import type { CovariateGoodnessResult } from '../../check/adjusted.js';
import { type AnyGoodnessOptions, type GoodnessResult, goodnessOfFit } from '../../check/goodness.js';
import type { HomogeneityResult } from '../../check/homogeneity.js';
import { fitCovariates } from '../../covariates/fit.js';
import { hasCovariates } from '../../covariates/kept.js';
import type { CovariateFitResult } from '../../covariates/types.js';
import { show, showNames } from '../../errors.js';
import { fit } from '../../fit/fit.js';
import type { Model } from '../../fit/types.js';
import { counted } from '../../graph/builders.js';
import type { Graph } from '../../graph/graph.js';
import { verdictOf } from '../../report/inference.js';
import { covariateFiles, readCovariates } from '../covariates.js';
import { labelsFor, savedFitAt, splitSource } from '../label-source.js';
import { facts, figure, pValueText } from '../layout.js';
import { refuseFlags } from '../messages.js';
import { networkFacts, networkLine, type ReaderFlags, readNetwork } from '../network.js';
import type { Session } from '../session.js';

const NAMED_COMMUNITIES = 3;

interface TestFlags extends ReaderFlags, AnyGoodnessOptions {
  labels?: string;
  k?: number;
  covariate?: string[];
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

/** The saved fit that --labels names, if it had covariates. */
async function adjustedSource(
  session: Session,
  graph: Graph,
  { labels }: TestFlags,
): Promise<CovariateFitResult | undefined> {
  if (labels === undefined || graph.attributeNames.includes(labels)) return undefined;
  const saved = await savedFitAt(session, splitSource(labels).path);
  return hasCovariates(saved) && saved.coefficients.length > 0 ? saved : undefined;
}

async function testAdjusted(
  session: Session,
  graph: Graph,
  flags: TestFlags,
): Promise<CovariateGoodnessResult> {
  const { k } = flags;
  const bootstrap = flags.bootstrap as number | undefined;
  const covariates = await readCovariates(session, graph, flags.covariate);
  if (flags.labels === undefined) {
    session.begin('fitting');
    const fitted = await fitCovariates(graph, covariates, { ...session.run, k, model: flags.model });
    session.warn(fitted.warnings);
    session.begin('testing');
    return goodnessOfFit(graph, fitted, { ...session.run, bootstrap });
  }
  const labels = await labelsFor(session, graph, flags.labels);
  const model =
    flags.model === 'sbm' ? 'pcabm' : (flags.model ?? (await adjustedSource(session, graph, flags))?.model);
  session.begin('testing');
  return goodnessOfFit(graph, labels, { ...session.run, covariates, model, bootstrap });
}

async function testUnadjusted(
  session: Session,
  graph: Graph,
  flags: TestFlags,
  model: Model,
): Promise<GoodnessResult | HomogeneityResult> {
  const labels = await (flags.labels === undefined
    ? fittedLabels(session, graph, model, flags.k)
    : labelsFor(session, graph, flags.labels));
  const names = (await adjustedSource(session, graph, flags))?.coefficients.map(({ name }) => name);
  if (names)
    session.warn([
      `${flags.labels} was fitted with the covariates ${showNames(names)}. This test leaves them out, so it may reject a correct fit; give --covariate for each.`,
    ]);
  session.begin('testing');
  return goodnessOfFit(graph, labels, {
    ...session.run,
    model,
    test: flags.test,
    bootstrap: flags.bootstrap,
  });
}

export async function run(session: Session, flags: TestFlags, file: string): Promise<void> {
  const model = flags.model ?? (flags.test === 'homogeneity' ? 'dcsbm' : 'sbm');
  if (flags.covariate) {
    covariateFiles(flags.covariate);
    refuseFlags(flags, ['test'], 'does not apply with --covariate, which has a test of its own');
  } else if (model === 'sbm') {
    refuseFlags(
      flags,
      ['directed', 'weighted'],
      'does not apply, as the tests of the plain model are for undirected, unweighted networks; add --model dcsbm',
    );
  }
  const graph = await readNetwork(session, flags, file);
  const result = await (flags.covariate
    ? testAdjusted(session, graph, flags)
    : testUnadjusted(session, graph, flags, model));
  session.warn(result.warnings);
  const { test, statistic, pValue, bootstrap, k } = result;
  const [, verdict, meaning] = verdictOf(result, k);
  await session.answer({ network: networkFacts(graph), ...result }, [
    facts({
      Network: networkLine(graph),
      Communities: `${figure(k)}, ${flags.labels === undefined ? 'fitted' : `from ${flags.labels}`}`,
      Covariates: flags.covariate && `${flags.covariate.join(', ')}, in the model ${result.model}`,
      Test: `${test}, ${bootstrap ? `calibrated on ${counted(bootstrap, 'simulated network')}` : 'by its large-sample law'}`,
      Statistic: figure(statistic),
      'p-value': `${pValueText(pValue)}, judged at the 5% level`,
      ...(result.test === 'homogeneity' && misfitFacts(result)),
    }),
    [verdict, ...meaning.split(/(?<=\.) /)],
  ]);
}
