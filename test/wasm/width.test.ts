// Sizes at which 32 bits run out. Each case runs on both backends, which must agree.
import { expect, test } from 'vitest';
import { inChild } from '../native/child.js';

async function onBoth(body: string) {
  const script = `
    const digest = (array) => require('node:crypto').createHash('sha1').update(array).digest('hex');
    const value = await (async () => { ${body} })();
    return [runtimeInfo().backend, value];`;
  const [native, wasm] = await Promise.all(
    ['native', 'wasm'].map(async (name) => {
      const [backend, value] = await inChild(script, { BLOCKFIT_BACKEND: name });
      expect(backend).toBe(name);
      return value;
    }),
  );
  return { native, wasm };
}

test('a million nodes in many communities', async () => {
  const { native, wasm } = await onBoth(`
    const { graph, labels } = await blockfit.sampleLfr({ nodeCount: 1e6 });
    return { edges: digest(graph.edges().target), nmi: blockfit.nmi(labels, (await fit(graph)).labels) };`);
  expect(wasm.edges).toBe(native.edges);
  expect(wasm.nmi).toBeGreaterThan(0.9);
  expect(wasm.nmi).toBeCloseTo(native.nmi, 2);
});

test('a million sparse nodes in the order of their blocks', async () => {
  const { native, wasm } = await onBoth(`
    const { graph, labels } = await sampleSbm({ sizes: [6e5, 3e5, 2e5], meanDegree: 4, outInRatio: 0.02 });
    const found = await blockfit.spectralClustering(graph, { k: 3 });
    return { edges: digest(graph.edges().target), nmi: blockfit.nmi(labels, found.labels) };`);
  expect(wasm.edges).toBe(native.edges);
  expect(wasm.nmi).toBeGreaterThan(0.5);
  expect(wasm.nmi).toBeCloseTo(native.nmi, 2);
});

test('a number of pairs that is a multiple of 2³²', async () => {
  const { native, wasm } = await onBoth(`
    const { graph } = await sampleSbm({ nodeCount: 2 ** 16, k: 4, meanDegree: 8, outInRatio: 0.05 });
    return (await blockfit.linkPredictionAuc(graph, { fit: (masked) => fit(masked, { k: 4 }) })).auc;`);
  expect(wasm).toBeGreaterThan(0.6);
  expect(wasm).toBeCloseTo(native, 2);
});

test('every bit of a seed counts', async () => {
  const { native, wasm } = await onBoth(`
    const graph = await draw(300);
    const rows = [];
    for (const seed of [1, 2 ** 31, 2 ** 32, 2 ** 32 + 1, 2 ** 53 - 1]) {
      const drawn = await sampleSbm({ nodeCount: 300, k: 3, meanDegree: 6, outInRatio: 0.1, seed });
      const started = await fit(graph, { k: 9, method: 'ppl', init: 'random', maxIterations: 1, seed });
      const leiden = await blockfit.modularityClustering(graph, { seed });
      rows.push(...[drawn.graph.edges().target, started.labels, leiden.labels].map(digest));
    }
    return rows;`);
  expect(new Set(wasm).size).toBe(15);
  expect(wasm).toEqual(native);
});

test('a limit above 2³² is no limit', async () => {
  const { native, wasm } = await onBoth(
    'return (await fit(await draw(2000), { ...PPL, maxIterations: 2 ** 32 })).trace.length;',
  );
  expect(wasm).toBeGreaterThan(1);
  expect(wasm).toBe(native);
});
