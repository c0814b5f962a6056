import { parse } from 'csv-parse/sync';
import { expect, test } from 'vitest';
import { fitBipartite, Graph, updateFit } from '../../lib/index.js';
import { range } from '../helpers.js';
import { chipsOf, DESK, goTo, inBrowser } from './browsers.js';
import { moving } from './moving.js';

const graph = Graph.fromEdges([
  ['=ann()', 'bob, "b"'],
  ['bob, "b"', 'Zoë'],
  ['Zoë', '007'],
]).withAttribute('degree', [1.5, -2, null, 4]);
const overlapping = {
  labels: [0, 0, 1, 1],
  k: 3,
  shares: {
    offsets: [0, 1, 4, 6, 7],
    indices: [0, 0, 1, 2, 0, 1, 1],
    values: [1, 0.5, 0.3, 0.2, 0.4, 0.6, 1],
  },
  names: ['The choir of the university and of the town', '@team', 'club'],
  stability: { nodes: [1, 0.75, 0.5, 0.25], communities: [0.9, 0.599, 0], counts: [2, 2, 2, 2] },
};

inBrowser(({ open, downloaded, schemes, isFirefox }) => {
  test('overlapping communities list all their members, and give them as CSV', async () => {
    const page = await open(graph, overlapping, { title: '../a: b' }, { hash: '#community=1' });
    expect(await page.textContent('.detail p')).toMatch(
      /3 nodes, and the main community of 2.*not stable \(0\.59\)/,
    );
    expect(await chipsOf(page, 'Members')).toEqual(['Zoë', '007', 'bob, "b"']);
    expect(await page.locator('h4:text("dashed") + .chips .shared').allTextContents()).toEqual([
      'Zoë',
      'bob, "b"',
    ]);
    const { name, bytes } = await downloaded(page, '[data-download]');
    expect(name).toBe('a-b-community-1.csv');
    const csv = `id,community,communityTitle,share,mainCommunity,degree,stability,degree_
Zoë,1,'@team,0.6,1,2,0.5,
'007,1,'@team,1,1,1,0.25,4
"bob, ""b""",1,'@team,0.3,0,2,0.75,-2
`;
    expect(String(bytes)).toBe(`\ufeff${csv}`);
    await page.click('[data-copy]');
    await page.getByText('Copied').waitFor();
    await page.getByRole('searchbox').focus();
    await page.keyboard.press('Control+v');
    await expect.poll(() => page.getByRole('searchbox').inputValue()).toBe(csv.trim().replaceAll('\n', ' '));
    await page.keyboard.press('Escape');

    await page.getByRole('button', { name: '2 in both' }).click();
    expect(await chipsOf(page, 'Members of both')).toEqual(['Zoë', 'bob, "b"']);
    await page.locator('.pairs').getByRole('link', { name: 'club' }).first().click();
    expect(await page.textContent('.detail p')).toContain('nobody’s main community');
    expect(await chipsOf(page, 'Members')).toEqual(['bob, "b"']);
    await page.click('.back');
    expect(await page.locator('.row .size').allTextContents()).toEqual(['3', '3', '1']);
    const rows = parse((await downloaded(page, '[data-download]')).bytes, { bom: true, columns: true });
    expect(rows).toHaveLength(7);
    expect(rows.map(({ id }) => id)).toContain("'=ann()");
    const cut = await page.$$eval(
      '.scroll',
      (all) => all.filter((own) => own.scrollWidth > own.clientWidth).length,
    );
    expect(cut).toBe(0);
  });

  test.each(schemes)('the map is saved on its background in %s', async (colorScheme) => {
    const page = await open(graph, { labels: [0, 0, 1, 1] }, {}, { ...DESK, colorScheme });
    const { name, bytes } = await downloaded(page, '[data-picture]');
    expect(name).toBe('Communities-map.png');
    const [corner, colours] = await page.evaluate(async (png) => {
      const image = Object.assign(new Image(), { src: `data:image/png;base64,${png}` });
      await image.decode();
      const context = new OffscreenCanvas(image.width, image.height).getContext('2d');
      context.drawImage(image, 0, 0);
      const { data } = context.getImageData(0, 0, image.width, image.height);
      return [[...data.slice(0, 4)], new Set(new Uint32Array(data.buffer)).size] as const;
    }, bytes.toString('base64'));
    expect(corner).toEqual(colorScheme === 'dark' ? [26, 32, 43, 255] : [255, 255, 255, 255]);
    expect(colours).toBeGreaterThan(10);
  });

  test('the changes lead to their nodes, and can be taken away', async () => {
    const { later, previous } = moving();
    const page = await open(later, await updateFit(later, previous), {}, DESK);
    await page.getByRole('link', { name: 'See the changes' }).click();
    expect(String((await downloaded(page, '#changes [data-download]')).bytes)).toBe(
      'id,name,change,from,fromTitle,community,communityTitle\na0,a0,moved,0,Ants,1,Bees\nnew,new,added,,,2,Cats\nc7,,removed,,,,\n',
    );
    await page.locator('#changes').getByRole('link', { name: 'a0' }).click();
    expect(await chipsOf(page, 'Moved in this update')).toEqual(['Ants']);
    await goTo(page, '#community=1');
    expect(await chipsOf(page, 'Moved here')).toEqual(['a0']);
  });

  test('long changes open at their heading, and give the number of a community that ended', async () => {
    const ring = Graph.fromEdges(range(200).map((i) => [i, (i + 1) % 200]));
    const changes = {
      moved: [5],
      movedFrom: [31],
      added: [],
      removed: range(30).map((i) => `gone ${i} `.repeat(9)),
      born: [],
      ended: [31],
      split: [],
      merged: [],
    };
    const page = await open(ring, { labels: range(200).map((i) => i % 2), changes });
    await page.getByRole('link', { name: 'See the changes' }).click();
    const { y, height } = await page.locator('#changes').boundingBox();
    expect(height).toBeGreaterThan(800);
    expect(Math.abs(y)).toBeLessThan(2);
    expect(String((await downloaded(page, '#changes [data-download]')).bytes)).toContain(
      '5,5,moved,31,"the former no. 31",1,',
    );
  });

  test.each([false, true])('a node lists its negative edges (directed: %s)', async (directed) => {
    const signed = Graph.fromEdges(
      [
        ['a', 'b', 1],
        ['c', 'a', -2],
        ['c', 'd', 1],
      ],
      { signed: true, directed },
    );
    const page = await open(signed, { labels: [0, 0, 1, 1] }, {}, { hash: '#node=a' });
    expect(await chipsOf(page, 'Positive edges')).toEqual(['b']);
    expect(await chipsOf(page, directed ? 'Negative edges in' : 'Negative edges')).toEqual(['c']);
    expect(await page.locator('.more').count()).toBe(0);
  });

  test('sides and outlier scores are on the page and in the CSV', async () => {
    const result = { ...(await fitBipartite(graph, { k: 1 })), outlierScores: [0.5, 0.4, 0.9, 0.5] };
    const page = await open(graph, result);
    expect(await page.textContent('.panel')).toMatch(/row nodes.*column nodes/);
    expect(await page.textContent('.first')).not.toMatch(/inside/i);
    const rows = parse((await downloaded(page, '[data-download]')).bytes, { bom: true, columns: true });
    expect(rows.find(({ id }) => id === 'Zoë')).toMatchObject({ side: 'row', outlierScore: '0.9' });
    await page.locator('.card:has(h2:text("Outliers")) a').first().click();
    expect(await page.textContent('.detail')).toMatch(/Zoë.*A row node.*outlier score 0\.900/);
  });

  test('on a phone, words stay whole, shares stay beside their names, and narrow cells are blank', async () => {
    const shared = await open(graph.withAttribute('department', [1, 1, 2, 2]), overlapping);
    expect((await shared.locator('.attributes .name:text("department")').boundingBox()).height).toBeLessThan(
      25,
    );
    const [name, share] = await shared.$$eval('.share>span', (all) =>
      all.map((own) => own.getBoundingClientRect().y),
    );
    expect(share).toBe(name);
    const levels = [
      { labels: range(24).map((i) => i >> 1) },
      { labels: range(24).map((i) => Number(i > 11)) },
    ];
    const nested = await open(moving().later, { ...levels[0], levels, level: 0 });
    expect(await nested.locator('.icicle bdi span:visible').count()).toBe(2);
  });

  // Making this page takes long, and nothing in it depends on the browser.
  test.skipIf(isFirefox)('a page that holds only some members says so, and finds them by id', async () => {
    const n = 120_000;
    const source = Uint32Array.from(range(n));
    const noise = (i: number): string =>
      range(12)
        .map((j) => (Math.imul(12 * i + j, (12 * i + j) ^ 0x9e3779b1) >>> 0).toString(36))
        .join('');
    const large = Graph.fromEdges({ source, target: source.map((i) => (i + 2) % n) }).withAttribute(
      'name',
      range(n).map(noise),
    );
    const page = await open(
      large,
      { labels: source.map((i) => i % 2) },
      { nodeLabel: 'name' },
      { hash: '#community=1' },
    );
    const [, held] = /holds only ([\d,]+) of the 60,000 members/.exec(await page.textContent('.take'));
    const { name, bytes } = await downloaded(page, '[data-download]');
    const rows = parse(bytes, { bom: true, columns: true });
    expect(rows).toHaveLength(Number(held.replace(',', '')));
    expect(name).toBe(`Communities-community-1-only-${rows.length}-of-60000.csv`);
    await page.getByRole('searchbox').fill(rows[99].id);
    await page.keyboard.press('Enter');
    expect(await page.textContent('.panel h3')).toBe(noise(Number(rows[99].id)));
  });
});
