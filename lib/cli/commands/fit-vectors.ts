// `fit` with --vectors.

import { BlockfitError, show, showNames } from '../../errors.js';
import { columnsNamed } from '../../fit/feature-names.js';
import { counted } from '../../graph/builders.js';
import type { Graph } from '../../graph/graph.js';
import { isNpy } from '../../io/formats/npy.js';
import { TEXT_KEYS } from '../../io/read/options.js';
import { isNumeric } from '../../io/read/values.js';
import { hasFraction } from '../../io/read/vectors/cells.js';
import { readVectorFile } from '../../io/read/vectors/read-vectors.js';
import type { FileVectors, VectorReadOptions } from '../../io/read/vectors/types.js';
import { runCount } from '../../stability/result.js';
import { integer, oneOf, optional } from '../../validate.js';
import { fitVectors } from '../../vectors/fit-vectors.js';
import { METRICS, type VectorOptions } from '../../vectors/types.js';
import * as communities from '../communities.js';
import { defaultLabelPath } from '../destinations.js';
import { type EstimatorFlags, featureNames, withoutAuto } from '../estimators.js';
import { headOfFile } from '../label-source.js';
import { figure } from '../layout.js';
import { misuse, refuseFlags } from '../messages.js';
import { networkFacts, nodeTableFrom, optionsFrom, TABLE_FLAGS } from '../network.js';
import { checkOutputs, type OutputFlags, writeOutputs, writtenLines } from '../outputs.js';
import { column } from '../parsers.js';
import type { Session } from '../session.js';
import { otherWarnings } from '../stability.js';
import * as summary from '../summary.js';

export interface VectorFlags
  extends EstimatorFlags,
    OutputFlags,
    Pick<VectorOptions, 'metric' | 'neighbors'> {
  vectors?: boolean;
}

export const NEIGHBOUR_FLAGS = ['metric', 'neighbors'];
const IF_VECTORS = 'If each row is a vector to be clustered, give --vectors';
const PASSED_TO_READER = ['columns', 'join', ...TEXT_KEYS];
const PASSED_TO_FIT = [...NEIGHBOUR_FLAGS, 'k', 'minSize', 'maxSize', 'maxChildren', 'runs', 'featureKinds'];
/** Any other flag is refused, so that one that is added to `fit` is never ignored here. */
const UNDERSTOOD = [
  ...['vectors', 'features', 'idAttribute', 'nodes', ...TABLE_FLAGS, ...PASSED_TO_READER, ...PASSED_TO_FIT],
  ...['output', 'outputFormat', 'save', 'report', 'title', 'scripts', 'test', 'nodeLabel', 'level', 'force'],
  ...['seed', 'threads', 'json', 'quiet'],
];

/** An array of NumPy is never read as a network. */
export async function holdsVectors({ vectors }: VectorFlags, file: string): Promise<boolean> {
  return vectors === true || /\.npy(\.gz)?$/i.test(file) || isNpy(await headOfFile(file));
}

/** For a file that was read as a network, and has columns that may as well be coordinates. */
export function suggestVectors(error: unknown): never {
  if (!(error instanceof BlockfitError && /are the nodes.*`columns`/.test(error.message))) throw error;
  throw new BlockfitError(error.code, `${error.message}. ${IF_VECTORS}`, { cause: error.cause });
}

/** Coordinates that were taken for ids are fractions, which hardly come again. */
export function warnOfCoordinates(session: Session, graph: Graph): void {
  if (
    graph.nodeCount > graph.edgeCount &&
    graph.edgeCount > 0 &&
    graph.ids.every((id) => isNumeric(String(id))) &&
    graph.ids.some((id) => hasFraction(String(id)))
  )
    session.warn([`The ids of the nodes are numbers with fractions. ${IF_VECTORS}.`]);
}

function checkFlags(flags: VectorFlags): void {
  const given = withoutAuto(flags);
  const foreign = Object.keys(given).filter((name) => !UNDERSTOOD.includes(name));
  refuseFlags(given, foreign, 'does not apply to vectors');
  if (flags.nodes === undefined) refuseFlags(flags, ['join'], 'needs --nodes');
  if (Array.isArray(flags.k)) throw misuse('-k takes one number for vectors');
  if (flags.level !== undefined) refuseFlags(flags, ['runs'], 'does not go with --level for vectors');
  optional(flags.metric, (value) => oneOf('metric', value, METRICS));
  optional(flags.neighbors, (value) => integer('neighbors', value, 1));
  optional(flags.runs, runCount);
}

