import { expect, test } from 'vitest';
import { loadTimeline, readGraph } from '../../lib/index.js';
import { SPLITTING } from '../timelines.js';
import { shell } from './shell.js';

const dayOf = (week) => new Date(Date.UTC(2024, 0, 31 + 7 * week)).toISOString().slice(0, 10);
const MAIL = `from,to,sent\n${SPLITTING.flatMap((edges, week) => edges.map((edge) => `${edge},${dayOf(week)}\n`)).join('')}`;
const WEEKLY = 'fit mail.csv --time sent --window week';

test('it writes a row for each node and time, a saved timeline and a report, and tells the events', async () => {
  const { ok, read, path } = shell({ 'mail.csv': MAIL });
  const { stdout } = await ok(`${WEEKLY} --save mail.fit --report mail.html --title Post`);
  expect(stdout).toMatch(
    /In the week of 4 March 2024, 10 nodes split from community \d \(a.* to form community \d \(b/,
  );
  const { slices, times } = await loadTimeline(path('mail.fit'));
  const rows = slices.flatMap(({ ids, labels }, i) =>
    ids.map((id, node) => `${id},${times[i]},${labels[node]}`),
  );
  const lines = read('mail.communities.csv').trimEnd().split('\n');
  expect(lines[0]).toBe('id,time,community,confidence');
  expect(lines.slice(1).map((line) => line.replace(/,[\d.e-]+$/, ''))).toEqual(rows);
  expect(read('mail.html')).toMatch(/<h1>Post<.*In the week of 4 March 2024/s);
  // Its own earlier labels may be replaced.
  await ok(WEEKLY);
});

test('--json follows the flags of the calendar and of the fit', async () => {
  const { json } = shell({ 'mail.csv': MAIL });
  const answer = await json(
    `${WEEKLY} --window-start 2024-01-02 --zone Europe/Paris -k 3 --structure communities --method auto --seed 2 --threads 1 --no-output`,
  );
  expect(answer).toMatchObject({ k: 3, structure: 'communities', network: { nodeCount: 36 }, files: {} });
  expect(answer.times[0]).toBe('2024-01-30T00:00:00+01:00');
  expect(answer.communities.map(({ label }) => label)).toEqual([0, 1, 2]);
});

test('rows are safe in a spreadsheet, exact in JSON, and dynamic in GEXF', async () => {
  const { ok, read, path } = shell({
    'odd.csv': 'from,to,at\n=1+1,b,1\nb,Zoë,3\n',
    'who.csv': 'id,age\nb,7\n',
  });
  const command = 'fit odd.csv --time at --window 1 --nodes who.csv';
  expect((await ok(`${command} -o odd.txt`)).stderr).toMatch(/an apostrophe was put before 1 id/);
  expect(read('odd.txt')).toMatch(/^\ufeffid,time,community,confidence\n'=1\+1,1,0,/);
  const rows = JSON.parse((await ok(`${command} -o - --output-format json`)).stdout);
  expect(rows.map(({ id, time }) => `${id} ${time}`)).toEqual(['=1+1 1', 'b 1', 'b 3', 'Zoë 3']);
  await ok(`${command} -o odd.gexf`);
  expect(read('odd.gexf')).toMatch(/<spell start="1" end="1"\/><spell start="3" end="3"\/>/);
  expect(read('odd.gexf')).toContain('<edge id="1" source="b" target="Zoë" start="3" end="3"/>');
  const graph = await readGraph(path('odd.gexf'));
  expect([graph.ids, graph.attribute('age')]).toEqual([
    ['=1+1', 'b', 'Zoë'],
    [null, 7, null],
  ]);
});

test.each([
  ...[
    '--method ppl',
    '--model sbm',
    '--runs 4',
    '--layer kind',
    '--max-size 9',
    '--update old.fit',
    '--load old.fit',
  ],
  ...[
    '--start old.fit',
    '--overlap',
    '--level 0',
    '--signed',
    '--no-test',
    '--output-rows nodes',
    '--output-edges e.csv',
  ],
])('%s is refused before the file is read', async (flag) => {
  const { fails } = shell();
  await fails(`fit absent.csv --time at ${flag}`, 2, `${flag.split(' ')[0]} .*does not apply to a timeline`);
});

test.each([
  ['--window week', /--window needs --time/],
  ['--window-start 3', /--window-start needs --time/],
  ['--time at -k 2,3', /-k takes one number/],
  ['--time at --structure flat', /Expected --structure/],
  ['--time at --window fortnight', /Expected --window to be/],
  ['--time at --window-start 3', /Expected --window-start to be left out, as there is no --window/],
  ['--time at --zone Nowhere', /Expected --zone/],
  ['--time at --date-order any', /Expected --date-order/],
  ['--time at --time-unit ages', /Expected --time-unit/],
])('the error for %s names the flag', async (flags, message) => {
  await shell().fails(`fit absent.csv ${flags}`, 2, message);
});

test('commands that read a saved fit say that they were given a timeline', async () => {
  const { ok, fails } = shell({ 'mail.csv': MAIL });
  await ok(`${WEEKLY} --save mail.fit`);
  for (const command of [
    'fit net.csv --load',
    'fit net.csv --update',
    'predict net.csv --load',
    'compare mail.fit',
  ])
    await fails(`${command} mail.fit`, 1, /mail\.fit: it is a saved timeline, where a saved fit is needed/);
});
