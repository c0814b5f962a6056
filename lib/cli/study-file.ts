// A study as the command line gets it: a JSON file, and flags that override it.
import { readFile } from 'node:fs/promises';
import { text } from 'node:stream/consumers';
import { BlockfitError } from '../errors.js';
import { fileError, fileName } from '../io/write/sink.js';
import { checkedMethods } from '../replicate/description.js';
import { isRecord } from '../replicate/plain.js';
import type { Grid, Simulation, StudyOptions } from '../replicate/types.js';
import { atMostOneOf } from '../sample/blocks.js';
import { knownOptions } from '../validate.js';

export interface StudyFlags {
  grid?: Grid;
  runs?: number;
  seed?: number;
}

const DEFAULT_RUNS = 100;

async function readJson(file: string): Promise<unknown> {
  const name = file === '-' ? 'standard input' : fileName(file);
  const content = await (file === '-' ? text(process.stdin) : readFile(file, 'utf8')).catch((error) =>
    Promise.reject(fileError('read', name, error)),
  );
  try {
    return JSON.parse(content.replace(/^\ufeff/, ''));
  } catch (error) {
    throw new BlockfitError(
      'PARSE_ERROR',
      `Expected a study in JSON in ${name}: ${(error as Error).message}`,
    );
  }
}

/** `isSimulation` marks what `replicate` takes: `calls` without a grid. */
export async function readStudy(
  file: string,
  flags: StudyFlags,
): Promise<{ study: StudyOptions; isSimulation: boolean }> {
  const content = (await readJson(file)) as StudyOptions & Partial<Simulation>;
  knownOptions(content, ['grid', 'sample', 'methods', 'calls', 'runs', 'seed'], 'the study');
  atMostOneOf(content, ['methods', 'calls']);
  const { sample, calls, grid: own } = content;
  const extended = (grid: unknown = {}): unknown => (isRecord(grid) ? { ...grid, ...flags.grid } : grid);
  const study = {
    grid: (Array.isArray(own) ? own.map(extended) : extended(own)) as Grid,
    sample,
    methods: calls === undefined ? content.methods : checkedMethods('calls', calls),
    runs: flags.runs ?? content.runs ?? DEFAULT_RUNS,
    seed: flags.seed ?? content.seed,
  };
  return { study, isSimulation: calls !== undefined && (own ?? flags.grid) === undefined };
}
