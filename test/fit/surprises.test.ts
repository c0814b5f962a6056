// Answers that follow the rules, but that a user would not expect without a warning.
import { expect, test } from 'vitest';
import {
  covariate,
  fit,
  fitCovariates,
  Graph,
  modularityClustering,
  sampleSbm,
  updateFit,
} from '../../lib/index.js';

const { graph } = await sampleSbm({ nodeCount: 1000, k: 4, meanDegree: 16, outInRatio: 0.05 });

test('a node without edges takes one of k connected communities', async () => {
  const options = { k: 4, structure: 'communities' };
  const earlier = await fit(graph, options);
  expect(earlier.warnings).toEqual([]);
  const grown = Graph.fromEdges(graph.edges(), { nodeCount: 1001 });
  for (const { warnings } of [await fit(grown, options), await updateFit(grown, earlier)])
    expect(warnings.join()).toMatch(/take 1 of the k = 4 communities, which leaves 3/);
});

test('an update replaces labels that the model does not support', async () => {
  const fine = await updateFit(graph, await modularityClustering(graph, { resolution: 10 }));
  expect(fine.warnings.join()).toContain(`${fine.changes.moved.length} nodes moved`);
  expect((await updateFit(graph, await modularityClustering(graph))).warnings).toEqual([]);
});

test('an update reads the graph in another way than the earlier fit did', async () => {
  const arcs = Graph.fromEdges(graph.edges(), { nodeCount: 1000, directed: true });
  expect((await updateFit(graph, await fit(arcs))).warnings.join()).toContain('was directed');
  const odd = covariate.same(graph.ids.map((id) => id % 2));
  const adjusted = await fitCovariates(graph, { odd }, { k: 4 });
  expect((await updateFit(graph, adjusted)).warnings.join()).toContain('allowed for covariates');
});
