// Runs the papers' experiments: `npm run reproduce -- [--full [--share 0.1]] [paper...]`. Prints the published
// figures beside ours, and writes them with the plots to reproduction.html.
import { writeFileSync } from 'node:fs';
import { parseArgs } from 'node:util';
import { dot, line, plot, ruleX } from '@observablehq/plot';
import { parseHTML } from 'linkedom';

const PAPERS = ['amini', 'saldana', 'wang', 'huang', 'zhang'];
const STYLE = `body { font: 15px/1.5 system-ui; max-width: 67em; margin: 2em auto; padding: 0 1em }
  table { border-collapse: collapse } td, th { border-bottom: 1px solid #ddd; padding: 2px 12px; text-align: left }
  figure { display: inline-block; margin: 1em 1em 0 0; width: 480px } figure h2 { font-size: 1em }`;

const { values, positionals } = parseArgs({
  options: { full: { type: 'boolean', default: false }, share: { type: 'string', default: '1' } },
  allowPositionals: true,
});
if (!positionals.every((name) => PAPERS.includes(name))) {
  console.error(`Expected any of ${PAPERS.join(', ')}; got ${positionals.join(', ')}`);
  process.exit(2);
}
const share = Number(values.share);
if (!(share > 0 && share <= 1) || (share < 1 && !values.full)) {
  console.error(`Expected --share to come with --full, and to be above 0 and at most 1; got ${values.share}`);
  process.exit(2);
}
/** @type {import('./study.mjs').Effort} */
const effort = {
  full: values.full,
  draws: (few, all) => (values.full ? Math.max(few, Math.round(share * all)) : few),
};
const { document } = parseHTML(
  `<!doctype html><html><head><meta charset="utf-8"><title>Reproduction</title><style>${STYLE}</style></head><body></body></html>`,
);

/** @type {(value: unknown) => string} */
const shown = (value) =>
  Number.isFinite(value) ? String(Number(value.toPrecision(4))) : String(value || '–');

/** @type {(parent: Element, tag: string, text?: string) => Element} */
function append(parent, tag, text = '') {
  const element = parent.appendChild(document.createElement(tag));
  element.textContent = text;
  return element;
}

/** @type {(rows: import('./study.mjs').Row[]) => void} */
function addTable(rows) {
  const header = ['setting', 'measure', 'published', 'ours', 'error'];
  const cells = [header, ...rows.map((row) => header.map((key) => shown(row[key])))];
  const widths = header.map((_, column) => Math.max(...cells.map((row) => row[column].length)));
  const table = append(document.body, 'table');
  for (const row of cells) {
    console.log(`  ${row.map((cell, column) => cell.padEnd(widths[column])).join('  ')}`.trimEnd());
    const element = append(table, 'tr');
    for (const cell of row) append(element, row === header ? 'th' : 'td', cell);
  }
}

/** @type {(figure: { title: string, x: string, y: string, points: object[] }) => void} */
function addPlot({ title, x, y, points }) {
  const channels = { x: 'x', y: 'y', stroke: 'series' };
  const axes = { x: { label: x }, y: { label: y, grid: true }, color: { legend: true, type: 'categorical' } };
  const bars = { x: 'x', y1: (at) => at.y - 2 * at.error, y2: (at) => at.y + 2 * at.error, stroke: 'series' };
  const marks = [
    line(points, channels),
    ruleX(
      points.filter(({ error }) => error > 0),
      bars,
    ),
    points.length <= 80 ? dot(points, channels) : null,
  ];
  document.body.appendChild(
    plot({ document, title, width: 480, height: 300, marginLeft: 56, ...axes, marks }),
  );
}

for (const name of positionals.length > 0 ? positionals : PAPERS) {
  const { paper, run } = (await import(`./${name}.mjs`)).default;
  console.log(`\n# ${paper}`);
  append(document.body, 'h1', paper);
  for (const { title, note, rows = [], plots = [] } of await run(effort)) {
    console.log(`\n## ${title}${note ? `\n${note}` : ''}`);
    append(document.body, 'h2', title);
    if (note) append(document.body, 'p', note);
    if (rows.length > 0) addTable(rows);
    plots.forEach(addPlot);
  }
}
writeFileSync('reproduction.html', document.toString());
console.log(
  `\nWrote reproduction.html${values.full ? '' : ", from few replications; --full runs the papers' numbers"}.`,
);
