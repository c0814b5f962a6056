// Draws what a described sampler stands for.
import type { CovariateSampleOptions } from '../covariates/sample.js';
import { runNative } from '../native/invoke.js';
import { type BlockOptions, type ConnectivityOptions, resolveBlocks } from '../sample/blocks.js';
import { integer, oneOf } from '../validate.js';
import { builtCovariates } from './covariates.js';
import { categories, drawNodeValues } from './nodes.js';
import { derivedSeed } from './seeds.js';
import { SAMPLERS } from './table.js';
import type { SimulationSample, StudyRunOptions, Truth } from './types.js';

/** All are held at once. */
const MAX_GRAPHS = 10_000;

interface Blocks {
  labels: Int32Array;
  k: number;
}

interface Drawn extends Truth {
  labels: Int32Array;
  k?: number;
  connectivity?: number[][];
  degreeParameters?: Float64Array;
}

async function drawBlocks(
  options: BlockOptions & ConnectivityOptions,
  run: StudyRunOptions,
): Promise<Blocks> {
  const impliedK = options.connectivity?.length ?? options.weights?.length;
  const { nodeCount, k, labels, proportions } = resolveBlocks(options, impliedK);
  if (labels) return { labels, k };
  const { values } = await runNative('randomNumbers', { count: nodeCount, isNormal: false }, run);
  return { labels: Int32Array.from(values, categories('proportions', proportions)), k };
}

/** The last blocks may have drawn no node, so the model's own count comes first. */
function blocksOf({ labels, k, connectivity, sides }: Drawn): Blocks {
  const modelK = connectivity && connectivity.length + (sides ? connectivity[0].length : 0);
  return { labels, k: k ?? modelK ?? labels.reduce((a, b) => Math.max(a, b)) + 1 };
}

/** The options with which a sampler keeps to these nodes. */
function keeping({ labels, k }: Blocks, degreeParameters?: Float64Array): object {
  const degrees = degreeParameters && { degreeParameters, degreeRatio: undefined, degreeExponent: undefined };
  return { labels, k, proportions: undefined, sizes: undefined, ...degrees };
}

export async function drawTruth(sample: SimulationSample, run: StudyRunOptions): Promise<Truth> {
  const { name, nodes = {} } = sample;
  const graphCount = integer('sample.graphs', sample.graphs ?? 1, 1, MAX_GRAPHS);
  if (graphCount > 1)
    oneOf('the sampler of several graphs', name, [
      'sampleSbm',
      'sampleDcsbm',
      'sampleCorrelated',
      'sampleCovariates',
    ]);
  const sampler = SAMPLERS[name] as (options: object) => Promise<Drawn>;
  const runOf = (part: string): StudyRunOptions => ({ ...run, seed: derivedSeed(run.seed, part) });
  const columns = new Map<string, Float64Array>();
  const drawColumns = async (blocks: Blocks): Promise<void> => {
    for (const [key, law] of Object.entries(nodes))
      columns.set(key, await drawNodeValues(`sample.nodes.${key}`, law, blocks, runOf(`nodes/${key}`)));
  };

  let { options } = sample;
  let effects: Pick<Truth, 'covariates' | 'coefficients'> | undefined;
  // Here the edges depend on the node values, which depend on the labels.
  if (name === 'sampleCovariates') {
    const blocks = await drawBlocks(options, runOf('labels'));
    await drawColumns(blocks);
    const { covariates, coefficients } = options as CovariateSampleOptions;
    const lookup = (key: string): Float64Array =>
      columns.get(oneOf("a covariate's node value", key, [...columns.keys()])) as Float64Array;
    effects = { covariates: builtCovariates(covariates, lookup), coefficients };
    options = { ...options, ...keeping(blocks), ...effects };
  }
  const truth = await sampler({ ...options, ...run });
  if (!effects && sample.nodes) await drawColumns(blocksOf(truth));
  let { graph } = truth;
  for (const [key, values] of columns) graph = graph.withAttribute(key, values);
  const graphs = [graph];
  while (graphs.length < graphCount) {
    const same = keeping(blocksOf(truth), truth.degreeParameters);
    graphs.push((await sampler({ ...options, ...same, ...runOf(`graphs/${graphs.length}`) })).graph);
  }
  return { ...truth, ...effects, graph, graphs };
}
