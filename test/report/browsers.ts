// Runs the tests of a page in Chromium, or under `npm run test:firefox` in Firefox.
import { mkdtempSync, readdirSync, readFileSync, rmSync, statSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { type Browser, type BrowserContextOptions, firefox, type Page } from 'playwright-core';
import { afterAll, beforeAll, describe, expect, onTestFinished, vi } from 'vitest';
import { type Graph, type Reportable, type ReportOptions, writeReport } from '../../lib/index.js';
import { fileOf } from '../io/files.js';
import { chromiumPath, launchChromium, programPath } from './chromium.mjs';

type Settings = BrowserContextOptions & { hash?: string };

export interface Driver {
  /** Firefox can only be given its colours, and have its scripts turned off, for a whole run. */
  isFirefox: boolean;
  schemes: ('light' | 'dark')[];
  /** By default on a phone's screen. The page must ask for nothing, log nothing and not overflow. */
  visit(path: string, settings?: Settings): Promise<Page>;
  open(graph: Graph, result: Reportable, options?: ReportOptions, settings?: Settings): Promise<Page>;
  /** The file that a click gives. */
  downloaded(page: Page, selector: string): Promise<{ name: string; bytes: Buffer }>;
}

export const DESK = { viewport: { width: 1200, height: 800 } };

const isFirefox = process.env.BLOCKFIT_TEST_BROWSER === 'firefox';
const firefoxPath = programPath(['firefox-esr', 'firefox']);

// This channel speaks WebDriver BiDi to an unpatched Firefox. From 1.65 on, Playwright sends it a command that
// Firefox 153 lacks, so package.json holds it at 1.64.
const launchFirefox = (downloadsPath: string): Promise<Browser> =>
  firefox.launch({
    channel: 'moz-firefox',
    executablePath: firefoxPath,
    downloadsPath,
    firefoxUserPrefs: { 'ui.prefersReducedMotion': 1, 'layout.css.prefers-color-scheme.content-override': 0 },
  });

export function inBrowser(define: (driver: Driver) => void): void {
  const isMissing = !(isFirefox ? firefoxPath : chromiumPath);
  describe.skipIf(isMissing && !process.env.CI)(isFirefox ? 'in Firefox' : 'in Chromium', () => {
    let browser: Browser;
    let folder: string;
    beforeAll(async () => {
      folder = mkdtempSync(join(tmpdir(), 'blockfit-downloads-'));
      browser = await (isFirefox ? launchFirefox(folder) : launchChromium());
    });
    afterAll(async () => {
      await browser?.close();
      rmSync(folder, { recursive: true, force: true });
    });

    const visit: Driver['visit'] = async (path, { hash = '', ...settings } = {}) => {
      const viewport = { width: 360, height: 800 };
      const page = await browser.newPage({ viewport, reducedMotion: 'reduce', ...settings });
      page.setDefaultTimeout(20_000);
      const url = pathToFileURL(path).href;
      const events: string[] = [];
      // Chromium remarks on the tests' own reading of pixels.
      page.on('console', (message) => message.text().includes('getImageData') || events.push(message.text()));
      page.on('pageerror', (error) => events.push(error.message));
      page.on('request', (request) => {
        if (!/^(data|blob):/.test(request.url()) && request.url().split('#')[0] !== url)
          events.push(request.url());
      });
      onTestFinished(async () => {
        await page.close();
        expect(events).toEqual([]);
      });
      await page.goto(url + hash);
      if (settings.javaScriptEnabled !== false && (await page.locator('#atlas').count()) > 0)
        await page.waitForSelector('canvas');
      expect(
        await page.evaluate(() => document.documentElement.scrollWidth - innerWidth),
      ).toBeLessThanOrEqual(0);
      expect(await page.textContent('main')).not.toMatch(/NaN|undefined|⚠/);
      return page;
    };
    const open: Driver['open'] = async (graph, result, options, settings) => {
      const path = `${fileOf('')}.html`;
      await writeReport(path, graph, result, options);
      return visit(path, settings);
    };
    const downloaded: Driver['downloaded'] = async (page, selector) => {
      const event = isFirefox ? undefined : page.waitForEvent('download');
      await page.click(selector);
      const file = await event;
      if (file) return { name: file.suggestedFilename(), bytes: readFileSync(await file.path()) };
      // Playwright does not hear of Firefox's downloads, but they arrive.
      const isDone = (name: string): boolean =>
        !name.endsWith('.part') && Boolean(statSync(join(folder, name), { throwIfNoEntry: false })?.size);
      const name = await vi.waitUntil(() => readdirSync(folder).find(isDone), 20_000);
      const bytes = readFileSync(join(folder, name));
      rmSync(join(folder, name));
      return { name, bytes };
    };
    define({ isFirefox, schemes: isFirefox ? ['dark'] : ['light', 'dark'], visit, open, downloaded });
  });
}

/** As if it were typed into the address bar. */
export const goTo = (page: Page, hash: string): Promise<unknown> =>
  page.evaluate(
    (wanted) =>
      new Promise((done) => {
        addEventListener('hashchange', () => done(0), { once: true });
        location.hash = wanted;
      }),
    hash,
  );

/** The texts of the things to click under a heading of the panel. */
export const chipsOf = (page: Page, heading: string): Promise<string[]> =>
  page.locator(`h4:text-matches("^${heading}") + .chips button`).allTextContents();
