// How often the tests of fit reject at the 5% level, and how often the 95% intervals of a fit cover.
import {
  confidenceIntervals,
  fit,
  goodnessOfFit,
  misclassification,
  sampleDcsbm,
  sampleSbm,
} from '../../dist/index.js';
import { mean } from '../reproduce/study.mjs';

/** @import { Study } from './covariates.mjs' */

/** @type {(graphs: string, setting: object) => Study} */
const homogeneity = (graphs, setting) => ({
  call: "goodnessOfFit, 'dcsbm'",
  graphs,
  async draw(seed) {
    const { graph } = await sampleDcsbm({
      nodeCount: 2000,
      outInRatio: 0.1,
      degreeExponent: 2.5,
      ...setting,
      seed,
    });
    const rejects = async (k) => {
      const { labels } = await fit(graph, { k, model: 'dcsbm' });
      return (await goodnessOfFit(graph, labels, { model: 'dcsbm', seed })).pValue < 0.05;
    };
    return { rejects: await rejects(setting.k), 'with a block too few': await rejects(setting.k - 1) };
  },
});

/** @type {(meanDegree: number) => Study} */
const deviation = (meanDegree) => ({
  call: "goodnessOfFit, 'sbm'",
  graphs: `3 blocks, mean degree ${meanDegree}`,
  async draw(seed) {
    const outInRatio = meanDegree > 100 ? 0.5 : 0.1;
    const { graph } = await sampleSbm({ nodeCount: 1000, k: 3, meanDegree, outInRatio, seed });
    const { labels } = await fit(graph, { k: 3, model: 'sbm' });
    const rejects = async (options) =>
      (await goodnessOfFit(graph, labels, { ...options, seed })).pValue < 0.05;
    return { rejects: await rejects({}), 'without the bootstrap': await rejects({ bootstrap: false }) };
  },
});

/** The share of intervals that cover. Fitted blocks come by falling size, as the setting's must.
 * @type {(result: object, proportions: number[], connectivity: number[][]) => number} */
function shareCovering(result, proportions, connectivity) {
  const covers = ({ interval: [low, high] }, truth) => low <= truth && truth <= high;
  return mean([
    ...result.proportions.slice(1).map((entry, a) => covers(entry, proportions[a + 1])),
    ...result.connectivity.flatMap((entries, a) =>
      entries.slice(a).map((entry, gap) => covers(entry, connectivity[a][a + gap])),
    ),
  ]);
}

/** @type {(graphs: string, model: string, setting: object) => Study} */
const intervals = (graphs, model, setting) => ({
  call: 'confidenceIntervals',
  graphs,
  async draw(seed) {
    const sample = model === 'sbm' ? sampleSbm : sampleDcsbm;
    const { graph, labels, connectivity } = await sample({ nodeCount: 1000, ...setting, seed });
    const result = await fit(graph, { k: connectivity.length, model });
    const share = async (source) =>
      shareCovering(
        await confidenceIntervals(graph, source, { model, seed }),
        setting.proportions,
        connectivity,
      );
    return {
      covers: await share(result),
      'from bare labels': await share(result.labels),
      'wrong labels': misclassification(result.labels, labels),
    };
  },
});

const TWO = { proportions: [0.65, 0.35], meanDegree: 5, outInRatio: 0.27 };

/** @type {Study[]} */
export const checkStudies = [
  homogeneity('3 blocks, mean degree 5', { k: 3, meanDegree: 5 }),
  homogeneity('4 blocks, mean degree 10', { k: 4, meanDegree: 10 }),
  deviation(5),
  deviation(20),
  deviation(200),
  intervals('2 blocks, mean degree 5', 'sbm', TWO),
  intervals('3 blocks, mean degree 6', 'sbm', {
    proportions: [0.5, 0.3, 0.2],
    meanDegree: 6,
    outInRatio: 0.15,
  }),
  intervals("2 blocks, mean degree 8, `'dcsbm'`", 'dcsbm', { ...TWO, meanDegree: 8, degreeRatio: 3 }),
];
