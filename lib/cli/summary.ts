// Any fit, for a person and as JSON.

import type { IntervalResult } from '../check/intervals.js';
import type { OverlapPortrait } from '../describe/overlaps.js';
import { MODELS, type Model, type Selection } from '../fit/types.js';
import { counted } from '../graph/builders.js';
import type { Graph } from '../graph/graph.js';
import { NAMES } from '../report/names.js';
import type { Reportable } from '../report/types.js';
import { builtField } from '../result/lazy-fields.js';
import { checkedStability, isUnstable } from '../stability/result.js';
import type { Stability } from '../stability/types.js';
import { facts, figure, fixed, pValueText, secondsSinceStart, table } from './layout.js';
import { networkLine, optionsFrom } from './network.js';

export interface AnyResult extends Reportable {
  labels: Int32Array;
  levels?: readonly {
    labels: Int32Array;
    k?: number;
    sizes?: number[];
    parents?: Int32Array;
    keys?: Int32Array;
    changes?: unknown;
  }[];
  /** Of a fit of layers: their union. */
  graph?: Graph;
  init?: string;
  connectivity?: number[][];
  groupCount?: number;
  eigenvalues?: number[];
  droppedCovariates?: string[];
  markingWords?: unknown;
  dispersion?: number;
  modelFits?: boolean;
}

export const ROLES_FACT = 'roles: members link to the same others, not always to each other';

const MAX_ROWS = 12;
const MAX_MATRIX = 8;

/** The fields that are not a value a node. */
const JSON_FIELDS = [
  'model',
  'method',
  'init',
  'structure',
  'level',
  'names',
  'options',
  'features',
  'changes',
  'drift',
  'proportions',
  'connectivity',
  'offset',
  'logLikelihood',
  'modularity',
  'converged',
  'modelFits',
  'dispersion',
  'coefficients',
  'estimator',
  'standardErrors',
  'droppedCovariates',
  'selection',
  'groupCount',
  'eigenvalues',
  'alpha',
  'warnings',
];

export function sizesOf({ labels, k, rows, columns }: AnyResult): number[] {
  if (rows && columns) return [...rows.sizes, ...columns.sizes];
  const sizes = new Array<number>(k ?? labels.reduce((a, b) => Math.max(a, b), 0) + 1).fill(0);
  for (const label of labels) sizes[label]++;
  return sizes;
}

export function stabilityOf(result: AnyResult): Stability | undefined {
  return result.stability
    ? checkedStability(result.stability, result.labels.length, sizesOf(result).length)
    : undefined;
}

function stabilityLine({ communities, counts }: Stability): string {
  const used = communities.filter((overlap) => overlap > 0);
  const [fewest, most] = [Math.min(...counts), Math.max(...counts)];
  const found = fewest === most ? figure(most) : `${figure(fewest)} to ${figure(most)}`;
  const stable = figure(used.filter((overlap) => !isUnstable(overlap)).length);
  return `${stable} of ${figure(used.length)} are stable in ${counted(counts.length, 'refit')}, which found ${found}`;
}

export function resultFacts(result: AnyResult): object {
  const sizes = sizesOf(result);
  const sides = result.rows && { rowK: result.rows.k, columnK: result.columns?.k };
  const levels = result.levels?.map(({ k, sizes: own, parents, keys, changes }) => ({
    k,
    sizes: own,
    parents: parents && Array.from(parents),
    keys: keys && Array.from(keys),
    changes,
  }));
  const layers = result.layers?.map(({ name, edgeCount, gain, share }) => ({ name, edgeCount, gain, share }));
  const own = stabilityOf(result);
  const stability = own && { communities: own.communities, counts: own.counts };
  return {
    k: sizes.length,
    ...sides,
    sizes,
    ...optionsFrom<object>(result, JSON_FIELDS),
    levels,
    layers,
    stability,
  };
}

/** The model under which intervals and tests of fit hold for this result, if there is one. */
export function blockModelOf({
  model,
  rows,
  modularity,
  layers,
  coefficients,
}: AnyResult): Model | undefined {
  return rows || coefficients || layers || modularity !== undefined
    ? undefined
    : MODELS.find((known) => known === model);
}

function named(code: string | undefined): string | undefined {
  const name = code !== 'auto' && NAMES.get(code ?? '');
  return name ? `${name.replace(/^(a|the) /, '')} (${code})` : code;
}

