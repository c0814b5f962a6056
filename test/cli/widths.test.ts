import { beforeAll, expect, test } from 'vitest';
import { clipped, loadWidths, widthOf } from '../../lib/cli/widths.js';
import { CLIQUES, shell } from './shell.js';

beforeAll(loadWidths);

test.each([
  ['東京都庁', 8, '東京都庁'],
  ['東京都庁', 6, '東京…'],
  ['e\u0301'.repeat(4), 4, 'e\u0301'.repeat(4)],
  ['e\u0301'.repeat(5), 3, 'e\u0301e\u0301…'],
  ['👩‍👩‍👧🇯🇵👍🏽', 5, '👩‍👩‍👧🇯🇵…'],
  ['abcdef', 4, 'abc…'],
])('%s in %i columns is %s', (text, limit, shown) => expect(clipped(text, limit)).toBe(shown));

test('the columns of a table line up, and long titles are cut', async () => {
  const net = CLIQUES.replace(/a(?=\d)/g, '東京'.repeat(6)).replace(/b(?=\d)/g, 'e\u0301👍🏽');
  const { stdout } = await shell({ 'net.csv': net }).ok('fit net.csv -k 2 --no-output');
  const rows = stdout.split('\n').filter((line) => /^(Community|[01]) /.test(line));
  expect(rows.slice(0, 3).map(widthOf)).toEqual(Array(3).fill(rows[0].length));
  expect(stdout).toMatch(/[東京]…/);
});
