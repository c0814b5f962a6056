import { counted } from '../../graph/builders.js';
import { grouped } from '../../replicate/averages.js';
import { settingText, valueText } from '../../replicate/grid.js';
import type { Study, StudyMean } from '../../replicate/types.js';
import { swatch } from '../explorer/colours.js';
import { card, Html, html, table } from '../html.js';
import { type Fact, heading } from '../overview.js';
import { page } from '../page.js';
import { loadPlotter, type Plotter } from '../plotter.js';
import { clipped, figure } from '../words.js';
import { type Axis, barOf, isNumeric, panel } from './panel.js';
import { type ShownScore, shownScores } from './shown.js';

/** For one score. Nobody reads further, and the rows have it all. */
const MAX_PANELS = 24;
const MAX_ROWS = 500;

const STYLE = new Html(`
.panels{display:grid;grid-template-columns:repeat(auto-fit,minmax(min(245px,100%),1fr));gap:14px 16px}
figure{width:100%;max-width:380px;margin:0 auto}
figcaption{font-size:13.5px;font-weight:600;text-align:center;overflow-wrap:anywhere}
h2{overflow-wrap:anywhere}
.legend{display:flex;flex-wrap:wrap;gap:2px 18px;margin-bottom:12px;font-size:14px;overflow-wrap:anywhere}
summary{margin-top:8px;color:var(--accent);font-size:13.5px;cursor:pointer}
`);

/** The names that vary. The first is the one to plot along: numbers before others, then the most values. */
function axesOf(summary: readonly StudyMean[]): Axis[] {
  const axes = Object.keys(summary[0]?.setting ?? {}).map((name): Axis => {
    const of = (mean: StudyMean): unknown => mean.setting[name];
    return {
      name,
      of,
      values: [...new Map(summary.map((mean) => [valueText(of(mean)), of(mean)])).values()],
    };
  });
  return axes
    .filter(({ values }) => values.length > 1)
    .sort((a, b) => Number(isNumeric(b)) - Number(isNumeric(a)) || b.values.length - a.values.length);
}

const named = (text: string): Html => html`<bdi class="name">${clipped(text)}</bdi>`;

function figuresOf(means: StudyMean[], axes: Axis[]): Html {
  const rows = means
    .slice(0, MAX_ROWS)
    .map((own) => [
      named(own.method),
      ...axes.map((axis) => named(valueText(axis.of(own)))),
      ...[own.mean, own.standardError, own.deviation, own.count].map(figure),
    ]);
  const header = [
    'Method',
    ...axes.map(({ name }) => clipped(name)),
    'Mean',
    'Std. error',
    'Std. dev.',
    'Runs',
  ];
  const label = means.length > MAX_ROWS ? `The first ${MAX_ROWS} figures` : 'Figures';
  return html`<details><summary>${label}</summary>${table(header, rows)}</details>`;
}

function scoreCard(plotter: Plotter, shown: ShownScore, axes: Axis[], methods: string[]): Html {
  const { score, means, meaning, target } = shown;
  const [axis = { name: '', values: methods, of: (mean: StudyMean) => mean.method }, ...others] = axes;
  const ends = [...means.flatMap(barOf), ...(target === undefined ? [] : [target])];
  const [low, high] = [Math.min, Math.max].map((pick) => ends.reduce((a, b) => pick(a, b)));
  const pad = high - low > 1e-9 * Math.abs(high) ? 0 : Math.abs(high) / 10 || 1;
  const frame = { axis, methods, target, domain: [low - pad, high + pad] as [number, number] };
  const panels = [
    ...grouped(means, (mean) =>
      settingText(Object.fromEntries(others.map(({ name, of }) => [name, of(mean)]))),
    ),
  ];
  const plots = panels
    .slice(0, MAX_PANELS)
    .map(
      ([title, own]) =>
        html`<figure>${title && html`<figcaption>${clipped(title, 160)}</figcaption>`}${panel(plotter, frame, own)}</figure>`,
    );
  const present = new Set(means.map(({ method }) => method));
  const legend = methods.map(
    (method, rank) => present.has(method) && html`<span>${swatch(rank)}<bdi>${clipped(method)}</bdi></span>`,
  );
  const caption = [
    meaning,
    panels.length > MAX_PANELS && ` These are the first ${MAX_PANELS} of ${figure(panels.length)} plots.`,
  ];
  const body = html`<div class="legend">${legend}</div><div class="panels">${plots}</div>${figuresOf(means, axes)}`;
  return card(clipped(score), caption, body, panels.length > 2);
}

/** The page has no script. */
export function renderStudyReport({ rows, summary, warnings }: Study, title = 'Simulation study'): string {
  const plotter = loadPlotter();
  const axes = axesOf(summary);
  const methods = [...new Set(summary.map(({ method }) => method))];
  const cards = shownScores(summary).map((shown) => scoreCard(plotter, shown, axes, methods));
  const settingCount = new Set(summary.map(({ setting }) => settingText(setting))).size;
  const runCount = new Set(rows.map(({ run }) => run)).size;
  const same = Object.entries(summary[0]?.setting ?? {}).filter(
    ([name]) => !axes.some((axis) => axis.name === name),
  );
  const lead = [
    `Each point is a mean over ${counted(runCount, 'random network')}, on which all methods ran. Bars reach two Monte Carlo standard errors each way.`,
    same.length > 0 && ` Throughout, ${clipped(settingText(Object.fromEntries(same)), 300)}.`,
  ];
  const facts: Fact[] = [
    ['Settings', settingCount],
    ['Runs of each', runCount],
    ['Methods', methods.length],
  ];
  const body = html`${heading(title, lead, facts, warnings)}<div class="cards">\n${cards}</div>`;
  return page(title, body, undefined, STYLE, '');
}
