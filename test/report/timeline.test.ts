import { expect, onTestFinished, test } from 'vitest';
import { chronicleOf } from '../../lib/describe/timeline/chronicle.js';
import { renderReport } from '../../lib/index.js';
import { streamsOf } from '../../lib/report/timeline/streams.js';
import { range } from '../helpers.js';
import { expectFailure } from '../io/files.js';
import { givenTimeline, team } from '../timelines.js';
import { chromiumPath, launchChromium } from './chromium.mjs';

const [a, b, c, d, e] = [team('a', 9), team('b', 8), team('c', 7), team('d', 3), team('e', 2)];
/** Community 3 splits from 0 as 4 is born, and then 2 merges into 1 as 4 ends. */
const eventful = givenTimeline(
  [
    [[...a, ...d], b, c],
    [a, b, c, d, e],
    [a, [...b, ...c], [], d],
  ],
  {
    times: ['2024-01-01', '2024-02-01', '2024-03-01'],
    warnings: ['Mind the gap.'],
    events: [
      { slice: 1, kind: 'split', community: 3, from: 0, size: 3 },
      { slice: 1, kind: 'born', community: 4, size: 2 },
      { slice: 2, kind: 'merged', community: 2, into: 1, size: 7 },
      { slice: 2, kind: 'ended', community: 4, size: 2 },
    ] as never,
  },
);
const textOf = (page: string): string => page.slice(page.indexOf('<main>')).replace(/<[^>]*>/g, '');

test('the page has a summary, the warnings, and each event in words and as a mark', async () => {
  const page = await renderReport(...eventful);
  for (const sentence of [
    '5 communities among 29 nodes, in 3 slices (Jan 2024 to Mar 2024).',
    'Mind the gap.',
    /In February 2024, 3 nodes split from a0, .* to form d0, /,
    /In February 2024, e\d, e\d began, with 2 nodes\./,
    /In March 2024, c0, .* merged into b0, .*, bringing 7 nodes\./,
    /In March 2024, e\d, e\d ended/,
  ])
    expect(textOf(page)).toMatch(sentence);
  expect(page.match(/href="#event-\d"/g)).toHaveLength(4);
  expect(page).not.toContain('<script');
});

test('ribbons count the nodes that move, and join neighbouring bands', async () => {
  const { bands, ribbons } = streamsOf(await chronicleOf(...eventful, {}));
  expect(ribbons.map(({ column, from, to, count }) => [column, from.sizes, to.sizes, count])).toEqual([
    [2, [7, 7, 0], [8, 8, 15], 7],
    [1, [12, 9, 9], [0, 3, 3], 3],
  ]);
  expect(ribbons.map(({ from, to }) => Math.abs(bands.indexOf(from) - bands.indexOf(to)))).toEqual([1, 1]);
});

test('members who take turns to be absent make an even band', async () => {
  const sparse = givenTimeline(range(12).map((slice) => [a.filter((_, i) => (i + slice) % 3 === 0)]));
  expect(streamsOf(await chronicleOf(...sparse, {})).bands[0].sizes).toEqual(range(12).map(() => 9));
});

const wandering = (slice) => range(24).map((i) => [`x${i}`, `y${(i + slice) % 24}`]);
const births = range(1000).map((community) => ({ slice: 1, kind: 'born', community, size: 2 })) as never;
const many = range(1000).map((i) => team(`n${i}-`, 2));

test.each([
  ['one slice', givenTimeline([[a, b]]), /in 1 slice \(0\)/],
  ['no nodes', givenTimeline([[], []]), /0 communities among 0 nodes/],
  ['empty slices', givenTimeline([[], [a], [], [a], []]), /1 community among 9 nodes, in 5 slices/],
  [
    '2,000 slices',
    givenTimeline(range(2000).map(wandering)),
    /2,000 slices, 64 are drawn.*ribbons are left out/,
  ],
  [
    '1,000 communities',
    givenTimeline([[], many], { events: births }),
    /24 of the 1,000 communities.*largest 50 of 1,000 events.*100 largest and longest-lived of 1,000/s,
  ],
])('with %s, the page is small and says what it shows', async (_, given, remark) => {
  const page = await renderReport(...given);
  expect(textOf(page)).toMatch(remark);
  expect(page).not.toMatch(/NaN|undefined|Infinity/);
  expect(page.length).toBeLessThan(200_000);
});

test('wrong arguments are named', async () => {
  const [graphs, timeline] = eventful;
  for (const [args, message] of [
    [[graphs[0], timeline], /slices to be the array of graphs that was fitted/],
    [[graphs.toReversed(), timeline], /slices\[0\] and timeline\.slices\[0\] have different nodes/],
    [[graphs, { ...timeline, times: [] }], /timeline\.times/],
    [[graphs, timeline, { level: 0 }], /level/],
    [[graphs, timeline, { nodeLabel: 'absent' }], /nodeLabel/],
  ])
    await expectFailure(renderReport(...(args as [never, never])), 'INVALID_ARGUMENT', message);
  await expectFailure(renderReport(graphs, timeline, { signal: AbortSignal.abort() }), 'ABORTED', /abort/);
});

test.skipIf(!chromiumPath && !process.env.CI)("users' text stays text, and fits a phone", async () => {
  const names = ['</title></svg><i>', '"><i>', 'W'.repeat(300)];
  const markup = await renderReport(
    ...givenTimeline(
      [
        [names, a],
        [[], a, names],
      ],
      {
        times: ['<i>then', 'W'.repeat(300)],
        warnings: ['<i>'],
        events: [{ slice: 1, kind: 'split', community: 2, from: 0, size: 3 }] as never,
      },
    ),
    { title: '<i>ours' },
  );
  const browser = await launchChromium();
  onTestFinished(() => browser.close());
  const page = await browser.newPage({ viewport: { width: 360, height: 800 } });
  await page.setContent(markup);
  expect(await page.locator('i').count()).toBe(0);
  expect(await page.textContent('.events')).toContain(names[0]);
  expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(360);
});
