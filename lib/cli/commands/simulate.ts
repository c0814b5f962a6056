import { once } from 'node:events';
import { basename } from 'node:path';
import { counted } from '../../graph/builders.js';
import { recordFormatOf } from '../../io/write/records.js';
import { writePieces } from '../../io/write/sink.js';
import { grouped } from '../../replicate/averages.js';
import { settingsOf } from '../../replicate/grid.js';
import { canonical } from '../../replicate/plain.js';
import { runStudy } from '../../replicate/study.js';
import type { SimulationSample, Study, StudyOptions, StudyRow } from '../../replicate/types.js';
import { renderStudyReport } from '../../report/study/report.js';
import { abortError } from '../../run-options.js';
import { checkDestinations } from '../destinations.js';
import { outlastInterrupt } from '../interrupt.js';
import { facts, figure, secondsSinceStart } from '../layout.js';
import { misuse, refuseFlags } from '../messages.js';
import { writeAll, writtenLines } from '../outputs.js';
import type { Session } from '../session.js';
import { readStudy, type StudyFlags } from '../study-file.js';
import { type Form, SIMULATION, studyForm } from '../study-forms.js';
import { checkWorkerFlags, executorOf, type WorkerFlags } from '../workers.js';

interface SimulateFlags extends WorkerFlags, StudyFlags {
  output?: string;
  checkpoint?: string;
  report?: string;
  title?: string;
}

/** Runs the study, and writes its rows. After Ctrl-C, those are the rows of the runs that had finished. */
async function runAndWrite(
  session: Session,
  options: StudyOptions,
  form: Form,
  output?: string,
): Promise<Study> {
  const { signal } = session.run;
  const finished: StudyRow[] = [];
  const onRun = (rows: StudyRow[]): void => {
    for (const row of rows) if (row.error !== undefined) form.onFailure(row);
    finished.push(...rows);
  };
  // An abort is not waited for, as Redis may be slow to answer.
  const interrupted = (signal.aborted ? Promise.resolve() : once(signal, 'abort')).then(() => undefined);
  const study = await Promise.race([interrupted, runStudy({ ...options, onRun })]);
  if (study) {
    await writeAll(session, [[output, (path) => form.write(path, study.rows)]]);
    return study;
  }
  const order = new Map([...settingsOf(options.grid).keys()].map((text, position) => [text, position]));
  const positionOf = ([{ setting }]: StudyRow[]): number => order.get(canonical(setting)) ?? 0;
  const rows = [...grouped(finished, (row) => row.setting).values()]
    .sort((a, b) => positionOf(a) - positionOf(b))
    .flatMap((own) => own.sort((a, b) => a.run - b.run));
  const done = counted(rows.length / Object.keys(options.methods).length, 'finished run');
  if (rows.length > 0 && output !== undefined) {
    await writeAll(session, [[output, (path) => form.write(path, rows)]]);
    if (output !== '-') session.note(`Interrupted; wrote ${done} to ${output}.`);
  }
  if (options.checkpoint !== undefined) session.note(`The same command resumes from ${options.checkpoint}.`);
  throw abortError(signal);
}

export async function run(session: Session, flags: SimulateFlags, file: string): Promise<void> {
  const { output, checkpoint, report, title = file === '-' ? undefined : basename(file) } = flags;
  checkWorkerFlags(flags);
  if (output !== undefined && !recordFormatOf(output)) throw misuse('Give --output a .csv or .json file');
  if (report === undefined) refuseFlags(flags, ['title'], 'needs --report');
  await checkDestinations(session, { '--output': output, '--checkpoint': checkpoint, '--report': report }, [
    file,
  ]);
  const { study: described, isSimulation } = await readStudy(file, flags);
  const executor = await executorOf(flags);
  const form = isSimulation ? SIMULATION : studyForm(session);
  const options = { ...session.run, ...described, checkpoint, executor };
  session.begin('runs');
  const study = await outlastInterrupt(() => runAndWrite(session, options, form, output));
  await writeAll(session, [
    [report, (path) => writePieces(path, [renderStudyReport(study, title)], session.run.signal)],
  ]);
  session.warn(study.warnings);
  const { runs: runCount } = described;
  const { data, lines } = form.answer(study, runCount);
  const settingCount = study.rows.length / runCount / Object.keys(described.methods).length;
  const each = settingCount > 1 ? ` in each of ${figure(settingCount)} settings` : '';
  const files = { runs: output, report };
  await session.answer({ runCount, ...data, files }, [
    facts({
      Runs: `${figure(runCount)} of ${(described.sample as SimulationSample).name}${each}, ${executor ? 'on workers' : 'on this machine'}`,
      Time: secondsSinceStart(),
    }),
    lines,
    writtenLines(files),
  ]);
}
