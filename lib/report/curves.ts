import { counted } from '../graph/builders.js';
import { card, type Html } from './html.js';
import { NAMES } from './names.js';
import { ACCENT, HIGHLIGHT, type Plotter } from './plotter.js';
import type { Reportable } from './types.js';
import { clipped, figure } from './words.js';

const MAX_POINTS = 500;
const MAX_DOTS = 40;

type Point = [x: number, y: number];

/** A line over whole numbers, with one point marked. */
function curve({ Plot, draw }: Plotter, names: [string, string], all: Point[], marked: Point[]): Html {
  const step = Math.ceil(all.length / MAX_POINTS);
  const points = all.filter((_, i) => i % step === 0 || i === all.length - 1);
  const span = points[points.length - 1][0] - points[0][0];
  const digits = Math.max(...points.map(([, y]) => figure(y).length));
  const values = points.map(([, y]) => y);
  const isFlat =
    Math.max(...values) - Math.min(...values) < 1e-9 * Math.abs(values[0]) || points.length === 1;
  const pad = Math.max(1, Math.abs(values[0]) / 100);
  const decimals = Math.max(0, 2 - Math.floor(Math.log10(Math.max(...values) - Math.min(...values) || 1)));
  return draw(`${names[1]} against ${names[0].toLowerCase()}`, {
    height: 250,
    marginTop: 30,
    marginBottom: 42,
    marginLeft: 24 + 8 * (digits + (isFlat ? 0 : Math.min(decimals, 8))),
    x: { label: names[0], inset: 10, tickFormat: 'd', ticks: span <= 12 ? points.map(([x]) => x) : 6 },
    y: {
      label: names[1],
      grid: true,
      nice: true,
      ticks: 5,
      domain: isFlat ? [values[0] - pad, values[0] + pad] : undefined,
    },
    marks: [
      Plot.line(points, { stroke: ACCENT, strokeWidth: 2 }),
      Plot.dot(points.length <= MAX_DOTS ? points : [], {
        fill: ACCENT,
        r: 3.5,
        title: ([x, y]) => `${x}: ${figure(y)}`,
      }),
      Plot.dot(marked, { fill: HIGHLIGHT, stroke: 'white', r: 7 }),
    ],
  });
}

export function selectionCard(plotter: Plotter, { selection }: Reportable, k: number): Html | undefined {
  if (!selection) return undefined;
  const points = selection.table.flatMap((row): Point[] =>
    Number.isFinite(row.score) ? [[row.k, Number(row.score)]] : [],
  );
  const failed = selection.table.filter(({ score }) => !Number.isFinite(score)).map((row) => row.k);
  const name = clipped(selection.criterion);
  const caption = [
    `Chosen by ${NAMES.get(name) ?? name}; ${selection.better} scores are better. The fit has K\u00a0=\u00a0${figure(k)}. `,
    k === selection.table.at(-1)?.k &&
      points.length > 1 &&
      // The default search has no largest K.
      selection.criterion !== 'auto' &&
      'That is the largest K tried, so a larger one may do better. ',
    failed.length > 0 && `There is no score for K = ${clipped(failed.join(', '))}.`,
  ];
  const marked = points.filter(([x]) => x === k);
  return card(
    'Number of communities',
    caption,
    points.length > 0 && curve(plotter, ['K', 'Criterion'], points, marked),
  );
}

function traceCard(
  plotter: Plotter,
  title: string,
  { trace = [], converged }: Partial<Reportable>,
): Html | undefined {
  const points = Array.from(trace, (value, i): Point => [i + 1, value]).filter(([, y]) => Number.isFinite(y));
  if (points.length === 0) return undefined;
  const steps = counted(trace.length, 'recorded step');
  const outcome = converged ? `Converged after ${steps}.` : `Stopped after ${steps}, without converging.`;
  const caption = `${converged === undefined ? `${steps}.` : outcome} The objective is the method’s own.`;
  return card(title, caption, points.length > 1 && curve(plotter, ['Step', 'Objective'], points, []));
}

export function convergenceCards(plotter: Plotter, result: Reportable): (Html | undefined)[] {
  const { rows, columns } = result;
  if (!rows || !columns) return [traceCard(plotter, 'Convergence', result)];
  return [
    traceCard(plotter, 'Convergence of the rows', rows),
    traceCard(plotter, 'Convergence of the columns', columns),
  ];
}
