// Measures the coverage of intervals, and the size and power of tests, and prints the table of docs/papers/model-checks.md.
// Usage: node bench/levels.mjs [draws] [pattern]      The pattern picks rows by their names.
import { covariateStudies } from './levels/covariates.mjs';
import { checkStudies } from './levels/model-checks.mjs';
import { mean, repeat } from './reproduce/study.mjs';

const [draws = '200', pattern = ''] = process.argv.slice(2);
if (!/^[1-9]\d*$/.test(draws)) {
  console.error('Usage: node bench/levels.mjs [draws, at least 1] [pattern]');
  process.exit(2);
}

console.log('| call | graphs | share of draws |\n| --- | --- | --- |');
for (const { call, graphs, draw } of [...covariateStudies, ...checkStudies]) {
  if (!`${call} ${graphs}`.includes(pattern)) continue;
  const shares = Object.entries(await repeat(Number(draws), draw)).map(
    ([measure, hits]) => `${measure} ${(100 * mean(hits)).toFixed(0)}%`,
  );
  console.log(`| \`${call}\` | ${graphs} | ${shares.join(', ')} |`);
}
