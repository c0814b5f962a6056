import { extname } from 'node:path';
import { counted } from '../../graph/builders.js';
import { Graph } from '../../graph/graph.js';
import * as blockfit from '../../index.js';
import { writeEdgeList } from '../../io/write/edges.js';
import { covariateFiles, readCovariates } from '../covariates.js';
import { checkDestinations, checkLabelPath } from '../destinations.js';
import { readSideTable } from '../label-source.js';
import { facts } from '../layout.js';
import { misuse, refuseFlags } from '../messages.js';
import { networkFacts, networkLine, optionsFrom } from '../network.js';
import { writeAll, writtenLines } from '../outputs.js';
import type { Session } from '../session.js';

interface SampleFlags {
  model: string;
  output: string;
  labels?: string;
  sizes?: number[];
  columnSizes?: number[];
  connectivity?: number[][];
  nodes?: string;
  covariate?: string[];
  coefficients?: number[];
  weighted?: boolean;
}

interface Drawn {
  graph: Graph;
  labels: Int32Array;
  groups?: Int32Array;
  shares?: blockfit.SparseRows;
}

interface Sampler {
  /** Flags that are options of the call as they are, and others that it understands. */
  passed: string[];
  own?: string[];
  draw(options: never, flags: SampleFlags, session: Session): Promise<Drawn>;
}

function drawBipartite(
  run: blockfit.RunOptions,
  { sizes, columnSizes, connectivity }: SampleFlags,
): Promise<Drawn> {
  if (!sizes || !columnSizes || !connectivity)
    throw misuse('--model bipartite needs --sizes, --column-sizes and --connectivity');
  return blockfit.sampleBipartite({ ...run, rows: { sizes }, columns: { sizes: columnSizes }, connectivity });
}

async function drawCovariates(options: object, flags: SampleFlags, session: Session): Promise<Drawn> {
  const { nodes, covariate = [], coefficients, weighted = false } = flags;
  if (nodes === undefined || coefficients?.length !== covariate.length)
    throw misuse('--model covariates needs --nodes, --covariate, and a number for each in --coefficients');
  if (covariate.some((text) => /^pairs:/i.test(text)))
    throw misuse('Sampling takes pairs only as matrix:FILE');
  const [{ cells: ids }, ...columns] = (await readSideTable(session, nodes, true)).columns;
  const table = columns.reduce(
    (graph, { name, values }) => graph.withAttribute(name, values()),
    Graph.fromEdges({ source: [], target: [] }, { ids, nodeCount: ids.length }),
  );
  const { graph, labels } = await blockfit.sampleCovariates({
    ...options,
    nodeCount: ids.length,
    weighted,
    covariates: await readCovariates(session, table, covariate),
    coefficients: Object.fromEntries(covariate.map((name, i) => [name, coefficients[i]])),
  });
  return {
    graph: Graph.fromEdges(graph.edges(), { ids, nodeCount: ids.length, weighted, directed: graph.directed }),
    labels,
  };
}

const EDGES = ['connectivity', 'meanDegree', 'outInRatio', 'weights'];
const BLOCKS = ['k', 'proportions', 'sizes', ...EDGES];
const DEGREES = ['nodeCount', 'degreeRatio', 'degreeExponent'];

const SAMPLERS: Record<string, Sampler> = {
  sbm: { passed: ['nodeCount', ...BLOCKS, 'directed'], draw: blockfit.sampleSbm },
  dcsbm: { passed: [...BLOCKS, ...DEGREES, 'directed', 'weighted'], draw: blockfit.sampleDcsbm },
  lfr: {
    passed: [
      'nodeCount',
      'mixing',
      'overlap',
      'minDegree',
      'maxDegree',
      'degreeExponent',
      'minSize',
      'maxSize',
      'sizeExponent',
    ],
    draw: blockfit.sampleLfr,
  },
  bipartite: { passed: [], own: ['sizes', 'columnSizes', 'connectivity'], draw: drawBipartite },
  grouped: {
    passed: [...DEGREES, 'groups', 'communities', 'within', 'between'],
    draw: blockfit.sampleGrouped,
  },
  mixed: { passed: ['nodeCount', 'k', 'alpha', 'directed', ...EDGES], draw: blockfit.sampleMixedMembership },
  correlated: {
    passed: [...BLOCKS, ...DEGREES, 'correlation', 'within', 'between'],
    draw: blockfit.sampleCorrelated,
  },
  covariates: {
    passed: [...BLOCKS, 'directed'],
    own: ['nodes', 'covariate', 'coefficients', 'weighted'],
    draw: drawCovariates,
  },
};

const flagsOf = ({ passed, own = [] }: Sampler): string[] => [...passed, ...own];

export async function run(session: Session, flags: SampleFlags): Promise<void> {
  const { model, output, labels: labelPath } = flags;
  const sampler = SAMPLERS[model];
  const foreign = Object.values(SAMPLERS)
    .flatMap(flagsOf)
    .filter((name) => !flagsOf(sampler).includes(name));
  refuseFlags(flags, foreign, `does not apply to --model ${model}`);
  const extension = extname(output).toLowerCase();
  if (!['', '.csv', '.tsv', '.txt', '.gexf'].includes(extension))
    throw misuse(`Cannot write a network as ${extension}; give --output a .csv, .tsv, .txt or .gexf file`);
  if (labelPath !== undefined) checkLabelPath('--labels', labelPath);
  await checkDestinations(session, { '--output': output, '--labels': labelPath }, [
    flags.nodes,
    ...covariateFiles(flags.covariate),
  ]);

  session.begin('sampling');
  const options = { ...optionsFrom<object>(flags, sampler.passed), ...session.run } as never;
  const { graph, labels, groups, shares } = await sampler.draw(options, flags, session);
  const isolated = graph.degrees.filter((degree) => degree === 0).length;
  if (isolated > 0 && extension !== '.gexf')
    session.note(
      `The edge list lacks ${counted(isolated, 'node')} without edges; the file of --labels has them.`,
    );

  const k = new Set(shares?.indices ?? labels).size;
  const truth = { labels, groups, ...(shares && { k, shares }) };
  const { signal } = session.run;
  const putLabels = (path: string): Promise<void> => blockfit.writeLabels(path, graph, truth, { signal });
  const putNetwork = (path: string): Promise<void> =>
    extension === '.gexf' ? putLabels(path) : writeEdgeList(path, graph, { signal });
  await writeAll(session, [
    [labelPath, putLabels],
    [output, putNetwork],
  ]);
  if (session.isStdoutTaken) return;
  const files = { network: output, labels: labelPath };
  await session.answer({ network: networkFacts(graph), model, k, files }, [
    facts({ Network: networkLine(graph), Communities: String(k) }),
    writtenLines(files),
  ]);
}
