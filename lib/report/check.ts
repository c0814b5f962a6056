import { invalid } from '../errors.js';
import { checkOptions } from '../run-options.js';
import { finite, flag, ifValid, list, numbers, oneOf, optional } from '../validate.js';
import type { Reportable, ReportOptions } from './types.js';

function expectType(place: string, value: unknown, type: 'string' | 'number' | 'object'): void {
  if (typeof value !== type || value === null)
    throw invalid(place, type === 'object' ? 'an object' : `a ${type}`, value);
}

function records(place: string, value: unknown): Record<string, unknown>[] {
  return Array.from(list(place, value), (row, i) => {
    expectType(`${place}[${i}]`, row, 'object');
    return row as Record<string, unknown>;
  });
}

export function checkReportOptions(options: ReportOptions): void {
  checkOptions(options, ['title', 'test', 'nodeLabel', 'level', 'scripts', 'stability']);
  flag('scripts', options.scripts);
  for (const name of ['title', 'nodeLabel'] as const)
    optional(options[name], (value) => expectType(name, value, 'string'));
  const { test } = options;
  if (test === undefined) return;
  expectType('test', test, 'object');
  oneOf('test.test', test.test, ['deviation', 'spectral', 'homogeneity', 'simulation']);
  optional(test.misfit, (value) => expectType('test.misfit', value, 'number'));
  records('test.worst', test.worst ?? []);
  expectType('test.statistic', test.statistic, 'number');
  if (!Number.isNaN(test.pValue)) finite('test.pValue', test.pValue, 0, 1);
  optional(test.warnings, (value) => list('test.warnings', value));
}

function checkLayers(layers: unknown): Reportable['layers'] {
  for (const row of records('result.layers', layers))
    for (const name of ['edgeCount', 'gain', 'share']) expectType(name, row[name], 'number');
  return layers as Reportable['layers'];
}

function checkChanges(value: unknown): Reportable['changes'] {
  const changes = value as Reportable['changes'];
  for (const name of ['moved', 'added', 'removed', 'born', 'ended', 'split', 'merged'] as const)
    list(name, changes?.[name]);
  list('waiting', changes?.waiting ?? []);
  for (const { into } of records('split', changes?.split)) list('into', into);
  for (const { from } of records('merged', changes?.merged)) list('from', from);
  return changes;
}

/** The layers and changes of a result. Fields of these names and another shape are the caller's own. */
export function guidedParts({ layers, changes }: Reportable): Pick<Reportable, 'layers' | 'changes'> {
  return { layers: ifValid(layers, checkLayers), changes: ifValid(changes, checkChanges) };
}

/** The fields beyond those of a labelling. */
export function checkReportable({ trace, warnings, selection, coefficients }: Reportable): void {
  optional(trace, (value) => numbers('result.trace', value));
  optional(warnings, (value) => list('result.warnings', value));
  if (selection !== undefined) records('result.selection.table', selection?.table);
  for (const [i, row] of records('result.coefficients', coefficients ?? []).entries()) {
    const place = `result.coefficients[${i}]`;
    for (const name of ['estimate', 'standardError', 'z', 'pValue'])
      expectType(`${place}.${name}`, row[name], 'number');
    numbers(`${place}.interval`, row.interval, 2);
  }
}
