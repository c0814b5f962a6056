// How often the 95% interval of a covariate's coefficient covers it, and how often K is right.
import {
  covariate,
  fitCovariates,
  goodnessOfFit,
  sampleCovariates,
  selectCovariates,
} from '../../dist/index.js';
import { randomDraws } from '../reproduce/huang-settings.mjs';

/** @typedef {{ call: string, graphs: string, draw: (seed: number) => Promise<Record<string, number | boolean>> }} Study */

const GAMMA = 0.5;

/** Each gives a covariate for nodes in the given blocks.
 * @type {Record<string, (blocks: number[], random: object) => object>} */
const KINDS = {
  sum: (blocks, { normal }) => covariate.sum(blocks.map(() => normal(1))),
  same: (blocks, { uniform }) =>
    covariate.same(blocks.map((block) => (uniform() < 0.65 ? block : 1 - block))),
};

/** `spread` is the standard deviation of the log of each node's activity, which the fit is not told.
 * @type {(setting: { kind: string, sizes: number[], spread?: number }, seed: number) => Promise<object>} */
async function sample({ kind, spread, ...model }, seed) {
  const random = randomDraws(seed);
  const blocks = model.sizes.flatMap((size, block) => Array(size).fill(block));
  const covariates = { x: KINDS[kind](blocks, random) };
  const hidden = spread && { activity: covariate.sum(blocks.map(() => random.normal(spread))) };
  const { graph } = await sampleCovariates({
    outInRatio: 0.2,
    ...model,
    covariates: { ...covariates, ...hidden },
    coefficients: { x: GAMMA, ...(hidden && { activity: 1 }) },
    seed,
  });
  return { graph, covariates };
}

/** @type {(graphs: string, setting: object) => Study} */
const coverage = (graphs, setting) => ({
  call: 'fitCovariates',
  graphs,
  async draw(seed) {
    const { graph, covariates } = await sample(setting, seed);
    const covers = async (options) => {
      const { interval } = (await fitCovariates(graph, covariates, { k: 2, ...options })).coefficients[0];
      return interval[0] <= GAMMA && GAMMA <= interval[1];
    };
    return { covers: await covers({}), "with `'plem'`": await covers({ method: 'plem' }) };
  },
});

/** A quarter of the nodes are in a group, and are e times as active. @type {(graphs: string, setting: object) => Study} */
const withHubs = (graphs, setting) => ({
  call: 'fitCovariates',
  graphs: `\`'dcsbm'\`, activity follows \`same\`, ${graphs}`,
  async draw(seed) {
    const { uniform, normal } = randomDraws(seed);
    const group = Array.from({ length: 600 }, () => Number(uniform() < 0.25));
    const x = covariate.same(group);
    const covariates = { x, activity: covariate.sum(group.map((own) => own + normal(0.7))) };
    const model = { nodeCount: 600, k: 2, outInRatio: 0.2, coefficients: { x: GAMMA, activity: 1 } };
    const { graph } = await sampleCovariates({ ...model, ...setting, covariates, seed });
    const [corrected, plain] = await Promise.all(
      ['dcsbm', 'pcabm'].map((own) => fitCovariates(graph, { x }, { k: 2, model: own })),
    );
    const covers = ({ coefficients: [{ interval }] }) => interval[0] <= GAMMA && GAMMA <= interval[1];
    return {
      covers: covers(corrected),
      without: covers(plain),
      'its test rejects': (await goodnessOfFit(graph, corrected)).pValue < 0.05,
    };
  },
});

/** @type {Study} */
const selection = {
  call: 'selectCovariates',
  graphs: '3 effects of 0.3 among 40, uneven degrees, mean degree 12',
  async draw(seed) {
    const { uniform, normal } = randomDraws(seed);
    const values = (next) => Array.from({ length: 600 }, next);
    const builders = [
      () => covariate.same(values(() => Math.floor(3 * uniform()))),
      () => covariate.absDiff(values(() => normal(1))),
      () => covariate.sum(values(() => normal(1))),
    ];
    const all = Array.from({ length: 40 }, (_, a) => builders[a % 3]());
    const { graph } = await sampleCovariates({
      ...{ nodeCount: 600, k: 2, meanDegree: 12, outInRatio: 0.2, weighted: false, seed },
      covariates: { ...all.slice(0, 3), activity: builders[2]() },
      coefficients: { 0: 0.3, 1: -0.3, 2: 0.3, activity: 0.5 },
    });
    const { selected } = await selectCovariates(graph, { ...all }, { k: 2 });
    const idle = selected.filter((name) => name >= 3).length;
    return { 'finds all': selected.length - idle === 3, 'one idle': idle === 1, more: idle > 1 };
  },
};

const UNEQUAL = { kind: 'sum', sizes: [200, 800] };
const AGREEING = { kind: 'same', sizes: [500, 500] };

/** @type {Study[]} */
export const covariateStudies = [
  coverage('blocks of 20% and 80%, `sum`, mean degree 10', { ...UNEQUAL, meanDegree: 10 }),
  coverage('blocks of 20% and 80%, `sum`, mean degree 60', { ...UNEQUAL, meanDegree: 60 }),
  coverage('`same` agrees 65% with the blocks, mean degree 10', { ...AGREEING, meanDegree: 10 }),
  coverage('`same` agrees 65% with the blocks, mean degree 60', { ...AGREEING, meanDegree: 60 }),
  coverage('`same` agrees 65% with faint blocks, mean degree 10', {
    ...AGREEING,
    meanDegree: 10,
    outInRatio: 0.4,
  }),
  coverage('uneven degrees, `sum`, mean degree 20', {
    ...AGREEING,
    kind: 'sum',
    meanDegree: 20,
    spread: 0.6,
  }),
  coverage('binary, density 0.1, `sum`', { kind: 'sum', sizes: [250, 250], meanDegree: 55, weighted: false }),
  withHubs('mean degree 20', { meanDegree: 20 }),
  withHubs('binary, mean degree 6', { meanDegree: 6, weighted: false }),
  withHubs('directed, binary', { meanDegree: 10, weighted: false, directed: true }),
  selection,
  {
    call: 'fitCovariates',
    graphs: '1 to 4 blocks of 250, `sum`, mean degree 20',
    async draw(seed) {
      const sizes = Array(1 + (seed % 4)).fill(250);
      const { graph, covariates } = await sample({ kind: 'sum', sizes, meanDegree: 20 }, seed);
      return { 'K is right': (await fitCovariates(graph, covariates)).k === sizes.length };
    },
  },
];
