import { readTimeline } from '../../../lib/index.js';
import { fileOf } from '../files.js';

/** The edge of row i joins the nodes i and 'hub'. */
export const fromRows = (times, options = {}) =>
  readTimeline(
    times.map((at, i) => ({ source: i, target: 'hub', at })),
    { time: 'at', ...options },
  );

export const fromFile = (times, options = {}) =>
  readTimeline(fileOf(['from,to,at', ...times.map((at, i) => `${i},hub,"${at}"`)].join('\n')), {
    time: 'at',
    ...options,
  });

export const rowsIn = (slice) => slice.ids.filter((id) => id !== 'hub');
export const startsOf = (slices) => slices.map(({ time }) => time);
