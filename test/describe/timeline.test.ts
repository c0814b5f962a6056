import { expect, test } from 'vitest';
import { chronicleOf, lifeText } from '../../lib/describe/timeline/chronicle.js';
import { staysOf } from '../../lib/describe/timeline/stays.js';
import { sliceTimes } from '../../lib/describe/timeline/times.js';
import { range } from '../helpers.js';
import { givenTimeline, team } from '../timelines.js';

test.each([
  [['2024-03-04T00:00:00+01:00'], '2024-03-11T00:00:00+01:00', 'In the week of 4 March 2024', '4 Mar 2024'],
  [['2024-03-31T00:00:00+01:00'], '2024-04-01T00:00:00+02:00', 'On 31 March 2024', '31 Mar 2024'],
  [['2024-03-04T00:00:00Z'], '2024-03-07T00:00:00Z', 'In the 3 days from 4 March 2024', '4 Mar 2024'],
  [['2024-03-01T00:00:00Z'], '2024-04-01T00:00:00Z', 'In March 2024', 'Mar 2024'],
  [['2024-01-01T00:00:00Z'], '2024-04-01T00:00:00Z', 'In the 3 months from January 2024', 'Jan 2024'],
  [['1990-01-01T00:00:00Z'], '2000-01-01T00:00:00Z', 'In the 10 years from 1990', '1990'],
  [['2024-01-01'], undefined, 'On 1 January 2024', '1 Jan 2024'],
  [['2024-03-04T09:00:00.000Z'], undefined, 'On 4 March 2024, 09:00', '4 Mar 2024, 09:00'],
  [['2024-03-04T09:00:05-08:00'], undefined, 'On 4 March 2024, 09:00:05', '4 Mar 2024, 09:00:05'],
  [[1960, 1961], undefined, 'In 1960', '1960'],
  [[0, 1], undefined, 'In slice 0', '0'],
  [[2.5, 5], 5, 'At time 2.5', '2.5'],
  [['spring', '2024-03-04'], undefined, 'In spring', 'spring'],
])('the times %j, of which the first ends at %s, are put in words', (times, end, phrase, name) => {
  expect(sliceTimes(times, [end])[0]).toEqual({ phrase, name });
});

/** Each row has a node's label in each slice, or a dot. The answer has the same form, with absences filled. */
function carried(rows: string[]): string[] {
  const slices = range(rows[0].length).map((slice) => {
    const nodes = Uint32Array.from(range(rows.length).filter((node) => rows[node][slice] !== '.'));
    return { nodes, labels: Int32Array.from(nodes, (node) => Number(rows[node][slice])) };
  });
  const filled = rows.map((row) => Array.from(row, () => '.'));
  for (const { node, community, first, last } of staysOf(slices, rows.length))
    filled[node].fill(String(community), first, last + 1);
  return filled.map((row) => row.join(''));
}

test('among steady nodes, a short absence is bridged and a long one is not', () => {
  const rows = ['0..00000', '0....000', '..0000..', ...range(60).map(() => '00000000')];
  expect(carried(rows).slice(0, 3)).toEqual(['00000000', '0....000', '..0000..']);
});

test('where absence is usual, nodes are carried further, but not beyond the life of their community', () => {
  expect(carried(['0....0..', '..0....0', '...1.1..'])).toEqual(['00000000', '00000000', '...111..']);
});

test('one who misses a split or a merger moves with the others', () => {
  expect(carried(['000000', '000111', '00..11'])[2]).toBe('000111');
  expect(carried(['000000', '111000', '11..00'])[2]).toBe('111000');
});

test('titles come from the lasting members, and a break does not count towards the size', async () => {
  const [a, b] = [team('a', 20), team('b', 20)];
  const visitors = (slice) => team(`v${slice}-`, 4);
  const [graphs, timeline] = givenTimeline(
    range(40).map((slice) => (slice >= 10 && slice < 20 ? [[...a, ...b]] : [[...a, ...visitors(slice)], b])),
  );
  const described = graphs.map((graph) =>
    graph
      .withAttribute(
        'floor',
        graph.ids.map((id) => id[0]),
      )
      .withAttribute(
        'shown',
        graph.ids.map((id) => `Dr ${id}`),
      ),
  );
  const chronicle = await chronicleOf(described, timeline, { nodeLabel: 'shown' });
  const second = chronicle.byLabel.get(1);
  expect(chronicle.byLabel.get(0).titleOf()).toBe('floor a');
  expect([second.size, second.memberCount, second.leaderNames[0]]).toEqual([20, 20, 'Dr b0']);
  expect(lifeText(chronicle, second.spells)).toBe('0 to 39, with 1 break');
});