/** --id-column is that of the node table if there is one, and then --id-attribute names that of the vectors. */
async function read(session: Session, flags: VectorFlags, file: string): Promise<FileVectors> {
  const { idColumn, ...withoutId } = flags;
  const hasTable = flags.nodes !== undefined;
  if (!hasTable && idColumn !== undefined) refuseFlags(flags, ['idAttribute'], 'repeats --id-column');
  const options: VectorReadOptions = {
    ...optionsFrom<VectorReadOptions>(flags, PASSED_TO_READER),
    ...session.run,
    idColumn:
      optional(flags.idAttribute, (text) => column(text as string)) ?? (hasTable ? undefined : idColumn),
    nodes: nodeTableFrom(hasTable ? flags : withoutId),
  };
  if (file === '-' && process.stdin.isTTY)
    session.note('Reading vectors from the keyboard; end them with Ctrl-D.');
  else session.begin('reading');
  const spare = (known: string[]): string[] =>
    [...featureNames(flags, known), flags.nodeLabel ?? []]
      .flat()
      .flatMap((name) => columnsNamed(name, known));
  return readVectorFile(file, options, spare).catch((error: unknown) => {
    if (!hasTable || !(error instanceof BlockfitError)) throw error;
    const message = error.message.replaceAll('`idColumn`', '`idAttribute`');
    throw new BlockfitError(error.code, message, { cause: error.cause });
  });
}

function checkColumn(name: string, known: string[], flag: string): void {
  if (known.includes(name)) return;
  const advice = known.length > 0 ? `there are ${showNames(known)}` : 'give a table that has it with --nodes';
  throw misuse(`${flag} needs the column ${show(name)}, which is absent; ${advice}`);
}

export async function runVectors(session: Session, given: VectorFlags, file: string): Promise<void> {
  checkFlags(given);
  const output = given.output ?? (await defaultLabelPath(file, given.outputFormat, given.force));
  // A graph of neighbours is no draw from a block model, so a test of that would tell nothing.
  const flags = { ...given, output, test: false };
  await checkOutputs(session, flags, file);
  const vectors = await read(session, flags, file);
  session.note(...vectors.notes);
  const known = Object.keys(vectors.attributes ?? {});
  const features = featureNames(flags, known);
  for (const name of features)
    if (columnsNamed(name, known).length === 0) checkColumn(name, known, '--features');
  if (flags.nodeLabel !== undefined) checkColumn(flags.nodeLabel, known, '--node-label');
  session.begin('fitting');
  const whole = await fitVectors(vectors, {
    ...optionsFrom<VectorOptions>(withoutAuto(flags), PASSED_TO_FIT),
    ...(features.length > 0 && { features }),
    ...session.run,
  });
  const { graph, metric, neighbors, dimension, recall } = whole;
  session.note(...graph.notes.filter((note) => !whole.warnings.includes(note)));
  const result = communities.shownAt(graph, whole, flags.level);
  session.warn(result === whole ? whole.warnings : otherWarnings(whole));
  const { files } = await writeOutputs(session, flags, file, graph, whole, result);
  const portrait = await communities.portraitOf(session, graph, result, flags.nodeLabel);
  const count = graph.nodeCount;
  const line = `${figure(count)} of ${counted(dimension, 'dimension')}, each linked to its ${neighbors} nearest (${metric})`;
  await session.answer(
    {
      vectors: { count, dimension, metric, neighbors, recall, notes: vectors.notes },
      network: networkFacts(graph),
      ...summary.resultFacts(result),
      ...communities.descriptionFacts(session, portrait),
      files,
    },
    [
      summary.vectorOverview(line, result),
      communities.communityTable(portrait, result),
      communities.levelTable(result),
      communities.featureTable(result),
      communities.attributeTable(portrait),
      writtenLines(files),
    ],
  );
}