export function overview(graph: Graph, result: AnyResult, overlaps?: OverlapPortrait): string[] {
  const { rows, columns, selection, groupCount, modularity, logLikelihood, init, method, eigenvalues } =
    result;
  const count = [
    figure(overlaps?.k ?? sizesOf(result).filter(Boolean).length),
    overlaps && `, with ${counted(overlaps.sharedNodeCount, 'node')} in more than one`,
    rows && columns && ` (${rows.k} of rows, ${columns.k} of columns)`,
    groupCount && ` in ${counted(groupCount, 'group')}`,
    selection && `, chosen by ${NAMES.get(selection.criterion) ?? selection.criterion}`,
  ];
  const stability = stabilityOf(result);
  const start =
    init && init !== method ? `, from ${init === 'labels' ? 'the given labels' : `the start '${init}'`}` : '';
  return facts({
    Network: networkLine(graph),
    Communities: count.filter(Boolean).join(''),
    [modularity === undefined ? 'Model' : 'Null model']: named(result.model),
    Method: method && (groupCount ? `divide and conquer (${method})` : named(method) + start),
    Structure: result.structure === 'roles' && ROLES_FACT,
    Stability: stability && stabilityLine(stability),
    Confidence:
      result.modelFits === false &&
      !stability &&
      'too high, as the model does not fit; --runs 16 says what is stable',
    'Log-likelihood': logLikelihood !== undefined && fixed(logLikelihood, 1),
    Modularity: modularity !== undefined && fixed(modularity, 4),
    Eigenvalues: eigenvalues && eigenvalues.length <= MAX_MATRIX && eigenvalues.map(figure).join(', '),
    'Left out': result.droppedCovariates?.join(', '),
    Time: secondsSinceStart(),
  });
}

/** `vectors` says what was clustered. The block model is only a means there, and is left out. */
export function vectorOverview(vectors: string, result: AnyResult): string[] {
  const stability = stabilityOf(result);
  return facts({
    Vectors: vectors,
    Communities: figure(sizesOf(result).filter(Boolean).length),
    Stability: stability && stabilityLine(stability),
    Time: secondsSinceStart(),
  });
}

export function connectivityTable(result: AnyResult): string[] {
  const { model, rows } = result;
  const connectivity = builtField(result, 'connectivity');
  if (!connectivity || Math.max(connectivity.length, connectivity[0].length) > MAX_MATRIX) return [];
  const title = result.coefficients
    ? 'Edge rates, covariates aside'
    : model === 'dcsbm'
      ? 'Edge rates between nodes of average degree'
      : 'Edge probabilities';
  const sizes = sizesOf(result);
  const first = rows?.k ?? 0;
  const froms = [...connectivity.keys()].filter((a) => sizes[a] > 0);
  const tos = [...connectivity[0].keys()].filter((b) => sizes[first + b] > 0);
  const cells = froms.map((a) => [String(a), ...tos.map((b) => figure(connectivity[a][b]))]);
  return [title, ...table([['', ...tos.map((b) => String(first + b))], ...cells])];
}

const endsAt = (level: number): string[] =>
  [(1 - level) / 2, (1 + level) / 2].map((share) => `${Number((100 * share).toPrecision(6))}%`);

export function coefficientTable(result: AnyResult, intervals?: IntervalResult): string[] {
  const coefficients = intervals?.coefficients ?? result.coefficients;
  if (!coefficients?.length) return [];
  const rows = coefficients.map(({ name, estimate, standardError, z, pValue, interval }) => [
    name,
    fixed(estimate, 4),
    fixed(standardError, 4),
    fixed(z, 2),
    pValueText(pValue),
    ...interval.map((end) => fixed(end, 4)),
  ]);
  return table([
    ['Covariate', 'Estimate', 'Std. error', 'z', 'P>|z|', ...endsAt(intervals?.level ?? 0.95)],
    ...rows,
  ]);
}

export function intervalTable({ connectivity, blocks, level }: IntervalResult, directed: boolean): string[] {
  const rows = connectivity
    .slice(0, MAX_ROWS)
    .flatMap((row, a) =>
      row
        .slice(0, MAX_ROWS)
        .flatMap(({ estimate, standardError, interval }, b) =>
          directed || a <= b
            ? [[`${blocks[a]} to ${blocks[b]}`, ...[estimate, standardError, ...interval].map(figure)]]
            : [],
        ),
    );
  const more = blocks.length > MAX_ROWS ? ['--json gives the other communities.'] : [];
  return [...table([['Connectivity', 'Estimate', 'Std. error', ...endsAt(level)], ...rows]), ...more];
}

export function selectionTable({ table: candidates, better }: Selection, chosen: number): string[] {
  const digits = candidates.some(({ score }) => Math.abs(score ?? 0) >= 100) ? 1 : 4;
  const lines = table(
    [
      ['K', 'Score'],
      ...candidates.map(({ k, score }) => [String(k), score === null ? 'failed' : fixed(score, digits)]),
    ],
    0,
  );
  const remarks = [
    `(${better} is better)`,
    ...candidates.map(({ k, error = '' }) => (k === chosen ? '<- chosen' : error)),
  ];
  return lines.map((line, i) => `${line}  ${remarks[i]}`.trimEnd());
}
