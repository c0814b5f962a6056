import { confidenceIntervals, type IntervalResult } from '../../check/intervals.js';
import { lacksCovariates } from '../../covariates/kept.js';
import type { Graph } from '../../graph/graph.js';
import * as communities from '../communities.js';
import { covariateFiles, LOST_COVARIATES } from '../covariates.js';
import { defaultLabelPath, isOurOutput } from '../destinations.js';
import { chooseEstimator, estimate } from '../estimators.js';
import { splitSource } from '../label-source.js';
import { refuseFlags } from '../messages.js';
import { networkFacts } from '../network.js';
import { readForOutputs, writeOutputs, writtenLines } from '../outputs.js';
import type { Session } from '../session.js';
import { assessed, otherWarnings } from '../stability.js';
import * as summary from '../summary.js';
import { runTimeline, type TimelineFlags, WINDOW_FLAGS } from './fit-timeline.js';
import {
  holdsVectors,
  NEIGHBOUR_FLAGS,
  runVectors,
  suggestVectors,
  type VectorFlags,
  warnOfCoordinates,
} from './fit-vectors.js';

interface FitFlags extends TimelineFlags, VectorFlags {
  intervals?: number;
}

async function intervalsOf(
  session: Session,
  graph: Graph,
  result: summary.AnyResult,
  level: number,
): Promise<IntervalResult | undefined> {
  const model = summary.blockModelOf(result);
  if (!model && !result.coefficients) {
    session.warn([
      'There are no intervals for this kind of fit, only for the models sbm and dcsbm and for fits with covariates.',
    ]);
    return undefined;
  }
  if (lacksCovariates(result)) {
    session.warn([`There are no intervals, as ${LOST_COVARIATES}.`]);
    return undefined;
  }
  const intervals = await confidenceIntervals(graph, result, { ...session.run, model, level });
  session.warn(intervals.warnings);
  return intervals;
}

export async function run(session: Session, given: FitFlags, file: string): Promise<void> {
  if (await holdsVectors(given, file)) return runVectors(session, given, file);
  refuseFlags(given, NEIGHBOUR_FLAGS, 'needs --vectors');
  if (given.featureVectors === undefined)
    refuseFlags(given, ['join'], 'needs --vectors or --feature-vectors');
  if (given.time !== undefined) return runTimeline(session, given, file, given.time);
  refuseFlags(given, WINDOW_FLAGS, 'needs --time');
  const estimator = chooseEstimator(given);
  // An update may replace the output that it starts from.
  const update = given.update !== undefined && (await isOurOutput(given.update)) ? undefined : given.update;
  const labelFiles = [given.start, given.groups, given.sides, given.fixed || undefined, update].map(
    (source) => source && splitSource(source).path,
  );
  const inputs = [given.load, given.featureVectors, ...labelFiles, ...covariateFiles(given.covariate)];
  const output =
    given.output ??
    (given.load === undefined && (await defaultLabelPath(file, given.outputFormat, given.force)));
  const flags = { ...given, output };
  const read = await readForOutputs(session, flags, file, inputs).catch(suggestVectors);
  warnOfCoordinates(session, read.graph);
  const whole = await estimate(estimator, session, read.graph, flags, read.layers);
  const graph = whole.graph ?? read.graph;
  const hasRuns = flags.runs !== undefined;
  if (hasRuns && !estimator.hasConsensus) Object.assign(whole, await assessed(session, flags, read, whole));
  const result = communities.shownAt(graph, whole, flags.level);
  if (result !== whole)
    Object.assign(
      result,
      hasRuns ? await assessed(session, flags, read, whole, flags.level) : { warnings: otherWarnings(whole) },
    );
  session.warn(result.warnings);
  const { files, test } = await writeOutputs(session, flags, file, graph, whole, result);
  const portrait = await communities.portraitOf(session, graph, result, flags.nodeLabel);
  const intervals =
    flags.intervals === undefined ? undefined : await intervalsOf(session, graph, result, flags.intervals);
  await session.answer(
    {
      network: networkFacts(graph),
      ...summary.resultFacts(result),
      ...communities.descriptionFacts(session, portrait),
      intervals,
      test,
      files,
    },
    [
      summary.overview(graph, result, portrait.overlaps),
      summary.coefficientTable(result, intervals),
      communities.communityTable(portrait, result),
      communities.overlapTable(portrait),
      communities.levelTable(result),
      communities.featureTable(result),
      communities.attributeTable(portrait),
      communities.layerTable(result),
      communities.changeLines(result),
      intervals ? summary.intervalTable(intervals, graph.directed) : summary.connectivityTable(result),
      writtenLines(files),
    ],
  );
}
