import { expect, test } from 'vitest';
import { expectFailure } from '../files.js';
import { fromFile, fromRows, rowsIn, startsOf } from './times.js';

test.each([
  ['2024-03', '2024-03-01T00:00:00Z'],
  ['2024-02-29', '2024-02-29T00:00:00Z'],
  ['2024/3/9 7:05', '2024-03-09T07:05:00Z'],
  ['2024-03-31 14:30:00.25+02', '2024-03-31T12:30:00.250Z'],
  ['2024-03-31T14:30-0330', '2024-03-31T18:00:00Z'],
  ['2024-03-31 14:30:00 +05:45', '2024-03-31T08:45:00Z'],
  ['2024-03-31 14:30:00 UTC', '2024-03-31T14:30:00Z'],
  ['1900-01-01 00:09:21+00:09:21', '1900-01-01T00:00:00Z'],
  ['2024-03-31T23:59:59,999999999Z', '2024-03-31T23:59:59.999Z'],
  ['2016-12-31T23:59:60Z', '2016-12-31T23:59:59.999Z'],
  ['2024-03-31T24:00', '2024-04-01T00:00:00Z'],
  ['0001-01-01', '0001-01-01T00:00:00Z'],
  ['31.3.2024', '2024-03-31T00:00:00Z'],
  ['3/31/2024 12:05 AM', '2024-03-31T00:05:00Z'],
  ['3/31/2024, 12:05:09\u202fpm', '2024-03-31T12:05:09Z'],
  ['04-04-2024 1 PM', '2024-04-04T13:00:00Z'],
  ['-2.5', -2.5],
  ['1e+05', 100_000],
])('%s is read alike in files and rows', async (text, expected) => {
  expect(startsOf(await fromFile([text]))).toEqual([expected]);
  expect(startsOf(await fromRows([text]))).toEqual([expected]);
});

test.each([
  ...['2023-02-29', '2024-13', '31/31/2024', '2024-01-01 25:00', '2024-01-01 10:61', '1/1/2024 13:00 PM'],
  ...['03/04/24', 'March', 'NA', '2024-01-01 10:00 CET', '2024-01-01T', '12:30', '2024-01-01 10:00Z!'],
])('%s is refused with its place', async (text) => {
  await expectFailure(fromFile(['2024-01-01', text]), 'PARSE_ERROR', new RegExp(`line 3: .*got '${text}'`));
  await expectFailure(
    fromRows(['2024-01-01', text]),
    'INVALID_GRAPH',
    new RegExp(`rows\\[1\\].at .*got '${text}'`),
  );
});

test('missing times are refused', async () => {
  await expectFailure(fromFile([1, '']), 'PARSE_ERROR', /line 3: expected a time in column 3/);
  for (const time of [
    null,
    undefined,
    '',
    Number.NaN,
    Infinity,
    new Date(Number.NaN),
    new Date(8.64e15),
    true,
    '1\n2',
  ])
    await expectFailure(fromRows([1, time]), 'INVALID_GRAPH', /rows\[1\].at/);
  await expectFailure(fromRows([1], { time: 'when' }), 'INVALID_GRAPH', /set `time`/);
});

test('kinds must not be mixed', async () => {
  await expectFailure(
    fromRows([5, new Date(0)]),
    'INVALID_GRAPH',
    /rows\[1\].at: expected a number.*got 1970-01-01/,
  );
  await expectFailure(fromFile(['2024-01-02', '13/01/2024']), 'PARSE_ERROR', /line 3: .*year first.*line 2/);
  expect((await fromRows([1, '1.0', 1n, -0, 0])).map(rowsIn)).toEqual([
    [3, 4],
    [0, 1, 2],
  ]);
});

