import { createHash } from 'node:crypto';
import { BlockfitError, invalid, show } from '../errors.js';
import { checkExecutor, type Job, STUDY_JOB_VERSION } from '../groups/executor.js';
import { checkPath } from '../io/read/options.js';
import { checkOptions, DEFAULT_SEED, type RunOptions, throwIfAborted } from '../run-options.js';
import { integer, knownOptions } from '../validate.js';
import { grouped, summaryOf } from './averages.js';
import { Checkpoint, type FinishedRun, hasOutcomes, type Identity, type Outcomes } from './checkpoint.js';
import { checkedMethods, checkedSample } from './description.js';
import { mentions, settingsOf, settingText, withGridOptions } from './grid.js';
import { MAX_RUNS, runAll } from './lanes.js';
import { canonical, isRecord, mapValues } from './plain.js';
import { startRun } from './run.js';
import { addSingles, countScores, scoresOf } from './scores.js';
import { derivedSeed } from './seeds.js';
import type {
  Grid,
  Setting,
  SettingOf,
  SimulationSample,
  Study,
  StudyOptions,
  StudyRow,
  Truth,
} from './types.js';

type Plan = Pick<StudyOptions, 'sample' | 'methods' | 'score'>;

const isFunction = (value: unknown): boolean => typeof value === 'function';

/** A method's failure is an outcome. A sampler's stops the study, as the setting itself is wrong. */
async function outcomesOf(
  { sample, methods, score }: Plan,
  setting: Setting,
  run: RunOptions,
): Promise<Outcomes> {
  const { call, ...context } = await startRun(sample, setting, run).catch((error: unknown) => {
    if (!(error instanceof BlockfitError) || Object.keys(setting).length === 0) throw error;
    throw new BlockfitError(error.code, `Cannot sample with ${settingText(setting)}: ${error.message}`, {
      cause: error,
    });
  });
  const outcomes: [string, Outcomes[string]][] = [];
  for (const [key, method] of Object.entries(methods)) {
    const start = performance.now();
    const elapsed = (): number => Math.round(1000 * (performance.now() - start)) / 1e6;
    try {
      const result = await call(key, method);
      const seconds = elapsed();
      const scores = addSingles(scoresOf(result, context.truth), countScores(result, context.truth), false);
      if (score) addSingles(scores, await score(result as never, context));
      outcomes.push([key, { seconds, scores }]);
    } catch (error) {
      const message = (error as Error)?.message;
      const code = error instanceof BlockfitError && { errorCode: error.code };
      const text = typeof message === 'string' && message ? message : show(error);
      outcomes.push([key, { seconds: elapsed(), scores: {}, error: text, ...code }]);
    }
    // What an abort did to a method must not be kept as its outcome.
    throwIfAborted(run.signal);
  }
  return Object.fromEntries(outcomes);
}

/** The worker's side. Nothing in the job is trusted. */
export function runStudyJob(job: Job, run: RunOptions): Promise<Outcomes> {
  knownOptions(job, ['version', 'kind', 'seed', 'setting', 'sample', 'methods'], 'the job');
  const { setting, sample, methods } = job as Job & Plan & { setting: unknown };
  if (!isRecord(setting)) throw invalid('setting', 'an object', setting);
  const plan = {
    sample: checkedSample(sample as SimulationSample),
    methods: checkedMethods('methods', methods),
  };
  return outcomesOf(plan, setting, run);
}

async function checkedPlan(
  { sample, methods, score, executor }: StudyOptions,
  names: string[],
): Promise<Plan> {
  const plan = { methods: checkedMethods('methods', methods, true), score };
  const hasFunctions = [sample, score, ...Object.values(methods)].some(isFunction);
  if (executor && hasFunctions) {
    const message =
      'A function cannot be sent to workers; describe the sampler and every method, and leave out score';
    throw new BlockfitError('INVALID_ARGUMENT', message);
  }
  if (typeof sample === 'function') return { ...plan, sample };
  const described = await withGridOptions(checkedSample(sample), names);
  const unused = names.find((name) => !hasFunctions && !mentions([described, plan.methods], name));
  if (unused !== undefined) {
    const message = `Nothing uses ${show(unused)} of the grid: ${described.name} has no such option, and no option is ${show(`$${unused}`)}`;
    throw new BlockfitError('INVALID_ARGUMENT', message);
  }
  return { ...plan, sample: described };
}

/** A function is known by its text, however it is indented. */
function identityOf({ sample, methods, score }: Plan, names: string[], seed: number): Identity {
  const known = (part: unknown): unknown =>
    isFunction(part)
      ? { sourceHash: createHash('sha256').update(String(part).replace(/\s+/g, ' ')).digest('hex') }
      : part;
  return {
    seed,
    grid: names.toSorted(),
    sample: known(sample),
    methods: mapValues(methods, known),
    score: known(score),
  };
}

