// Makes docs/report.png: the first screen of a report on airline routes. Needs a build, Chromium on PATH,
// and the routes of OpenFlights (ODbL) in the shared data.
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { fit, readGraph, renderReport } from '../dist/index.js';
import { launchChromium } from '../test/report/chromium.mjs';

const near = (path) => fileURLToPath(new URL(path, import.meta.url));
const routes = join(process.env.BLOCKFIT_DATA ?? near('../../shared/data'), 'openflights-routes.dat');
const graph = await readGraph(routes, { columns: [3, 5], header: false, largestComponent: true });
const result = await fit(graph, { structure: 'communities' });
const report = await renderReport(graph, result, { title: 'Airline routes' });

const browser = await launchChromium();
try {
  const page = await browser.newPage({ viewport: { width: 1200, height: 800 } });
  await page.setContent(report);
  await page.waitForFunction(() => document.querySelector('canvas')?.hasAttribute('width'));
  const { y, height } = await page.locator('.explorer').boundingBox();
  const clip = { x: 0, y: 0, width: 1200, height: y + height + 16 };
  await page.screenshot({ path: near('../docs/report.png'), clip, fullPage: true });
} finally {
  await browser.close();
}
