import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { inChild } from './child.js';
import { compile, hasCompiler } from './compiled.js';

test.runIf(process.platform === 'linux' && hasCompiler)(
  'a large K needs no large default stack',
  async () => {
    const folder = mkdtempSync(join(tmpdir(), 'blockfit-test-'));
    onTestFinished(() => rmSync(folder, { recursive: true }));
    const library = join(folder, 'small-stacks.so');
    await compile(['-shared', '-fPIC', 'test/native/small_stacks.cpp', '-o', library]);
    const body = `
    const { graph, labels } = await sampleSbm({ nodeCount: 2000, k: 100, meanDegree: 15, outInRatio: 0.001 });
    return blockfit.nmi(labels, (await blockfit.spectralClustering(graph, { k: 100 })).labels);`;
    expect(await inChild(body, { LD_PRELOAD: library })).toBeGreaterThan(0.9);
  },
);
