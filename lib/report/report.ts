import { requireNodes } from '../block-count.js';
import { type Graph, handleOf } from '../graph/graph.js';
import { checkPath } from '../io/read/options.js';
import { writePieces } from '../io/write/sink.js';
import { checkReportable, checkReportOptions } from './check.js';
import { convergenceCards, selectionCard } from './curves.js';
import { drawingCard } from './drawing.js';
import { html } from './html.js';
import { coefficientsCard, testCard } from './inference.js';
import { adjacencyCard, connectivityCard } from './matrices.js';
import { doubtsCard, sizesCard } from './members.js';
import { notesCard, overview } from './overview.js';
import { page } from './page.js';
import { loadPlotter } from './plotter.js';
import { summarize } from './summary.js';
import type { Reportable, ReportOptions } from './types.js';

/** A report on any result, as one HTML page that needs no script and no network. */
export async function renderReport(
  graph: Graph,
  result: Reportable,
  options: ReportOptions = {},
): Promise<string> {
  handleOf(graph);
  requireNodes(graph);
  checkReportOptions(options);
  const summary = await summarize(graph, result, options);
  checkReportable(result);
  const plotter = await loadPlotter();
  const cards = [
    testCard(options.test, summary.k),
    adjacencyCard(plotter, summary),
    await drawingCard(plotter, summary, options),
    coefficientsCard(plotter, result),
    connectivityCard(plotter, summary),
    sizesCard(plotter, summary),
    selectionCard(plotter, result, summary.k),
    convergenceCards(plotter, result),
    doubtsCard(summary),
    notesCard(summary),
  ];
  const { title = 'Communities' } = options;
  return page(title, [overview(title, summary, result), html`<div class="cards">\n${cards}</div>`]);
}

/** Writes the page of `renderReport` atomically, or to standard output for '-'. */
export async function writeReport(
  path: string,
  graph: Graph,
  result: Reportable,
  options: ReportOptions = {},
): Promise<void> {
  checkPath('path', path);
  await writePieces(path, [await renderReport(graph, result, options)], options.signal);
}