test('the whole column, or `dateOrder`, decides between days and months', async () => {
  const firstOf = async (...args) => (await fromFile(...args))[0].time.slice(0, 10);
  expect(await firstOf(['03/04/2024', '13/04/2024'])).toBe('2024-04-03');
  expect(await firstOf(['03/04/2024', '04/13/2024'])).toBe('2024-03-04');
  expect(await firstOf(['03/04/2024'], { dateOrder: 'day-first' })).toBe('2024-04-03');
  expect(await firstOf(['03/04/2024'], { dateOrder: 'month-first' })).toBe('2024-03-04');
  await expectFailure(fromFile(['01/01/2024', '03/04/2024']), 'AMBIGUOUS_INPUT', /line 3: .*`dateOrder`/);
  await expectFailure(fromFile(['13/04/2024', '04/13/2024']), 'PARSE_ERROR', /line 3: .*day-first.*line 2/);
  await expectFailure(
    fromFile(['13/04/2024'], { dateOrder: 'month-first' }),
    'PARSE_ERROR',
    /line 2: .*`dateOrder`/,
  );
});

test.each([
  ['seconds since', 1_704_067_199.999, 1_704_067_200],
  ['milliseconds', 1_704_067_199_999, 1_704_067_200_000],
  ['microseconds', 1_704_067_199_999_999n, 1_704_067_200_000_000n],
  ['nanoseconds', 1_704_067_199_999_999_999n, 1_704_067_200_000_000_000n],
  ['dates such as', 20231231, 20240101],
  ['whole years', 2023, 2024],
])('numbers that can only be %s are dates, with a note', async (title, ...times) => {
  const slices = await fromRows(times, { window: 'year' });
  expect(startsOf(slices)).toEqual(['2023-01-01T00:00:00Z', '2024-01-01T00:00:00Z']);
  expect(slices.map(rowsIn)).toEqual([[0], [1]]);
  expect(slices[0].notes.join()).toContain(`Took the times for ${title}`);
});

test.each([
  [[28_820, 90_000]],
  [[0, 1.7e9]],
  [[1.7e9, 1.7e12]],
  [[2020, 2024]],
  [[20240131, 20240132, 20240201]],
  [[2024013112]],
])('the unit of %j is asked for', (times) =>
  expectFailure(fromRows(times, { window: 'day' }), 'AMBIGUOUS_INPUT', /`timeUnit`/),
);

test('`timeUnit` makes dates of numbers that fit it', async () => {
  expect(startsOf(await fromRows([-1, 0], { timeUnit: 'seconds', window: 'day' }))).toEqual([
    '1969-12-31T00:00:00Z',
    '1970-01-01T00:00:00Z',
  ]);
  expect(startsOf(await fromRows([20240131], { timeUnit: 'yyyymmdd', zone: 'America/Lima' }))).toEqual([
    '2024-01-31T00:00:00-05:00',
  ]);
  expect(startsOf(await fromRows([1_704_067_200_003_000_000n], { timeUnit: 'nanoseconds' }))).toEqual([
    '2024-01-01T00:00:00.003Z',
  ]);
  await expectFailure(fromFile([20240131, 20240132], { timeUnit: 'yyyymmdd' }), 'PARSE_ERROR', /line 3/);
  await expectFailure(fromRows([1.7e12], { timeUnit: 'seconds' }), 'INVALID_ARGUMENT', /years 0 to 9999/);
});

test.each([
  ['2024-01-01', { window: 7 }, /'7 days'/],
  ['2024-01-01', { timeUnit: 'seconds' }, /`timeUnit` to be left out/],
  ['2024-01-01', { window: 'day', start: '01/02/2024' }, /`start`/],
  ['2024-01-01', { zone: 'Paris' }, /IANA/],
  [1, { zone: 'UTC' }, /`zone`/],
  [1, { start: 0 }, /no `window`/],
  [1, { window: 2, start: '2024-01-01' }, /`start` to be a number/],
  [1, { time: undefined }, /`time`/],
  [2n ** 60n, {}, /too many digits/],
  [2n ** 60n, { window: 1 }, /precision/],
  ...[0, -1, '0 days', '1.5 hours', '99999 years', null].map((window) => [1, { window }, /`window`/]),
])('the time %s does not go with %j', async (time, options, message) => {
  await expectFailure(fromRows([time], options), 'INVALID_ARGUMENT', message);
  await expectFailure(fromFile([time], options), 'INVALID_ARGUMENT', message);
});
