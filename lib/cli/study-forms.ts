// What `simulate` writes and prints: of a simulation with `calls`, and of a study.
import { BlockfitError, show } from '../errors.js';
import { counted } from '../graph/builders.js';
import { writeRecords } from '../io/write/records.js';
import { averagesOf, grouped } from '../replicate/averages.js';
import { valueText } from '../replicate/grid.js';
import type { Scores, Study, StudyMean, StudyRow } from '../replicate/types.js';
import { shownScores } from '../report/study/shown.js';
import { writeStudyRows } from '../report/study/write.js';
import { figure, table } from './layout.js';
import type { Session } from './session.js';

/** How one kind of file is run and shown. */
export interface Form {
  onFailure(row: StudyRow): void;
  write(path: string, rows: readonly StudyRow[]): Promise<void>;
  answer(study: Study, runCount: number): { data: object; lines: string[] };
}

const asReplicated = ({ scores: { rightK: _, ...scores } }: StudyRow): Scores => scores;

/** What `replicate` would give, and like it, it stops at a failure. */
export const SIMULATION: Form = {
  onFailure({ error = '', errorCode = 'INTERNAL' }) {
    throw new BlockfitError(errorCode, error);
  },
  write(path, rows) {
    const records = rows.map((row) => ({ run: row.run, call: row.method, ...asReplicated(row) }));
    return writeRecords(path, [...new Set(records.flatMap(Object.keys))], records);
  },
  answer({ rows }, runCount) {
    const runs = Array.from(grouped(rows, (row) => row.run).values(), (own) =>
      Object.fromEntries(own.map((row) => [row.method, asReplicated(row)])),
    );
    const averages = Object.keys(runs[0]).flatMap((call) =>
      averagesOf(runs.map((run) => run[call])).map(({ score, standardError: _, ...rest }) => ({
        call,
        measure: score,
        ...rest,
      })),
    );
    const cells = averages.map(({ call, measure, count, mean, deviation, min, max }, i) => [
      call === averages[i - 1]?.call ? '' : call,
      count < runCount ? `${measure} (${figure(count)} runs)` : measure,
      ...[mean, deviation, min, max].map(figure),
    ]);
    const lines = table([['Call', 'Measure', 'Mean', 'Std. dev.', 'Min', 'Max'], ...cells], 2);
    return { data: { averages, runs }, lines };
  },
};

/** A row for each setting, and a column for each method. */
function meansTable(means: StudyMean[], runCount: number): string[] {
  const names = Object.keys(means[0].setting);
  const methods = [...new Set(means.map(({ method }) => method))];
  const cellOf = (own?: StudyMean): string =>
    own
      ? `${figure(own.mean)} (${figure(own.standardError)}${own.count < runCount ? `; ${counted(own.count, 'run')}` : ''})`
      : '';
  const rows = Array.from(
    grouped(means, ({ setting }) => setting),
    ([setting, own]) => [
      ...names.map((name) => valueText(setting[name])),
      ...methods.map((method) => cellOf(own.find((mean) => mean.method === method))),
    ],
  );
  return table([[...names, ...methods], ...rows], names.length).map((line) => `  ${line}`);
}

export function studyForm(session: Session): Form {
  const failed = new Set<string>();
  return {
    onFailure({ method, error }) {
      // At once, so that a misspelt option does not cost hours.
      if (!failed.has(method)) session.note(`${show(method)} failed, and the study goes on: ${error}`);
      failed.add(method);
    },
    write: writeStudyRows,
    answer: (study, runCount) => ({
      data: study,
      lines: [
        'Means, with Monte Carlo standard errors in brackets.',
        ...shownScores(study.summary).flatMap(({ score, means }) => [
          '',
          score,
          ...meansTable(means, runCount),
        ]),
      ],
    }),
  };
}
