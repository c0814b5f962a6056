import { readFile } from 'node:fs/promises';
import { text } from 'node:stream/consumers';
import { BlockfitError } from '../../errors.js';
import { recordFormatOf, writeRecords } from '../../io/write/records.js';
import { fileError, fileName } from '../../io/write/sink.js';
import { averagesOf } from '../../replicate/averages.js';
import { replicate } from '../../replicate/replicate.js';
import type { Simulation } from '../../replicate/simulation.js';
import { checkDestinations } from '../destinations.js';
import { facts, figure, secondsSinceStart, table } from '../layout.js';
import { misuse } from '../messages.js';
import { writeAll, writtenLines } from '../outputs.js';
import type { Session } from '../session.js';
import { checkWorkerFlags, executorOf, type WorkerFlags } from '../workers.js';

interface SimulateFlags extends WorkerFlags {
  runs: number;
  output?: string;
}

async function readStudy(file: string): Promise<Simulation> {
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

export async function run(session: Session, flags: SimulateFlags, file: string): Promise<void> {
  const { runs: count, output } = flags;
  checkWorkerFlags(flags);
  if (output !== undefined && !recordFormatOf(output)) throw misuse('Give --output a .csv or .json file');
  await checkDestinations(session, { '--output': output }, [file]);
  const study = await readStudy(file);
  const executor = await executorOf(flags);
  const runs = await replicate(study, { ...session.run, runs: count, executor });
  const records = runs.flatMap((calls, run) =>
    Object.entries(calls).map(([call, values]) => ({ run, call, ...values })),
  );
  const columns = [...new Set(records.flatMap(Object.keys))];
  await writeAll(session, [[output, (path) => writeRecords(path, columns, records, session.run.signal)]]);
  const averages = averagesOf(runs);
  const rows = averages.map(({ call, measure, count: known, mean, deviation, min, max }, i) => [
    call === averages[i - 1]?.call ? '' : call,
    known < count ? `${measure} (${figure(known)} runs)` : measure,
    ...[mean, deviation, min, max].map(figure),
  ]);
  const files = { runs: output };
  await session.answer({ runCount: count, averages, runs, files }, [
    facts({
      Runs: `${figure(count)} of ${study.sample.name}, ${executor ? 'on workers' : 'on this machine'}`,
      Time: secondsSinceStart(),
    }),
    table([['Call', 'Measure', 'Mean', 'Std. dev.', 'Min', 'Max'], ...rows], 2),
    writtenLines(files),
  ]);
}
