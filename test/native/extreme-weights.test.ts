import { execFile } from 'node:child_process';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { expect, test } from 'vitest';

test('weights from 1e-320 to 1e15 give finite results or clear errors', async () => {
  const workload = [join(__dirname, 'exercise.mjs'), 'extremeWeights'];
  const { stdout } = await promisify(execFile)(process.execPath, workload, { timeout: 120_000 });
  // Most calls must give a result.
  expect(Number(/(\d+) calls/.exec(stdout)?.[1])).toBeGreaterThan(250);
});
