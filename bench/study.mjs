// What a study adds to its calls on small graphs: `node bench/study.mjs [runs]`.
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fit, runStudy, runtimeInfo, sampleSbm } from '../dist/index.js';

const runs = Number(process.argv[2] ?? 1000);
const ROUNDS = 5;
const MODEL = { nodeCount: 300, k: 3, outInRatio: 0.1 };
const DEGREES = [6, 12];
const SUITES = {
  'the default fit': [{}],
  'PPL with K given': [{ k: 3, model: 'sbm', method: 'ppl' }],
};
const cores = runtimeInfo().threads;
const folder = mkdtempSync(join(tmpdir(), 'blockfit-study-'));
let studies = 0;

/** The same calls in a bare loop on each core, with nothing scored or kept.
 * @type {(fits: object[]) => Promise<unknown>} */
function byHand(fits) {
  let next = 0;
  const lane = async () => {
    while (next < runs * DEGREES.length) {
      const run = { seed: next++, threads: 1 };
      const { graph } = await sampleSbm({ ...MODEL, meanDegree: DEGREES[run.seed % DEGREES.length], ...run });
      for (const options of fits) await fit(graph, { ...options, ...run });
    }
  };
  return Promise.all(Array.from({ length: cores }, lane));
}

/** @type {(fits: object[], options?: object) => Promise<unknown>} */
const asStudy = (fits, options) =>
  runStudy({
    grid: { meanDegree: DEGREES },
    sample: { name: 'sampleSbm', options: MODEL },
    methods: Object.fromEntries(fits.map((own, i) => [`fit${i}`, { name: 'fit', options: own }])),
    runs,
    checkpoint: join(folder, `${studies++}.jsonl`),
    ...options,
  });

/** @type {(work: () => Promise<unknown>) => Promise<{ seconds: number, busy: number }>} */
async function timed(work) {
  const [start, before] = [performance.now(), process.cpuUsage()];
  await work();
  const seconds = (performance.now() - start) / 1000;
  const { user, system } = process.cpuUsage(before);
  return { seconds, busy: (user + system) / 1e6 / seconds };
}

/** @type {(values: number[]) => number} */
const median = (values) => values.toSorted((a, b) => a - b)[values.length >> 1];

try {
  // First, as the process never gives all its memory back.
  const count = 10 * runs;
  const sizes = [];
  const onProgress = ({ done }) =>
    done % runs === 0 && sizes.push(Math.round(process.memoryUsage.rss() / 2 ** 20));
  await asStudy(SUITES['PPL with K given'], { runs: count / DEGREES.length, onProgress });
  console.log(`Resident MB after every ${runs} of ${count} graphs: ${sizes.join(', ')}`);

  for (const [name, fits] of Object.entries(SUITES)) {
    const rounds = [];
    // In turns, so that a slow minute hits both.
    for (let round = 0; round < ROUNDS; round++)
      rounds.push({ bare: await timed(() => byHand(fits)), study: await timed(() => asStudy(fits)) });
    const of = (measure, digits = 2) => median(rounds.map(measure)).toFixed(digits);
    console.log(
      `${name}: ${of(({ bare }) => bare.seconds)} s by hand, ${of(({ study }) => study.seconds)} s as a study with a checkpoint, ` +
        `which adds ${of(({ bare, study }) => 100 * (study.seconds / bare.seconds - 1), 1)}% and keeps ${of(({ study }) => study.busy)} of ${cores} cores busy; ` +
        `in CPU time it adds ${of(({ bare, study }) => 100 * ((study.busy * study.seconds) / (bare.busy * bare.seconds) - 1), 1)}%`,
    );
  }
} finally {
  rmSync(folder, { recursive: true });
}
