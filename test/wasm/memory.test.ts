// Life in 4 GB. The children get no gc(), as a user's program has none.
import { expect, test } from 'vitest';
import { inChild } from '../native/child.js';

const HELPERS = `
  const failureOf = async (call) => { try { await call(); } catch ({ name, code }) { return name + ' ' + code; } };
  const empty = (nodeCount) => Graph.fromEdges([], { nodeCount });
  const tick = () => new Promise(setImmediate);`;
const run = (body: string) => inChild(HELPERS + body, {}, []);
const TOO_LARGE = 'BlockfitError TOO_LARGE';

test('what cannot fit is refused with the estimate', async () => {
  const message = await run('return draw(2e8).catch(({ code, message }) => code + message);');
  expect(message).toMatch(/^TOO_LARGE.*needs about 8 GB of memory, but WebAssembly has 4 GB/);
});

test('a full memory gives TOO_LARGE, at once or in a job, and serves again once it is let go', async () => {
  const outcome = await run(`
    const graph = await draw(300000);
    const [before, edges] = [await fit(graph, PPL), graph.edges()];
    const copy = [before.labels.slice(), edges.target.slice()];
    const small = await draw(2000);
    const expected = (await fit(small)).labels.join();
    let kept = [];
    const fill = (nodeCount) => failureOf(() => { for (;;) kept.push(empty(nodeCount)); });
    const failures = [await fill(2e7)];
    // These arrays lie above 2³¹, where a signed address is negative.
    kept.pop();
    await tick();
    const isSameHighUp = (await fit(Graph.fromEdges(small.edges(), { nodeCount: 2000 }))).labels.join() === expected &&
      (await fit(graph, PPL)).labels.join() === copy[0].join();
    failures.push(
      await fill(1e6),
      await failureOf(() => fit(graph)),
      await failureOf(() => blockfit.nmi(new Int32Array(2e7), new Int32Array(2e7))),
      await fill(1e4),
      await failureOf(() => fit(small)),
    );
    kept = [];
    await tick();
    return {
      failures,
      isSameHighUp,
      areArraysIntact: [before.labels, edges.target].every((array, i) => array.join() === copy[i].join()),
      afterwards: [empty(2e7).nodeCount, (await fit(small)).labels.join() === expected],
    };`);
  expect(outcome).toEqual({
    failures: new Array(6).fill(TOO_LARGE),
    isSameHighUp: true,
    areArraysIntact: true,
    afterwards: [2e7, true],
  });
});

test('graphs that are let go are freed, though they add up to more than the memory', async () => {
  const peak = await run(`
    for (let i = 0; i < 10000; i++) { empty(60000); await tick(); }
    return process.resourceUsage().maxRSS * 1024;`);
  expect(peak).toBeLessThan(1e9);
});

test('ten thousand small graphs, and arguments of 5 GB in all, need no turn of the event loop', async () => {
  const peak = await run(`
    const edges = Array.from({ length: 100 }, (_, i) => ['a' + i, 'b' + (i % 7)]);
    for (let i = 0; i < 10000; i++) Graph.fromEdges(edges);
    const graph = empty(10);
    for (let i = 0; i < 130; i++) blockfit.modularity(graph, new Int32Array(1e7).subarray(0, 10));
    return process.resourceUsage().maxRSS * 1024;`);
  expect(peak).toBeLessThan(1e9);
});
