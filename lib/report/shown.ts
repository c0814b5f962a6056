import { snapshotFields } from '../snapshot.js';
import type { Reportable } from './types.js';

const FIELDS = [
  'k',
  'level',
  'model',
  'method',
  'structure',
  'modelFits',
  'groups',
  'changes',
  'layers',
  'neighbors',
  'features',
  'logLikelihood',
  'modularity',
  'trace',
  'converged',
  'selection',
  'coefficients',
  'warnings',
] as const;
const SIDE_FIELDS = ['trace', 'converged'] as const;

/** A copy of the fields that the cards read. The labels and all that goes with them are in the summary. */
export function snapshotShown(result: Reportable): Reportable {
  const [rows, columns] = [result?.rows, result?.columns].map(
    (side) => side && snapshotFields(side, SIDE_FIELDS),
  );
  return { ...snapshotFields(result, FIELDS), rows, columns } as Reportable;
}
