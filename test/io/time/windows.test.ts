import { expect, test } from 'vitest';
import { expectFailure } from '../files.js';
import { fromRows, rowsIn, startsOf } from './times.js';

const MINUTE = 60_000;
const range = (count) => Array.from({ length: count }, (_, i) => i);

test('windows of a tenth start at the decimals that people write', async () => {
  const times = range(2000).map((i) => Number(`${i - 1000}e-1`));
  const slices = await fromRows(times, { window: '0.1' });
  expect(startsOf(slices)).toEqual(times);
  expect(slices.map(rowsIn)).toEqual(times.map((_, i) => [i]));
});

test('`start` aligns windows, and earlier rows are kept', async () => {
  expect(startsOf(await fromRows([1, 13], { window: 5, start: '12' }))).toEqual([-3, 2, 7, 12]);
  const months = await fromRows(['2023-12-31 05:00', '2024-03-01'], {
    window: 'month',
    start: new Date('2024-01-31T06:00Z'),
  });
  expect(startsOf(months)).toEqual(
    ['2023-11-30', '2023-12-31', '2024-01-31', '2024-02-29'].map((day) => `${day}T06:00:00Z`),
  );
  const [week] = await fromRows(['2024-01-03'], {
    window: 'week',
    start: '2024-06-02',
    zone: 'Europe/Paris',
  });
  expect(week.time).toBe('2023-12-31T00:00:00+01:00');
});

/** What names a window, from the date and time that Intl prints, such as '2024-03-31 14:30:00'. */
const KEYS = {
  '4 hours': (wall) => `${wall.slice(0, 10)} ${Math.floor(wall.slice(11, 13) / 4)}`,
  day: (wall) => wall.slice(0, 10),
  week: (wall) =>
    Date.parse(wall.slice(0, 10)) / (1440 * MINUTE) - ((new Date(wall.slice(0, 10)).getUTCDay() + 6) % 7),
  month: (wall) => wall.slice(0, 7),
  quarter: (wall) => `${wall.slice(0, 4)} ${Math.ceil(wall.slice(5, 7) / 3)}`,
  '10 Years': (wall) => wall.slice(0, 3),
};

// In 2011 Samoa skipped a day, São Paulo skipped midnight, Havana had it twice, and Lord Howe moved by half an hour.
test.each([
  'UTC',
  'Europe/Paris',
  'Pacific/Apia',
  'America/Sao_Paulo',
  'America/Havana',
  'Australia/Lord_Howe',
  'Asia/Kathmandu',
])('windows in %s agree with the clocks that Intl shows', async (zone) => {
  const format = new Intl.DateTimeFormat('sv', { timeZone: zone, dateStyle: 'short', timeStyle: 'medium' });
  const instants = range(12_000).map((i) => Date.UTC(2011, 0, 1) + i * 45 * MINUTE);
  const walls = instants.map((instant) => format.format(instant));
  for (const [window, keyOf] of Object.entries(KEYS)) {
    const groups = new Map();
    for (const [row, wall] of walls.entries()) {
      if (!groups.has(keyOf(wall))) groups.set(keyOf(wall), []);
      groups.get(keyOf(wall)).push(row);
    }
    for (const times of [instants.map((instant) => new Date(instant)), walls]) {
      const slices = await fromRows(times, { window, zone });
      expect(slices.map(rowsIn), window).toEqual([...groups.values()]);
      const keysAt = (time) => [-1, 0].map((shift) => keyOf(format.format(Date.parse(time) + shift)));
      const isBorder = ({ time }) => new Set(keysAt(time)).size === 2;
      expect(slices.every(isBorder), window).toBe(true);
      expect(slices.slice(0, -1).map(({ endTime }) => endTime)).toEqual(startsOf(slices).slice(1));
    }
  }
});

test('an hour that comes twice has its windows twice, and one that is skipped has none', async () => {
  const options = { window: '30 minutes', zone: 'Europe/Paris' };
  const summaryOf = (slices) => slices.map((slice) => `${slice.time.slice(11)} ${rowsIn(slice)}`.trim());
  expect(
    summaryOf(await fromRows(['2024-10-27 02:45', '2024-10-27 02:10+01', '2024-10-27 03:00'], options)),
  ).toEqual(['02:30:00+02:00 0', '02:00:00+01:00 1', '02:30:00+01:00', '03:00:00+01:00 2']);
  expect(
    summaryOf(await fromRows(['2024-03-31 01:59', '2024-03-31 02:45', '2024-03-31 03:00'], options)),
  ).toEqual(['01:30:00+01:00 0', '03:00:00+02:00 1,2']);
});

test('without a window, spellings of one instant are one slice', async () => {
  const slices = await fromRows(['2024-07-01 12:00', '2024-01-01', '2024-07-01T10:00Z'], {
    zone: 'Europe/Paris',
  });
  expect(slices.map(rowsIn)).toEqual([[1], [0, 2]]);
  expect(slices[0]).not.toHaveProperty('endTime');
});

test('an offset with seconds gives a time that Date can read', async () => {
  expect(startsOf(await fromRows(['1900-01-01'], { zone: 'Europe/Paris' }))).toEqual([
    '1899-12-31T23:50:39Z',
  ]);
});

test('too many slices are refused, with the range of the times', async () => {
  expect(await fromRows([1, 100_000], { window: 1 })).toHaveLength(100_000);
  await expectFailure(
    fromRows([0, 100_000], { window: 1 }),
    'TOO_LARGE',
    /from 0 to 100000 .*widen `window`/,
  );
  await expectFailure(fromRows([0, 1e300], { window: 1e-300 }), 'TOO_LARGE', /widen/);
  await expectFailure(
    fromRows(['2024-01-01', '9999-12-31'], { window: 'day' }),
    'TOO_LARGE',
    /2024-01-01.* to 9999-12-31/,
  );
  await expectFailure(fromRows(range(100_001)), 'TOO_LARGE', /set `window`/);
  await expectFailure(fromRows(range(100_001).map((i) => new Date(i))), 'TOO_LARGE', /set `window`/);
});
