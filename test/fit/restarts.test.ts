import { expect, test } from 'vitest';
import { assessStability, fit, fitLayers, nmi, sampleSbm } from '../../lib/index.js';

const draw = () => sampleSbm({ nodeCount: 300, k: 3, meanDegree: 16, outInRatio: 0.05 });

test.each(['ppl', 'pl', 'vem', 'bp', 'greedy'])(
  '%s keeps the best of its start and the restarts',
  async (method) => {
    const { graph } = await draw();
    const options = { k: 3, model: 'sbm', method, init: 'degrees', restarts: 6 };
    const result = await fit(graph, options);
    const scores = result.attempts.map(({ score }) => score);
    expect(result.attempts.map(({ init }) => init)).toEqual(['degrees', ...new Array(6).fill('random')]);
    expect(result.init).toBe(result.attempts[scores.indexOf(Math.max(...scores))].init);
    const alone = await fit(graph, { ...options, threads: 1 });
    expect([alone.labels, alone.attempts]).toEqual([result.labels, result.attempts]);
    expect((await fit(graph, { ...options, restarts: 2 })).attempts).toEqual(result.attempts.slice(0, 3));
  },
);

test('restarts escape from a poor start, and refits repeat them', async () => {
  const { graph, labels } = await draw();
  const options = { k: 3, model: 'sbm', method: 'ppl', init: labels.map((label) => Math.min(label, 1)) };
  expect(nmi((await fit(graph, options)).labels, labels)).toBeLessThan(0.8);
  const result = await fit(graph, { ...options, restarts: 10 });
  expect(nmi(result.labels, labels)).toBeGreaterThan(0.95);
  const { communities } = await assessStability(graph, result, { runs: 2, init: options.init });
  expect(Math.min(...communities)).toBeGreaterThan(0.9);
});

test('restarts are refused where there is no start to vary', async () => {
  const { graph } = await draw();
  await expect(fit(graph, { k: 3, restarts: 2 })).rejects.toThrow(/needs a named method/);
  await expect(fit(graph, { method: 'multilevel', restarts: 2 })).rejects.toThrow(/needs a named method/);
  await expect(fit(graph, { k: 1, method: 'ppl', restarts: 2 })).rejects.toThrow(/when k is 1/);
  await expect(fit(graph, { k: 3, method: 'ppl', restarts: 1.5 })).rejects.toThrow(/restarts/);
  await expect(fitLayers({ one: graph }, { restarts: 2 })).rejects.toThrow(/Unknown key 'restarts'/);
});
