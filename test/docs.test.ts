// Runs the examples of the README and the manual as a reader would paste them. They may assume only the files below.
import { execFile } from 'node:child_process';
import {
  mkdirSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  rmSync,
  symlinkSync,
  writeFileSync,
} from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join, resolve } from 'node:path';
import { promisify } from 'node:util';
import { afterAll, beforeAll, expect, onTestFinished, test } from 'vitest';
import * as blockfit from '../lib/index.js';
import { startPostgres, withoutPostgres } from './graph/postgres.js';

const root = resolve(__dirname, '..');
const pages = [
  'README.md',
  ...readdirSync(join(root, 'docs'), { recursive: true })
    .filter((name) => name.endsWith('.md'))
    .map((name) => `docs/${name}`),
];
const textOf = (page) => readFileSync(join(root, page), 'utf8');
const blocksOf = (page, language) =>
  [...textOf(page).matchAll(new RegExp(`^\`\`\`${language}\\n(.*?)^\`\`\``, 'gms'))].map((match) => match[1]);
const folder = mkdtempSync(join(tmpdir(), 'blockfit-docs-'));
const node = (args, env = process.env) =>
  promisify(execFile)(process.execPath, args, { cwd: folder, env, timeout: 170_000 });
const SERVER_GUIDE = `docs/${join('guides', 'server.md')}`;

/** An example with an import is a program of its own. One without goes on from the example before it. */
function programsOf(page) {
  const programs = [];
  for (const code of blocksOf(page, 'js')) {
    if (programs.length === 0 || /^import /m.test(code)) programs.push(code);
    else programs.push(programs.pop() + code);
  }
  return programs;
}

beforeAll(async () => {
  mkdirSync(join(folder, 'node_modules'));
  symlinkSync(root, join(folder, 'node_modules/blockfit'), 'junction');
  for (const name of ['graphology', 'pg', 'pg-cursor'])
    symlinkSync(join(root, 'node_modules', name), join(folder, 'node_modules', name), 'junction');
  const { graph, labels } = await blockfit.sampleSbm({
    nodeCount: 150,
    k: 3,
    meanDegree: 14,
    outInRatio: 0.1,
  });
  const name = (i) => ['ann', 'bob'][i] ?? `p${i}`;
  const { source, target } = graph.edges();
  writeFileSync(
    join(folder, 'mail.csv'),
    [
      'source,target,sent',
      ...Array.from(source, (a, e) => `${name(a)},${name(target[e])},2024-01-${10 + (e % 20)}`),
    ].join('\n'),
  );
  writeFileSync(
    join(folder, 'friends.csv'),
    ['source,target', ...Array.from(source, (a, e) => `${name(a)},${name(target[e])}`)].join('\n'),
  );
  const people = Array.from(labels, (label, i) =>
    [name(i), ['north', 'south'][i % 2], 7 + (i % 5), ['F', 'M'][(i >> 1) % 2], label].join(),
  );
  writeFileSync(join(folder, 'people.csv'), ['id,school,grade,sex,club', ...people].join('\n'));
});
afterAll(() => rmSync(folder, { recursive: true, force: true }));

async function runExamples(page, env) {
  const imports = [];
  for (const [i, code] of programsOf(page).entries()) {
    const file = `${page.replace(/\W/g, '-')}-${i}.mjs`;
    writeFileSync(join(folder, file), code);
    // One that names a server can only be parsed here; the cluster's tests run its like.
    if (code.includes('redis://HOST')) await node(['--check', file]);
    else imports.push(`await import('./${file}');`);
  }
  return node(['--input-type=module', '-e', imports.join('\n')], env);
}

const plainPages = pages.filter((page) => page !== SERVER_GUIDE && blocksOf(page, 'js').length > 0);

test.each(plainPages)('the examples of %s run', async (page) => {
  expect((await runExamples(page)).stderr).toBe('');
});

test.skipIf(withoutPostgres)('the guide for a server runs on PostgreSQL, and stores the labels', async () => {
  const postgres = await startPostgres();
  onTestFinished(postgres.stop);
  await postgres.query(blocksOf(SERVER_GUIDE, 'sql').join(''));
  const { stdout, stderr } = await runExamples(SERVER_GUIDE, postgres.env);
  expect(stderr).toBe('');
  expect(stdout).toContain('3 [ 20, 20, 20 ] []');
  expect(stdout).toMatch(/^true (1|0\.9)/m);
  expect(stdout).toContain("[ '61' ] []");
  const { rows } = await postgres.query(
    'SELECT count(*)::int AS size FROM communities GROUP BY community, user_id % 3 ORDER BY size',
  );
  expect(rows).toEqual([{ size: 20 }, { size: 20 }, { size: 21 }]);
});

test('the example of a server runs without a database', async () => {
  const { stdout } = await node([join(root, 'examples/server.mjs')]);
  expect(stdout).toContain('Tuesday: user60 and user61 joined, and 0 users moved');
});

test("the README's commands run", async () => {
  const commands = blocksOf('README.md', 'sh')
    .join('')
    .match(/(?<=^npx blockfit )[^#\n]*/gm);
  for (const command of commands) {
    expect((await node([join(root, 'dist/cli/main.js'), ...command.trim().split(/ +/)])).stdout).not.toBe('');
  }
});

test('the API page names every export, and links lead to pages and headings', () => {
  expect(
    Object.keys(blockfit).filter((name) => !new RegExp(`\`${name}\\b`).test(textOf('docs/reference/api.md'))),
  ).toEqual([]);
  for (const page of pages) {
    for (const [, path, anchor] of textOf(page).matchAll(/\]\((?!http)([^)#]*)(?:#([^)]+))?\)/g)) {
      const target = textOf(path ? join(dirname(page), path) : page);
      const anchors = [...target.matchAll(/^#+ (.*)/gm)].map(([, title]) =>
        title
          .toLowerCase()
          .replace(/[^\w -]/g, '')
          .replaceAll(' ', '-'),
      );
      if (anchor) expect(anchors, `${page} → ${path}`).toContain(anchor);
    }
  }
});
