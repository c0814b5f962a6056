import { expect, test } from 'vitest';
import { nmi, sampleSbm, selectK, spectralClustering } from '../../lib/index.js';
import { planted } from '../reference/model-checks.js';
import { publicNetwork, withoutData } from '../shared-data.js';

test.skipIf(withoutData)('SCP with the random-walk scaling has the published NMI on the blogs', async () => {
  const graph = publicNetwork('polblogs');
  const { labels } = await spectralClustering(graph, { k: 2, scaling: 'random-walk' });
  expect(nmi(labels, graph.attribute('truth'))).toBeCloseTo(0.653, 2);
});

test('the random-walk scaling gives eigenvectors of D⁻¹A', async () => {
  const { graph } = await sampleSbm({ sizes: [30, 40], connectivity: planted(2, 0.4, 0.1) });
  const options = { k: 2, method: 'laplacian', scaling: 'random-walk', tolerance: 1e-10 } as const;
  const { embedding, eigenvalues } = await spectralClustering(graph, options);
  const sums = new Float64Array(graph.nodeCount);
  const { source, target } = graph.edges();
  source.forEach((i, edge) => {
    sums[i] += embedding[target[edge]];
    sums[target[edge]] += embedding[i];
  });
  for (const [i, sum] of sums.entries())
    expect(sum / graph.degrees[i]).toBeCloseTo(eigenvalues[1] * embedding[i], 8);
  await expect(spectralClustering(graph, { ...options, method: 'score' })).rejects.toThrow(
    /Expected scaling/,
  );
});

test('a saturated model is no candidate of CL-BIC', async () => {
  const { graph } = await sampleSbm({ sizes: [6, 6], connectivity: planted(2, 0.8, 0.1) });
  expect(await selectK(graph, { criterion: 'clbic', model: 'sbm', candidates: [1, 2, 11] })).toMatchObject({
    k: 2,
    table: [{ k: 1 }, { k: 2 }, { k: 11, score: null, error: expect.stringContaining('saturated') }],
  });
  expect((await selectK(graph, { criterion: 'clbic' })).table.at(-1).k).toBe(6);
});
