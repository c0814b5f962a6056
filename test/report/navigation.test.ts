import { expect, test } from 'vitest';
import { Graph } from '../../lib/index.js';
import { stabilityWarnings } from '../../lib/stability/result.js';
import { range } from '../helpers.js';
import { chipsOf, DESK, goTo, inBrowser } from './browsers.js';

const ODD = [
  'C++',
  'a&b=c',
  '50%',
  'x y#z',
  'Zoë/<b>',
  7,
  `${'long'.repeat(200)}1`,
  `${'long'.repeat(200)}2`,
];
const ids = [...ODD, ...range(272).map((i) => `n${i}`)];
const ring = Graph.fromEdges(
  ids.map((id, i) => [id, ids[(i + 1) % ids.length]]),
  { directed: true },
);
// Level 1 repeats level 0 but for its last two communities, and level 2 has two halves.
const fine = ids.map((_, i) => Math.floor(i / 4));
const levels = [fine, fine.map((label) => Math.min(label, 68)), fine.map((label) => Number(label >= 30))].map(
  (labels) => ({ labels }),
);
const result = { labels: fine, levels, level: 0, confidence: ids.map((_, i) => (i === 1 ? 0.5678 : 1)) };

inBrowser(({ open, downloaded, isFirefox }) => {
  test('stability and confidence stay on their level, and its warning leads to the community', async () => {
    const communities = range(70).map((label) => (label === 9 ? 0.3 : 0.8));
    const stability = { nodes: ids.map(() => 0.75), communities, counts: [70, 70] };
    const warnings = [
      ...stabilityWarnings(
        stability,
        range(70).map(() => 4),
      ),
      'Long. '.repeat(40),
      'Community 9',
    ];
    const page = await open(ring, { ...result, stability, warnings }, { level: 2 }, DESK);
    const { y, height } = await page.locator('.explorer').boundingBox();
    expect(y + height).toBeLessThanOrEqual(DESK.viewport.height);
    expect(await page.textContent('.standing')).toContain('69 of 70 communities on level 0 are stable');
    expect(await page.textContent('.panel')).not.toContain('stab');
    expect(await page.locator('.warning a').count()).toBe(1);
    await page.click('.warning a');
    expect(await page.textContent('.detail p')).toMatch(/^No\. 9 of level 0.*not stable \(0\.30\)/);
    expect(String((await downloaded(page, '[data-download]')).bytes)).toMatch(
      /confidence,stability\n.*,1,0\.75\n/,
    );
  });

  test('search opens the id as typed, and knows who was removed', async () => {
    const graph = Graph.fromEdges(['ann', 'Änn', ' ann'].map((id) => ['Ann', id]));
    const changes = { moved: [], added: [], removed: ['Bo'], born: [], ended: [], split: [], merged: [] };
    const page = await open(graph, { labels: [0, 0, 1, 1], changes });
    for (const id of graph.ids) {
      await page.getByRole('searchbox').fill(String(id));
      await page.keyboard.press('Enter');
      expect(await page.textContent('.panel h3')).toBe(id);
    }
    await page.getByRole('searchbox').fill('bo');
    expect(await page.getByRole('status').textContent()).toBe('Removed in this update: Bo.');
    await goTo(page, '#node=Bo');
    expect(await page.getByRole('alert').textContent()).toContain('removed in this update');
  });

  test('holders give their level, a title is not repeated, and a cut list of the closest says so', async () => {
    const star = Graph.fromEdges(range(8).map((i) => ['hub', `leaf${i}`]));
    const nested = [0, 2, 4].map((first) => ({ labels: range(9).map((i) => Math.max(0, i - first)) }));
    const page = await open(star, { ...nested[0], levels: nested, level: 0 }, {}, { hash: '#community=0' });
    expect(await page.textContent('.back')).toBe('← Up to level 1');
    expect(await chipsOf(page, 'Part of')).toEqual(['hub, leaf0, leaf1 · level 1 · 3', 'level 2 · 5']);
    expect(await chipsOf(page, 'Closest communities: the first 5')).toHaveLength(5);
    await goTo(page, '#level=2&community=0');
    expect(await chipsOf(page, 'Closest communities$')).toHaveLength(4);
  });

  test('a link, Back, Forward and reload show the same place, whatever the id', async () => {
    const page = await open(ring, result, {}, { ...DESK, hash: '#node=C++' });
    const heading = () => page.textContent('.panel h3');
    const hash = () => page.evaluate(() => location.hash);
    expect(await heading()).toBe('C++');
    expect(await page.textContent('.detail p')).toContain('Degree 2 (1 in, 1 out)');
    expect([await chipsOf(page, 'Edges out'), await chipsOf(page, 'Edges in')]).toEqual([
      ['a&b=c'],
      ['n271'],
    ]);
    const hashes = [];
    for (const _ of ODD.slice(1)) {
      await page.click('h4:text("Edges out") + .chips button');
      hashes.push(await hash());
    }
    expect(hashes[4]).toBe('#level=0&community=1&node=7');
    for (const [i, own] of hashes.entries()) {
      await goTo(page, own);
      expect(await heading()).toContain(String(ODD[i + 1]).slice(0, 400));
      expect(await chipsOf(page, 'Edges out')).toEqual([
        expect.stringContaining(String(ids[i + 2]).slice(0, 70)),
      ]);
    }
    await goTo(page, '#node=50%');
    await page.click('.back');
    expect(await hash()).toBe('#level=0&community=0');
    await page.evaluate(() => history.back());
    await expect.poll(heading).toBe('50%');
    await page.evaluate(() => history.forward());
    await expect.poll(() => page.textContent('.detail p')).toMatch(/^No\. 0 of level 0/);
    await page.reload();
    expect(await page.textContent('.detail p')).toMatch(/^No\. 0 of level 0/);

    for (const [wrong, words] of [
      ['#node=<i>', 'node “<i>”'],
      ['#level=1&community=69', 'community “69”'],
      ['#level=length', 'level “length”'],
      ['#what', 'address “#what”'],
    ]) {
      await goTo(page, wrong);
      expect(await page.getByRole('alert').textContent()).toBe(`This report has no ${words}.`);
    }
    // A name in a card leads up to the explorer, and its share reads the same in both.
    const row = page.locator('tr', { hasText: '56.8%' });
    await row.getByRole('link').first().click();
    expect(await page.textContent('.detail')).toMatch(/a&b=c.*56\.8% confidence/s);
    expect((await page.locator('.panel h3').boundingBox()).y).toBeGreaterThan(0);
    expect(await page.getByRole('alert').count()).toBe(0);
  });

  test('no way through the levels is a dead end', async () => {
    const page = await open(ring, result, {}, DESK);
    const facts = () => page.textContent('.detail p');
    expect(await page.textContent('.more')).toContain('the first 60 of 70');
    // Driven from here, Firefox counts a double click as two single ones.
    await page
      .locator('.row')
      .nth(5)
      .click({ clickCount: isFirefox ? 1 : 2 });
    expect(await facts()).toMatch(/^No\. 5 of level 0/);
    for (const [level, words] of [
      ['2', /^No\. 0 of level 2/],
      ['1', /^No\. 5 of level 1/],
    ] as const) {
      await page.selectOption('select', level);
      expect(await facts()).toMatch(words);
    }
    expect(await page.locator('h4:text("parts")').count()).toBe(0);
    await page.getByRole('searchbox').fill('no. 41');
    await page.keyboard.press('Enter');
    expect(await facts()).toMatch(/^No\. 41 of level 1/);
    await goTo(page, '#level=0&community=41');
    await page.click('.back');
    expect(await facts()).toMatch(/^No\. 1 of level 2/);
    expect(await page.textContent('.more')).toContain('the first 60 of 160');
    await page.getByText('Show more').click();
    expect(await chipsOf(page, 'Members')).toHaveLength(160);

    await goTo(page, '#level=0');
    await page.getByRole('searchbox').focus();
    for (const _ of range(6)) await page.keyboard.press('Tab');
    expect(await page.evaluate(() => document.activeElement.tagName)).toBe('CANVAS');
  });

  test('on a phone, a double click on the map opens one community, and in view', async () => {
    const star = Graph.fromEdges(ids.slice(1).map((id) => [ids[0], id]));
    const page = await open(
      star,
      { labels: ids.map(() => 0) },
      {},
      { viewport: { width: 375, height: 667 } },
    );
    await page.evaluate(() => document.querySelector('canvas').scrollIntoView());
    const { x, y, width, height } = await page.locator('canvas').boundingBox();
    await page.mouse.dblclick(x + width / 2, y + height / 2);
    expect(await page.evaluate(() => location.hash)).toBe('#level=0&community=0');
    for (const selector of ['.panel h3', 'canvas']) {
      const box = await page.locator(selector).boundingBox();
      expect(box.y).toBeGreaterThanOrEqual(0);
      expect(box.y + box.height).toBeLessThanOrEqual(667);
    }
  });
});
