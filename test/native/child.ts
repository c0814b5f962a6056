// Runs a script on the built package in a process of its own.
import { execFile } from 'node:child_process';
import { resolve } from 'node:path';
import { promisify } from 'node:util';
import { expect } from 'vitest';

export const PPL = { k: 3, model: 'sbm', method: 'ppl', init: 'scp' };
// Belief propagation without a stopping rule runs until it is aborted.
export const ENDLESS = { k: 3, model: 'sbm', method: 'bp', init: 'random', tolerance: 0, maxIterations: 1e9 };
export const PRELUDE = `
  const blockfit = require(${JSON.stringify(resolve(__dirname, '../../dist'))});
  const { fit, fitMixedMembership, Graph, readGraph, runtimeInfo, sampleSbm } = blockfit;
  const draw = async (nodeCount) => (await sampleSbm({ nodeCount, k: 3, meanDegree: 6, outInRatio: 0.1 })).graph;
  const PPL = ${JSON.stringify(PPL)}, ENDLESS = ${JSON.stringify(ENDLESS)};`;

export async function inChild(body, env = {}, flags = ['--expose-gc']) {
  const script = `${PRELUDE}; (async () => { ${body} })().then((value) => console.log(JSON.stringify(value)))`;
  const { stdout, stderr } = await promisify(execFile)(process.execPath, [...flags, '-e', script], {
    env: { ...process.env, ...env },
    timeout: 120_000,
  });
  expect(stderr).toBe('');
  return JSON.parse(stdout);
}
