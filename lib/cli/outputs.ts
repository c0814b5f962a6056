// The files that `fit` and `select` write.
import { basename } from 'node:path';
import type { Graph } from '../graph/graph.js';
import { namesOf } from '../graph/names.js';
import type { NodeId } from '../graph/types.js';
import type { Column } from '../io/read/options.js';
import { saveFit } from '../io/saved/fit.js';
import { writeEdgeLabels } from '../io/write/edge-labels.js';
import { type LabelFormat, type LabelRows, labelFormatOf, writeLabels } from '../io/write/labels.js';
import { writePieces } from '../io/write/sink.js';
import { renderReport } from '../report/report.js';
import type { ReportOptions } from '../report/types.js';
import { noteApostrophes } from './apostrophes.js';
import { shownAt } from './communities.js';
import { checkDestinations, checkLabelPath } from './destinations.js';
import { type FitTest, testForReport } from './fit-test.js';
import { releaseSignals } from './interrupt.js';
import { misuse, refuseFlags } from './messages.js';
import { attributeOf, type ReaderFlags, readNetwork, readNetworkLayers } from './network.js';
import type { Session } from './session.js';
import { type AnyResult, stabilityOf } from './summary.js';

export interface OutputFlags extends ReaderFlags {
  output?: string | false;
  outputFormat?: LabelFormat;
  outputRows?: LabelRows;
  outputEdges?: string;
  save?: string;
  report?: string;
  title?: string;
  nodeLabel?: string;
  layer?: Column;
  level?: number;
  test: boolean;
  scripts: boolean;
  force?: boolean;
}

export interface Written {
  files: { labels?: string; edges?: string; fit?: string; report?: string };
  test?: FitTest;
}

/** Checks all that could stop the outputs after a long fit. */
export async function checkOutputs(
  session: Session,
  flags: OutputFlags,
  file: string,
  otherInputs: readonly (string | undefined)[] = [],
): Promise<void> {
  const { output, outputEdges, save, report } = flags;
  if (outputEdges !== undefined) checkLabelPath('--output-edges', outputEdges, undefined);
  if (output === false || output === undefined)
    refuseFlags(flags, ['outputFormat', 'outputRows'], 'needs --output');
  else checkLabelPath('--output', output, flags.outputFormat);
  if (report === undefined) refuseFlags(flags, ['title'], 'needs --report');
  if (report === undefined && !flags.scripts) throw misuse('--no-scripts needs --report');
  if (save === '-') throw misuse('--save needs a file, as a saved fit is binary');
  await checkDestinations(
    session,
    {
      '--output': output === false ? undefined : output,
      '--output-edges': outputEdges,
      '--save': save,
      '--report': report,
    },
    flags.force ? [] : [file, flags.nodes, ...otherInputs],
  );
}

/** Reads the network, having checked the outputs. */
export async function readForOutputs(
  session: Session,
  flags: OutputFlags,
  file: string,
  otherInputs?: readonly (string | undefined)[],
): Promise<{ graph: Graph; layers?: Record<string, Graph> }> {
  await checkOutputs(session, flags, file, otherInputs);
  const { nodeLabel } = flags;
  const layers =
    flags.layer === undefined ? undefined : await readNetworkLayers(session, flags, file, flags.layer);
  const graph = layers ? Object.values(layers)[0] : await readNetwork(session, flags, file);
  if (nodeLabel !== undefined) attributeOf(graph, nodeLabel, '--node-label');
  return { graph, layers };
}

type Writing = [path: string | undefined, write: (path: string) => Promise<void>];

/** Standard output is last, as its reader may leave. */
export async function writeAll(session: Session, writings: readonly Writing[]): Promise<void> {
  for (const [path, write] of writings) {
    if (path === undefined || path === '-') continue;
    session.begin('writing');
    await write(path);
  }
  const [, toStdout] = writings.find(([path]) => path === '-') ?? [];
  if (!toStdout) return;
  releaseSignals();
  await toStdout('-');
}

/** How each output of one result is made. */
interface Writers {
  save(path: string): Promise<void>;
  labels(path: string): Promise<void>;
  edges?(path: string): Promise<void>;
  /** The ids and names that the labels hold. */
  ids(): Iterable<NodeId>;
  report(options: ReportOptions): Promise<string>;
}

/** Writes the files that the flags ask for. */
export async function writeFiles(
  session: Session,
  flags: OutputFlags,
  file: string,
  writers: Writers,
): Promise<Written['files']> {
  const { save, report, nodeLabel, scripts, title = file === '-' ? undefined : basename(file) } = flags;
  const labels = flags.output || undefined;
  const edges = flags.outputEdges;
  const putEdges = async (path: string): Promise<void> => writers.edges?.(path);
  const putLabels = async (path: string): Promise<void> => {
    await writers.labels(path);
    if (labelFormatOf(path, flags.outputFormat) !== 'csv') return;
    noteApostrophes(session, path, writers.ids(), 'give --output a .json file, or use --output-format json');
  };

  // The fit is safe before the report, which may be slow.
  const isPiped = labels === '-';
  await writeAll(session, [
    [save, writers.save],
    [isPiped ? undefined : labels, putLabels],
    [edges === '-' ? undefined : edges, putEdges],
  ]);
  const page =
    report === undefined ? '' : await writers.report({ ...session.run, title, nodeLabel, scripts });
  await writeAll(session, [
    [isPiped ? labels : undefined, putLabels],
    [edges === '-' ? edges : undefined, putEdges],
    [report, (path) => writePieces(path, [page], session.run.signal)],
  ]);
  return { labels, edges, fit: save, report };
}

export async function writeOutputs(
  session: Session,
  flags: OutputFlags,
  file: string,
  graph: Graph,
  result: AnyResult,
  shown: AnyResult = result,
): Promise<Written> {
  const { level, outputFormat: format, outputRows: rows } = flags;
  const { signal } = session.run;
  let test: FitTest | undefined;
  const files = await writeFiles(session, flags, file, {
    save: (path) => saveFit(path, graph, result, { signal }),
    labels: (path) =>
      writeLabels(path, graph, shown.stability ? shown : result, { format, rows, level, signal }),
    edges: (path) => writeEdgeLabels(path, graph, result, { level, signal }),
    ids: () => (namesOf(graph) === graph.ids ? graph.ids : [...namesOf(graph), ...graph.ids]),
    async report(options) {
      test = flags.test ? await testForReport(session, graph, shownAt(graph, result, level)) : undefined;
      session.begin('report');
      return renderReport(graph, result, {
        ...options,
        level,
        test,
        stability: shown === result ? undefined : stabilityOf(shown),
      });
    },
  });
  return { files, test };
}

/** A sentence for each path, by what it holds. */
export function writtenLines(files: Record<string, string | undefined>): string[] {
  return Object.entries(files).flatMap(([what, path]) =>
    path && path !== '-' ? [`Wrote the ${what} to ${path}`] : [],
  );
}