function failureWarnings(rows: readonly StudyRow[], runCount: number): string[] {
  const failed = grouped(
    rows.filter((row) => row.error !== undefined),
    (row) => row.method,
  );
  return Array.from(failed, ([method, own]) => {
    const where = settingText(own[0].setting);
    return `${show(method)} failed in ${own.length} of ${runCount} runs, which its means leave out. The first error${where && `, with ${where},`} was: ${own[0].error}`;
  });
}

/** Runs every method on `runs` graphs for each setting of a grid. But for their times, the rows depend only on the seed. */
export function runStudy<Given extends Grid | readonly Grid[] = Grid, Drawn extends Truth = Truth>(
  options: { grid?: Given } & Omit<StudyOptions<SettingOf<Given>, Drawn>, 'grid'>,
): Promise<Study<SettingOf<Given>>>;
export async function runStudy(given: StudyOptions): Promise<Study> {
  checkOptions(given, ['grid', 'sample', 'methods', 'score', 'runs', 'checkpoint', 'executor', 'onRun']);
  const { seed = DEFAULT_SEED, checkpoint: path, threads, signal, executor, onProgress, onRun } = given;
  const byText = settingsOf(given.grid);
  const [texts, settings] = [[...byText.keys()], [...byText.values()]];
  const names = Object.keys(settings[0]);
  const runs = integer('runs', given.runs, 1, Math.floor(MAX_RUNS / settings.length));
  for (const key of ['score', 'onRun'] as const)
    if (given[key] !== undefined && !isFunction(given[key])) throw invalid(key, 'a function', given[key]);
  if (path === '-') throw invalid('checkpoint', 'a file', path);
  if (path !== undefined) checkPath('checkpoint', path);
  checkExecutor(executor);
  const plan = await checkedPlan(given, names);
  throwIfAborted(signal);

  // Slots go through all settings before the next run. So a bad setting fails at once, the pace so far is a fair
  // guide to the time left, and a study that is cut short is balanced.
  const total = runs * settings.length;
  const finished = new Array<StudyRow[] | undefined>(total);
  const placeOf = (slot: number): Omit<FinishedRun, 'outcomes'> => ({
    setting: settings[slot % settings.length],
    run: Math.floor(slot / settings.length),
  });
  const keep = (slot: number, outcomes: Outcomes): void => {
    const rows = Object.keys(plan.methods).map((method) => ({
      ...placeOf(slot),
      method,
      ...outcomes[method],
    }));
    finished[slot] = rows;
    onRun?.([...rows]);
  };
  const positions = new Map(texts.map((text, position) => [text, position]));
  const restore = ({ setting, run, outcomes }: FinishedRun): void => {
    const slot = run * settings.length + (positions.get(canonical(setting)) ?? NaN);
    if (slot >= 0 && slot < total && !finished[slot]) keep(slot, outcomes);
  };
  const checkpoint =
    path === undefined ? undefined : await Checkpoint.open(path, identityOf(plan, names, seed), restore);

  const pending = Uint32Array.from(finished.keys()).filter((slot) => !finished[slot]);
  const start = performance.now();
  let made = 0;
  const accept = (index: number, outcomes: unknown): void => {
    if (!hasOutcomes(outcomes, plan.methods))
      throw invalid("a worker's answer", 'an outcome for each method', outcomes, 'INTERNAL');
    checkpoint?.add({ ...placeOf(pending[index]), outcomes });
    keep(pending[index], outcomes);
    const left = pending.length - ++made;
    const secondsLeft = ((performance.now() - start) / 1000 / made) * left;
    onProgress?.({ stage: 'runs', done: total - left, total, secondsLeft });
  };
  const seedAt = (index: number): number => {
    const { run } = placeOf(pending[index]);
    // Without a grid, the seeds are those of `replicate`.
    return derivedSeed(seed, names.length === 0 ? run : `${texts[pending[index] % settings.length]}/${run}`);
  };
  const settingAt = (index: number): Setting => placeOf(pending[index]).setting;
  const { sample, methods } = plan;
  await runAll(
    {
      count: pending.length,
      seedAt,
      here: (index, run) => outcomesOf(plan, settingAt(index), run),
      jobAt: (index) => ({
        version: STUDY_JOB_VERSION,
        kind: 'study',
        setting: settingAt(index),
        sample,
        methods,
      }),
      accept,
    },
    { threads, signal, executor },
  ).finally(() => checkpoint?.close());

  const bySetting = settings.map((_, position) =>
    Array.from({ length: runs }, (_, run) => finished[run * settings.length + position] ?? []).flat(),
  );
  const rows = bySetting.flat();
  return {
    rows,
    summary: bySetting.flatMap((own, position) => summaryOf(settings[position], own)),
    warnings: [...(checkpoint?.warnings ?? []), ...failureWarnings(rows, total)],
  };
}
