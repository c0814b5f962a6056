import { expect, test } from 'vitest';

import { describeCommunities, Graph, runStudy, sampleSbm, writeStudy } from '../../lib/index.js';
import { fileOf } from '../io/files.js';
import { DESK, inBrowser } from './browsers.js';

inBrowser(({ open, visit, schemes, isFirefox }) => {
  test.each(schemes)(
    "a study's report fits a phone in %s, and users' text stays text",
    async (colorScheme) => {
      const odd = '</svg><img src=x>"&amp;';
      const study = await runStudy({
        grid: { [odd]: [`${odd}1`, `${odd}2`, 'c'], [`${odd}b`]: [odd, [1, 2]] },
        sample: ({ seed }) => sampleSbm({ nodeCount: 20, k: 2, meanDegree: 4, outInRatio: 0.1, seed }),
        methods: {
          [odd]: ({ edgeCount }) => ({ [odd]: edgeCount }),
          failing: () => Promise.reject(new Error(odd)),
        },
        runs: 3,
      });
      const path = `${fileOf('')}.html`;
      await writeStudy(path, study, { title: odd });
      const page = await visit(path, { colorScheme });
      expect(await page.locator('h1, h2').allTextContents()).toEqual([odd, 'failed', 'seconds', odd]);
      const card = page.locator('.card').last();
      expect(await card.locator('svg circle').count()).toBe(6);
      expect(await card.locator('svg [aria-label="x-axis label"]').allTextContents()).toEqual([odd, odd]);
      expect(await page.locator('img, script').count()).toBe(0);
    },
  );

  test('a node shows its communities, and a community those with which it shares members', async () => {
    const graph = Graph.fromEdges([
      ['ann', 'bob'],
      ['bob', 'cy'],
      ['cy', 'di'],
    ]);
    const shares = {
      offsets: [0, 1, 4, 5, 6],
      indices: [0, 0, 1, 2, 1, 1],
      values: [1, 0.5, 0.3, 0.2, 1, 1],
    };
    const page = await open(graph, {
      labels: [0, 0, 1, 1],
      k: 3,
      shares,
      names: ['choir', 'team', '<b>club'],
    });
    await page.getByRole('searchbox').fill('bob');
    await page.keyboard.press('Enter');
    expect(await page.textContent('.detail')).toMatch(/Belongs tochoir · 50% team · 30% <b>club · 20%/);
    await page.getByRole('button', { name: 'team · 30%' }).click();
    expect(await page.textContent('.detail')).toMatch(
      /its 3 members withchoir · 1 in both <b>club · 1 in both/,
    );
  });

  test("users' text stays text", async () => {
    const names = ['</script><b>', '=1+1', '</title></svg><b>', '&lt;"\''];
    const [name] = names;
    const graph = Graph.fromEdges(names.slice(1).map((other) => [name, other]));
    const row = { estimate: 1, standardError: 0.5, z: 2, pValue: 0.046, interval: [0.02, 1.98] };
    const result = {
      labels: [0, 0, 1, 1],
      memberships: [0.6, 0.4, 0.7, 0.3, 0.2, 0.8, 0.1, 0.9],
      method: name,
      warnings: [name],
      selection: {
        criterion: name,
        better: 'lower',
        table: [
          { k: 1, score: null },
          { k: 2, score: 5 },
        ],
      },
      coefficients: names.map((own) => ({ ...row, name: own })),
    };
    const test = { test: 'spectral', statistic: 1, pValue: 0.5, warnings: [name] };
    const live = await open(
      graph.withAttribute(name, names),
      { ...result, names: names.slice(2) },
      { title: names[2], test },
    );
    for (const own of names) {
      await live.getByRole('searchbox').fill(own);
      await live.keyboard.press('Enter');
      expect(await live.textContent('h3')).toBe(own);
      expect(await live.locator('b, main script').count()).toBe(0);
    }
    const page = await open(graph, result, { title: names[2], test, scripts: false });
    expect(await page.locator('b, script').count()).toBe(0);
    expect(await page.title()).toBe(names[2]);
    expect(await page.locator('.name').allTextContents()).toEqual([...names, ...names]);
    const tips = await page.locator('svg title').allTextContents();
    const ticks = await page.locator('svg text').allTextContents();
    for (const own of names) {
      expect(tips.map((tip) => tip.split('\n')[0])).toContain(own);
      expect(ticks).toContain(own);
    }
  });

  /** The map's picture, once it is painted. */
  const pictureOf = (page) =>
    page.evaluate(async () => {
      for (const _ of [0, 1]) await new Promise(requestAnimationFrame);
      return document.querySelector('canvas').toDataURL();
    });
  /** Clicks the middle one of the map's pixels of a colour. */
  async function clickOn(page, colour) {
    await pictureOf(page);
    const position = await page.evaluate((wanted) => {
      const canvas = document.querySelector('canvas');
      const { data } = canvas.getContext('2d').getImageData(0, 0, canvas.width, canvas.height);
      const hits = [];
      for (let at = 0; at < data.length; at += 4)
        if (data[at + 3] > 200 && wanted.every((value, i) => Math.abs(data[at + i] - value) < 6))
          hits.push(at / 4);
      const hit = hits[hits.length >> 1];
      return { x: hit % canvas.width, y: Math.floor(hit / canvas.width) };
    }, colour);
    await page.click('canvas', { position });
  }
  const SECOND_COLOUR = [0xef, 0xa8, 0x18];

  async function school() {
    const { graph, labels } = await sampleSbm({ sizes: [70, 30, 20, 10], meanDegree: 8, outInRatio: 0.05 });
    const pupils = graph
      .withAttribute(
        'grade',
        labels.map((label) => 9 + label),
      )
      .withAttribute(
        'name',
        graph.ids.map((id) => (id === 129 ? 'Zoë' : `pupil ${id}`)),
      );
    const levels = [{ labels }, { labels: labels.map((label) => label >> 1) }];
    return [pupils, { labels, levels, level: 0 }, { nodeLabel: 'name' }];
  }

  test('one can click a community, list its members, search, pick a level, pan and zoom', async () => {
    const [graph, result, options] = await school();
    const page = await open(graph, result, options, DESK);
    const titles = () => page.locator('.panel .title').allTextContents();
    expect(await titles()).toEqual(['grade 9', 'grade 10', 'grade 11', 'grade 12']);
    await clickOn(page, SECOND_COLOUR);
    expect(await page.textContent('h3')).toBe('grade 10');
    const { leaderNames, bridgeNames } = (await describeCommunities(graph, result, options)).communities[1];
    const chips = (heading) => page.locator(`h4:text("${heading}") + .chips button`).allTextContents();
    expect([await chips('Leaders'), await chips('Bridges')]).toEqual([leaderNames, bridgeNames]);
    await page.locator('h4:text("Closest") + .chips').getByText('grade 9').click();
    await page.getByText('Show more').click();
    const members = await chips('Members');
    expect(members.sort()).toEqual(
      graph
        .attribute('name')
        .filter((_, node) => result.labels[node] === 0)
        .sort(),
    );

    await page.getByRole('searchbox').pressSequentially('zoe');
    await page.locator('.panel .row').click();
    expect(await page.textContent('.detail')).toContain(`Id 129 · Degree ${graph.degrees[129]}`);
    expect(await page.locator('h4:text("Neighbours") + .chips button').count()).toBe(graph.degrees[129]);
    await page.getByRole('searchbox').fill('nobody');
    expect(await page.getByRole('status').textContent()).toBe('No matches');

    await page.click('.icicle [data-tier="1"][data-block="1"]');
    expect(await page.textContent('h3')).toBe('grade 11 or 12');
    await page.selectOption('select', '0');
    await page.selectOption('select', '1');
    expect(await page.textContent('h3')).toBe('grade 11 or 12');
    await page.click('.back');
    expect(await titles()).toHaveLength(2);

    const whole = await pictureOf(page);
    await page.hover('canvas');
    await page.mouse.wheel(0, -300);
    await expect.poll(() => pictureOf(page)).not.toBe(whole);
    const zoomed = await pictureOf(page);
    await page.mouse.down();
    await page.mouse.move(700, 300, { steps: 2 });
    await page.mouse.up();
    expect(await pictureOf(page)).not.toBe(zoomed);
    await page.getByLabel('Show all').click();
    expect(await pictureOf(page)).toBe(whole);
  });

  test('the keyboard reaches everything, on a phone in the dark', async () => {
    const page = await open(...(await school()), { colorScheme: 'dark' });
    const press = async (...keys) => {
      for (const key of keys) await page.keyboard.press(key);
      return page.evaluate(() => document.activeElement.textContent);
    };
    expect(await page.evaluate(() => getComputedStyle(document.body).backgroundColor)).toBe(
      'rgb(16, 20, 27)',
    );
    expect(await press('Tab', 'Tab', 'Tab', 'ArrowDown', 'Enter')).toBe('grade 10');
    expect(await press('Escape')).toMatch(/^grade 10 30 No\. 1/);
    const whole = await pictureOf(page);
    await press('Tab', 'Tab', 'Tab', '+', 'ArrowLeft');
    expect(await pictureOf(page)).not.toBe(whole);
    await press('0');
    expect(await pictureOf(page)).toBe(whole);
  });

  test.skipIf(isFirefox)('with scripts turned off, communities are named, drawn and unfold', async () => {
    const page = await open(...(await school()), { javaScriptEnabled: false });
    expect(await page.locator('.map circle').count()).toBe(130);
    await page.locator('summary').first().click();
    expect(await page.getByText('100% of members, 0% of others').first().isVisible()).toBe(true);
  });

  test('a large graph opens on the coarse level, and drills down to a node', async () => {
    const source = new Uint32Array(60_000).map((_, i) => i);
    const graph = Graph.fromEdges({ source, target: source.map((i) => (i + 200) % 60_000) });
    const levels = [200, 4].map((k) => ({ labels: source.map((i) => i % k) }));
    const page = await open(graph, { ...levels[0], levels, level: 0 }, {}, DESK);
    expect(await page.locator('.panel .row').count()).toBe(4);
    for (const words of [/No\. 1 of level 1 · 15,000 nodes/, /of level 0 · 300 nodes/]) {
      await clickOn(page, SECOND_COLOUR);
      expect(await page.textContent('.detail p')).toMatch(words);
    }
    await page.getByRole('searchbox').fill('59999');
    await page.keyboard.press('Enter');
    expect(await page.textContent('h3')).toBe('59999');
    expect((await page.locator('h4:text("Neighbours") + .chips button').allTextContents()).sort()).toEqual([
      '199',
      '59799',
    ]);
  });

  test('the matrix is dark within communities and light between', async () => {
    const { graph, labels } = await sampleSbm({ nodeCount: 20_000, k: 2, meanDegree: 10, outInRatio: 0.02 });
    const page = await open(graph, { labels }, { scripts: false });
    const [within, between] = await page.evaluate(async () => {
      const image = new Image();
      image.src = document.querySelector('image').href.baseVal;
      await image.decode();
      const context = new OffscreenCanvas(2, 2).getContext('2d');
      context.imageSmoothingQuality = 'high';
      context.drawImage(image, 0, 0, 2, 2);
      return [0, 1].map((x) => context.getImageData(x, 0, 1, 1).data[0]);
    });
    const midGrey = 128;
    expect(within).toBeLessThan(midGrey);
    expect(between).toBeGreaterThan(midGrey);
  });

  test.each([1, 3, 2000])('%d nodes without edges, and numbers that are not finite', async (nodeCount) => {
    const graph = Graph.fromEdges([], { nodeCount });
    const row = {
      name: 'x',
      estimate: 30,
      standardError: Infinity,
      z: Number.NaN,
      pValue: Number.NaN,
      interval: [-Infinity, Infinity],
    };
    const result = { labels: new Int32Array(nodeCount), trace: [-Infinity, 0, 0], coefficients: [row] };
    const page = await open(graph, result, {
      test: { test: 'deviation', statistic: Number.NaN, pValue: Number.NaN },
    });
    expect(await page.locator('svg').count()).toBe(5);
  });
});
