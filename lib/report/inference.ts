import { counted } from '../graph/builders.js';
import { card, type Html, html, table, withCode } from './html.js';
import { ACCENT, MUTED, type Plotter } from './plotter.js';
import type { Summary } from './summary.js';
import type { Reportable, ReportedCoefficient, ReportedTest } from './types.js';
import { clipped, communities, figure, probability, TITLE_LENGTH } from './words.js';

const LEVEL = 0.05;
const MAX_WORST = 3;

const LOOKS_FOR = {
  deviation:
    'The deviation test looks for a node with far more or fewer edges into some community than the model expects.',
  spectral:
    'The spectral test looks for structure that is left once the model’s expected edges are subtracted.',
  homogeneity:
    'The homogeneity test allows for uneven degrees, and looks for members of one community that link to different communities.',
  simulation:
    'The test allows for the covariates, and looks for missing communities, and for hubs that the model does not expect.',
};

export function verdictOf(
  { test, pValue }: ReportedTest,
  k: number,
): [tone: string, verdict: string, meaning: string] {
  const model = `A block model with ${communities(k)}${test === 'simulation' ? ' and these covariates' : ''}`;
  return Number.isNaN(pValue)
    ? ['', 'The test gave no answer.', 'Its p-value could not be computed for this network.']
    : pValue < LEVEL
      ? [
          'bad',
          `${model} does not explain this network fully.`,
          'A result this extreme would be rare if the model were true. There may be more communities, or structure of another kind. The communities can still be a useful summary.',
        ]
      : [
          'good',
          `${model} is consistent with this network.`,
          'The test’s result would be no surprise if the model were true. That does not prove the model right.',
        ];
}

/** On a large network any flaw is significant, so its size says more than the p-value. */
function misfitLine(
  { misfit, worst = [] }: ReportedTest,
  { tier: { labels, titleOf }, level, link }: Summary,
): Html | false {
  const named = worst
    .filter((row) => row.misfit > 0)
    .slice(0, MAX_WORST)
    .map((row, i) => {
      const block = labels.indexOf(row.community as number);
      const title =
        block < 0
          ? clipped(row.community)
          : link({ level, community: labels[block] }, titleOf(block, TITLE_LENGTH));
      return html`${i > 0 && '; '}${title} (${figure(row.misfit)})`;
    });
  const where = named.length > 0 && html` It is largest in ${named}.`;
  return (
    misfit !== undefined &&
    html`<p>The misfit is ${figure(misfit)}, where 0 means that the members of each community link alike, and 1 that they fall into parts that share nothing.${where}</p>`
  );
}

export function testCard(test: ReportedTest | undefined, summary: Summary): Html | undefined {
  if (!test) return undefined;
  const { pValue, statistic, bootstrap } = test;
  const [tone, verdict, meaning] = verdictOf(test, test.k ?? summary.tier.sizes.length);
  const source =
    typeof bootstrap === 'number' ? counted(bootstrap, 'simulated network') : 'simulated networks';
  const p = Number.isNaN(pValue) ? '' : `, p ${pValue < 0.001 ? '' : '= '}${probability(pValue)}`;
  const detail = `${LOOKS_FOR[test.test]} Statistic ${figure(statistic)}${p}, ${bootstrap ? `calibrated on ${source}` : 'from the large-sample law'}; judged at the 5% level.`;
  const warnings = test.warnings?.map((warning) => html`<p class="warning">${withCode(warning)}</p>`);
  return html`<section class="card wide verdict ${tone}"><h2>${verdict}</h2><p class="plain">${meaning}</p><p>${detail}</p>${misfitLine(test, summary)}${warnings}</section>\n`;
}

function intervalPlot({ Plot, draw }: Plotter, coefficients: readonly ReportedCoefficient[]): Html {
  const rows = coefficients.map(({ estimate, interval: [low, high] }, row) => ({ row, estimate, low, high }));
  const bounded = rows.filter(({ low, high }) => Number.isFinite(high - low));
  const colour = ({ low, high }: { low: number; high: number }): string =>
    low > 0 || high < 0 ? ACCENT : MUTED;
  const nameOf = (row: number): string => clipped(coefficients[row].name, 20).replace(/\s/g, ' ');
  return draw('Coefficients with their intervals', {
    height: 56 + 34 * rows.length,
    marginTop: 10,
    marginBottom: 42,
    marginLeft: 20 + 8 * Math.max(...rows.map(({ row }) => nameOf(row).length)),
    x: { label: 'Estimate', grid: true, nice: true, ticks: 5, inset: 8 },
    y: { type: 'point', domain: rows.map(({ row }) => row), tickFormat: nameOf, tickSize: 0, label: null },
    color: { type: 'identity' },
    marks: [
      Plot.ruleX([0], { stroke: 'currentColor', strokeDasharray: '3 3' }),
      Plot.ruleY(bounded, { y: 'row', x1: 'low', x2: 'high', stroke: colour, strokeWidth: 2.5 }),
      Plot.dot(
        rows.filter(({ estimate }) => Number.isFinite(estimate)),
        { y: 'row', x: 'estimate', fill: colour, r: 4.5 },
      ),
    ],
  });
}

export function coefficientsCard(plotter: Plotter, { coefficients }: Reportable): Html | undefined {
  if (!coefficients?.length) return undefined;
  const rows = coefficients.map(({ name, estimate, standardError, z, pValue, interval }) => [
    html`<bdi class="name">${clipped(name)}</bdi>`,
    figure(estimate),
    interval.map(figure).join(' to '),
    figure(standardError),
    figure(z),
    probability(pValue),
  ]);
  const header = ['Covariate', 'Estimate', 'Interval', 'SE', 'z', 'p'];
  const caption =
    'A positive coefficient means more edges where the covariate is larger, beyond what the communities explain. Blue intervals exclude zero.';
  const body = html`<div class="pair">${intervalPlot(plotter, coefficients)}${table(header, rows)}</div>`;
  return card('Covariates', caption, body, true);
}
