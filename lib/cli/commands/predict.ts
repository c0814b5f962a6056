import { BlockfitError, show } from '../../errors.js';
import { METHODS } from '../../fit/types.js';
import { counted } from '../../graph/builders.js';
import type { Graph } from '../../graph/graph.js';
import { matchKeys, NodeFinder } from '../../graph/matching.js';
import { keysOf, namesOf } from '../../graph/names.js';
import type { NodeId } from '../../graph/types.js';
import { linkPredictionAuc } from '../../groups/auc.js';
import { predictLinks } from '../../groups/predict-links.js';
import { GROUPED_METHODS, type LinkFit } from '../../groups/types.js';
import { unguarded } from '../../io/read/cells.js';
import { recordFormatOf, writeRecords } from '../../io/write/records.js';
import { finite, integer, oneOf, optional } from '../../validate.js';
import { noteApostrophes } from '../apostrophes.js';
import { covariateFiles } from '../covariates.js';
import { checkDestinations } from '../destinations.js';
import { chooseEstimator, type EstimatorFlags, estimate } from '../estimators.js';
import { readSideTable } from '../label-source.js';
import { facts, figure, fixed, table } from '../layout.js';
import { misuse, refuseFlags } from '../messages.js';
import { networkFacts, networkLine, type ReaderFlags, readNetwork } from '../network.js';
import { writeAll, writtenLines } from '../outputs.js';
import type { Session } from '../session.js';
import type { AnyResult } from '../summary.js';
import { clipped } from '../widths.js';

interface PredictFlags extends ReaderFlags, EstimatorFlags {
  top?: number;
  pairs?: string;
  for?: string;
  combined?: boolean;
  auc: boolean;
  mask?: number;
  output?: string;
}

const DEFAULT_TOP = 20;
/** Beside a file, the summary shows only the start of the list. */
const PREVIEW_ROWS = 10;

/** The first two columns, by the nodes' names or else their ids. A first row that names no node is a header. */
async function readPairs(
  session: Session,
  graph: Graph,
  path: string,
): Promise<{ source: number[]; target: number[] }> {
  const { columns } = await readSideTable(session, path, false);
  if (columns.length < 2) throw new BlockfitError('PARSE_ERROR', `Expected two columns of nodes in ${path}`);
  const sides = columns.slice(0, 2).map(({ cells }) => cells.map(unguarded));
  const { own } = matchKeys(keysOf(graph), [{ title: path, values: sides.flat() }]);
  const finder = new NodeFinder(own.values);
  const ends = sides.map((cells) => cells.map((cell) => finder.find(cell) ?? -1));
  const first = ends.every(([node]) => node < 0) ? 1 : 0;
  for (const [side, nodes] of ends.entries()) {
    const row = nodes.indexOf(-1, first);
    if (row >= 0)
      throw new BlockfitError(
        'PARSE_ERROR',
        `Row ${row + 1} of ${path} has ${show(columns[side].cells[row])}, which is no node of the network`,
      );
  }
  return { source: ends[0].slice(first), target: ends[1].slice(first) };
}

/** By its name or else its id. */
function idOfNode(graph: Graph, text: string): NodeId {
  const { own } = matchKeys(keysOf(graph), [{ title: '--for', values: [text] }]);
  const node = new NodeFinder(own.values).find(text);
  if (node === undefined) throw misuse(`--for has ${show(text)}, which is no node of the network`);
  return graph.ids[node];
}

function checkFlags(flags: PredictFlags): void {
  optional(flags.method, (method) => oneOf('method', method, [...METHODS, ...GROUPED_METHODS]));
  optional(flags.top, (top) => integer('top', top, 0));
  optional(flags.mask, (mask) => finite('mask', mask, 0, 1));
  if (!flags.auc) refuseFlags(flags, ['mask'], 'does not apply with --no-auc');
  if (flags.load !== undefined) refuseFlags(flags, ['mask'], 'does not apply to a loaded fit');
  if (flags.output !== undefined && !recordFormatOf(flags.output))
    throw misuse('Give --output a .csv or .json file');
}

export async function run(session: Session, flags: PredictFlags, file: string): Promise<void> {
  checkFlags(flags);
  const { output, load, mask, top = DEFAULT_TOP } = flags;
  const estimator = chooseEstimator(flags);
  await checkDestinations(session, { '--output': output }, [
    file,
    flags.nodes,
    flags.pairs,
    load,
    ...covariateFiles(flags.covariate),
  ]);
  const graph = await readNetwork(session, flags, file);
  const pairs = flags.pairs === undefined ? undefined : await readPairs(session, graph, flags.pairs);
  const node = flags.for === undefined ? undefined : idOfNode(graph, flags.for);
  const method = flags.combined ? 'combined' : 'model';
  const fitOf = (own: Graph): Promise<AnyResult & LinkFit> =>
    estimate(estimator, session, own, flags) as never;
  const fit = await fitOf(graph);
  session.warn(fit.warnings);
  const found = await predictLinks(graph, fit, {
    ...session.run,
    method,
    ...(pairs ? { pairs } : { top, for: node }),
  });
  const names = namesOf(graph);
  const links = Array.from(found.probability, (probability, i) => ({
    source: names[found.source[i]],
    target: names[found.target[i]],
    probability,
  }));
  if (load !== undefined && flags.auc)
    session.note('There is no AUC, as a saved fit has seen the edges that would be hidden.');
  const scored =
    flags.auc && load === undefined
      ? await linkPredictionAuc(graph, { ...session.run, method, mask, fit: fitOf }).catch((error) => {
          if (error.code !== 'INVALID_GRAPH') throw error;
          return void session.warn([error.message]);
        })
      : undefined;
  const { auc, maskedEdges = 0, nonEdges } = scored ?? {};
  await writeAll(session, [
    [output, (path) => writeRecords(path, ['source', 'target', 'probability'], links, session.run.signal)],
  ]);
  if (output !== undefined && recordFormatOf(output) === 'csv') {
    // `writeRecords` puts apostrophes only before ids that are strings, so numbers need no note.
    const ids = links
      .flatMap(({ source, target }) => [source, target])
      .filter((id) => typeof id === 'string');
    noteApostrophes(session, output, ids, 'give --output a .json file');
  }
  const rows = links
    .slice(0, output === undefined ? undefined : PREVIEW_ROWS)
    .map(({ source, target, probability }) => [clipped(source), clipped(target), figure(probability)]);
  const [k, files] = [new Set(fit.labels).size, { links: output }];
  await session.answer(
    {
      network: networkFacts(graph),
      k,
      model: fit.model,
      ...(scored && { auc, maskedEdges, nonEdges }),
      links,
      files,
    },
    [
      facts({
        Network: networkLine(graph),
        Communities: figure(k),
        AUC:
          auc !== undefined &&
          `${fixed(auc, 3)} on ${counted(maskedEdges, 'hidden edge')}; 0.5 is chance, and 1 is perfect`,
      }),
      rows.length > 0 && output !== '-' ? table([['Source', 'Target', 'Probability'], ...rows], 2) : [],
      writtenLines(files),
    ],
  );
}
