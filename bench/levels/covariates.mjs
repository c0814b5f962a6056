// How often the 95% interval of a covariate's coefficient covers it, and how often K is right.
import { covariate, fitCovariates, sampleCovariates } from '../../dist/index.js';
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
