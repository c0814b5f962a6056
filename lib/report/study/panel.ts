// One plot of a study: a score's means along one name of the grid, with a line for each method.
import { grouped } from '../../replicate/averages.js';
import { valueText } from '../../replicate/grid.js';
import type { StudyMean } from '../../replicate/types.js';
import { colourOf } from '../explorer/colours.js';
import type { Html } from '../html.js';
import type { Plotter } from '../plotter.js';
import { clipped } from '../words.js';

const WIDTH = 310;
const MAX_TICKS = 7;
/** In pixels. Methods often agree, and would hide each other. */
const DODGE = 4;
const MAX_DODGE = 24;

export interface Axis {
  name: string;
  values: unknown[];
  of(mean: StudyMean): unknown;
}

export interface Frame {
  axis: Axis;
  methods: string[];
  /** The same for all panels of a score, so that they can be compared. */
  domain: [number, number];
  target?: number;
}

export function barOf({ mean, standardError }: StudyMean): [low: number, high: number] {
  const margin = 2 * standardError || 0;
  return [mean - margin, mean + margin];
}

export const isNumeric = ({ values }: Axis): boolean => values.every((value) => typeof value === 'number');

/** The least gap between sorted values, as a share of their range. */
function leastGap(values: number[]): number {
  const gap = values.slice(1).reduce((least, value, i) => Math.min(least, value - values[i]), Infinity);
  return gap / (values[values.length - 1] - values[0]);
}

function scaleOf(axis: Axis): object {
  if (!isNumeric(axis)) {
    const room = Math.max(4, Math.floor(36 / axis.values.length));
    const texts = axis.values.map(valueText);
    const tickFormat = (text: string): string => clipped(text, room).replace(/\s/g, ' ');
    return { type: 'point', domain: texts, tickFormat, padding: 0.5 };
  }
  const values = (axis.values as number[]).toSorted((a, b) => a - b);
  const isLog =
    values[0] > 0 &&
    values[values.length - 1] >= 4 * values[0] &&
    leastGap(values.map(Math.log)) > 1.2 * leastGap(values);
  const hasRoom = !(leastGap(isLog ? values.map(Math.log) : values) < 1 / MAX_TICKS);
  return {
    type: isLog ? 'log' : 'linear',
    domain: [values[0], values[values.length - 1]],
    inset: 20,
    ...(hasRoom ? { ticks: values, tickFormat: ',~g' } : { ticks: 4 }),
  };
}

export function panel(
  { Plot, draw }: Plotter,
  { axis, methods, domain, target }: Frame,
  means: StudyMean[],
): Html {
  const hasLines = isNumeric(axis);
  const step = axis.name === '' ? 0 : Math.min(hasLines ? DODGE : 2 * DODGE, MAX_DODGE / methods.length);
  const marks = [...grouped(means, (mean) => mean.method)].flatMap(([method, own]) => {
    const rank = methods.indexOf(method);
    const colour = colourOf(rank);
    const points = own.map((mean) => {
      const [low, high] = barOf(mean);
      return { x: hasLines ? axis.of(mean) : valueText(axis.of(mean)), y: mean.mean, low, high };
    });
    const place = { x: 'x', dx: step * (rank - (methods.length - 1) / 2) };
    return [
      hasLines ? Plot.line(points, { ...place, y: 'y', sort: 'x', stroke: colour, strokeWidth: 1.5 }) : null,
      Plot.ruleX(points, { ...place, y1: 'low', y2: 'high', stroke: colour, strokeWidth: 1.5 }),
      Plot.dot(points, { ...place, y: 'y', fill: colour, r: 3 }),
    ];
  });
  return draw('Means with their errors', {
    width: WIDTH,
    height: 220,
    marginTop: 10,
    marginBottom: 42,
    marginLeft: 56,
    marginRight: 14,
    x: { ...scaleOf(axis), label: clipped(axis.name, 40) || null, labelAnchor: 'center', labelArrow: 'none' },
    y: {
      domain,
      label: null,
      grid: true,
      nice: true,
      ticks: 5,
      tickFormat: Math.max(...domain.map(Math.abs)) >= 1e5 ? '~s' : undefined,
    },
    marks: [
      Plot.ruleY(target === undefined ? [] : [target], { stroke: 'currentColor', strokeDasharray: '3 3' }),
      ...marks,
    ],
  });
}
