import { extname } from 'node:path';
import { invalid } from '../../errors.js';
import { recordFormatOf, writeRecords } from '../../io/write/records.js';
import { checkFileOptions, type FileOptions, writePieces } from '../../io/write/sink.js';
import { valueText } from '../../replicate/grid.js';
import type { Scores, Study, StudyRow } from '../../replicate/types.js';
import { list } from '../../validate.js';
import { renderStudyReport } from './report.js';

export interface WriteStudyOptions extends FileOptions {
  /** Of a report. Default 'Simulation study'. */
  title?: string;
}

/** A flat record for each row. Where names meet, as a true `k` and a found one do, the column says whose it is. */
export function writeStudyRows(path: string, rows: readonly StudyRow[], signal?: AbortSignal): Promise<void> {
  const fixed = ['run', 'method', 'seconds', 'error'];
  const scoreNames = new Set<string>();
  for (const { scores } of rows) for (const name of Object.keys(scores)) scoreNames.add(name);
  const ofScore = (name: string): string => (fixed.includes(name) ? `scores.${name}` : name);
  const ofSetting = (name: string): string =>
    fixed.includes(name) || scoreNames.has(name) ? `setting.${name}` : name;
  const records = rows.map(({ setting, run, method, seconds, scores, error }): Scores => {
    const values = Object.entries(setting).map(([name, value]) => [
      ofSetting(name),
      typeof value === 'object' && value !== null ? valueText(value) : value,
    ]);
    const own = Object.entries(scores).map(([name, value]) => [ofScore(name), value]);
    return {
      ...Object.fromEntries(values),
      run,
      method,
      seconds,
      error: error ?? null,
      ...Object.fromEntries(own),
    };
  });
  const columns = [
    ...Object.keys(rows[0]?.setting ?? {}).map(ofSetting),
    ...fixed,
    ...[...scoreNames].map(ofScore),
  ];
  return writeRecords(path, columns, records, signal);
}

/** Writes the rows as .csv or .json, or a report with plots as .html. */
export async function writeStudy(
  path: string,
  study: Study<object>,
  options: WriteStudyOptions = {},
): Promise<void> {
  checkFileOptions(path, options, ['title']);
  const { title, signal } = options;
  if (title !== undefined && typeof title !== 'string') throw invalid('title', 'a string', title);
  for (const field of ['rows', 'summary', 'warnings'] as const) list(`study.${field}`, study?.[field]);
  if (/^\.html?$/i.test(extname(path)))
    return writePieces(path, [renderStudyReport(study as Study, title)], signal);
  if (!recordFormatOf(path)) throw invalid('path', 'a .csv, .json or .html file', path);
  return writeStudyRows(path, (study as Study).rows, signal);
}
