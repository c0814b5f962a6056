import { requireNodes } from '../block-count.js';
import { featureRowsOf } from '../fit/feature-result.js';
import { type Graph, requireGraph } from '../graph/graph.js';
import { checkPath } from '../io/read/options.js';
import { writePieces } from '../io/write/sink.js';
import { snapshotOptions } from '../snapshot.js';
import { isTimeline } from '../timeline/check.js';
import type { TimelineData } from '../timeline/types.js';
import { chart } from './charting.js';
import { checkReportable, checkReportOptions, guidedParts } from './check.js';
import { convergenceCards, selectionCard } from './curves.js';
import { explorerCard } from './drawing.js';
import { Atlas } from './explorer/atlas.js';
import { html } from './html.js';
import { coefficientsCard, testCard } from './inference.js';
import { adjacencyCard, connectivityCard } from './matrices.js';
import { doubtsCard, outliersCard, sizesCard } from './members.js';
import { movesOf, snapshotLevelChanges } from './moves.js';
import { withoutNulls } from './nulls.js';
import { overlapCards } from './overlaps.js';
import { notesCard, overview } from './overview.js';
import { page } from './page.js';
import { loadPlotter } from './plotter.js';
import { pageScript } from './script.js';
import { snapshotShown } from './shown.js';
import { standing } from './standing.js';
import { attributesCard, changesCard, featuresCard, hierarchyCard, layersCard } from './structure.js';
import { summarize } from './summary.js';
import { renderTimelineReport } from './timeline/report.js';
import type { Reportable, ReportOptions, TimelineReportOptions } from './types.js';

/** A report on a timeline, with the graphs that were fitted. */
export async function renderReport(
  slices: readonly Graph[],
  timeline: TimelineData,
  options?: TimelineReportOptions,
): Promise<string>;
/** A report on any result, as one HTML page that makes no request, and reads well without its scripts. */
export async function renderReport(
  graph: Graph,
  result: Reportable,
  options?: ReportOptions,
): Promise<string>;
export async function renderReport(
  graph: Graph | readonly Graph[],
  given: Reportable | TimelineData,
  options: ReportOptions = {},
): Promise<string> {
  options = snapshotOptions(options);
  if (isTimeline(given)) return renderTimelineReport(graph as Graph[], given, options);
  requireGraph(graph);
  requireNodes(graph);
  checkReportOptions(options);
  const result = withoutNulls(snapshotShown(given));
  const levelChanges = snapshotLevelChanges(given);
  const summary = await summarize(graph, given, options);
  checkReportable(result);
  const { layers, changes } = guidedParts(result);
  const moves = changes && movesOf(summary, changes, levelChanges);
  const { data, packed } = await chart(summary, options, moves);
  const atlas = new Atlas(data);
  const plotter = loadPlotter();
  const findings = [
    overlapCards(summary),
    hierarchyCard(summary),
    featuresCard(featureRowsOf(result)),
    attributesCard(summary),
    changesCard(atlas, summary),
    layersCard(layers),
    coefficientsCard(plotter, result),
  ];
  const diagnostics = [
    adjacencyCard(plotter, summary),
    connectivityCard(plotter, summary),
    testCard(options.test, summary),
    sizesCard(plotter, summary),
    selectionCard(plotter, result, result.k ?? summary.k),
    convergenceCards(plotter, result),
    doubtsCard(summary),
    outliersCard(summary),
    notesCard(graph.notes),
  ];
  const { title = 'Communities' } = options;
  const body = html`<div class="first">${overview(title, summary, result)}${standing(summary, result, data.changes, options.test)}${explorerCard(atlas)}</div><div class="cards">\n${findings}</div>
<section aria-label="Diagnostics"><p class="divider">Diagnostics</p><div class="cards">\n${diagnostics}</div></section>`;
  return page(title, body, packed === undefined ? undefined : { packed, code: await pageScript() });
}

/** Writes the report on a timeline. */
export async function writeReport(
  path: string,
  slices: readonly Graph[],
  timeline: TimelineData,
  options?: TimelineReportOptions,
): Promise<void>;
/** Writes the page of `renderReport` atomically, or to standard output for '-'. */
export async function writeReport(
  path: string,
  graph: Graph,
  result: Reportable,
  options?: ReportOptions,
): Promise<void>;
export async function writeReport(
  path: string,
  graph: Graph | readonly Graph[],
  result: Reportable | TimelineData,
  options: ReportOptions = {},
): Promise<void> {
  options = snapshotOptions(options);
  checkPath('path', path);
  await writePieces(
    path,
    [await renderReport(graph as Graph, result as Reportable, options)],
    options.signal,
  );
}
