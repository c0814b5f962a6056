// npm's step before publishing: refuses unless every platform has a binary built from these sources.
const { BINARIES, stateOf } = require('./binaries.cjs');

const REASONS = {
  missing: 'is missing',
  stale: 'was not built from these sources',
  local: 'was built by npm pack, for this machine only',
};

const unfit = Object.entries(BINARIES)
  .map(([target, file]) => ({ target, file, reason: REASONS[stateOf(file)] }))
  .filter(({ reason }) => reason);
if (unfit.length > 0) {
  console.error('Cannot publish:');
  for (const { file, reason } of unfit) console.error(`  prebuilds/${file} ${reason}`);
  console.error(`Run: npm run prebuilds -- ${unfit.map(({ target }) => target).join(' ')}`);
  process.exitCode = 1;
}
