import { expect, test } from 'vitest';
import { PUPILS, shell } from './shell.js';

const NET = 'net.csv --nodes pupils.csv';
const GRADE = '--covariate absdiff:grade';

async function withSavedFit() {
  const sh = shell({ 'pupils.csv': PUPILS });
  await sh.ok(`fit ${NET} ${GRADE} -k 2 --model dcsbm --save c.fit`);
  return sh;
}

test('test takes covariates, and warns if those of a saved fit are left out', async () => {
  const sh = await withSavedFit();
  const saved = await sh.json(`test ${NET} --labels c.fit ${GRADE}`);
  expect(saved).toMatchObject({ test: 'simulation', model: 'dcsbm', k: 2 });
  expect(await sh.json(`test ${NET} -k 2 --model dcsbm ${GRADE}`)).toEqual(saved);
  expect(await sh.json(`test ${NET} --labels c.fit --model sbm ${GRADE}`)).toMatchObject({ model: 'pcabm' });
  expect((await sh.ok(`test ${NET} --labels c.fit --model dcsbm`)).stderr).toContain("'absdiff:grade'");
  await sh.fails(`test ${NET} ${GRADE} --test spectral`, 2, /--test does not apply with --covariate/);
});

test('predict takes covariates for a fresh fit and for a loaded one', async () => {
  const sh = await withSavedFit();
  const { links, auc } = await sh.json(`predict ${NET} ${GRADE} -k 2 --model dcsbm --mask 0.3`);
  expect(auc).toBeGreaterThan(0.5);
  expect(await sh.json(`predict ${NET} ${GRADE} --load c.fit`)).toMatchObject({ links });
  await sh.fails(`predict ${NET} --load c.fit`, 2, /'absdiff:grade'.*give --covariate/);
  await sh.ok('fit net.csv -k 2 --save plain.fit');
  await sh.fails(`predict ${NET} ${GRADE} --load plain.fit`, 2, /fitted without covariates/);
});

test.for(['-k 2', '-k 2 --runs 2', '-k 1 --select-covariates', '--load c.fit'])(
  'a fit with covariates and %s has intervals and a test',
  async (flags) => {
    const sh = await withSavedFit();
    const command = `fit ${NET} ${GRADE} --covariate same:school ${flags} --intervals 0.9 --report r.html`;
    const { intervals, coefficients, test } = await sh.json(command);
    expect(intervals.level).toBe(0.9);
    expect(intervals.coefficients.map((row) => row.estimate)).toEqual(
      coefficients.map((row) => row.estimate),
    );
    expect(test.test).toBe('simulation');
    expect(sh.read('r.html')).toContain('and these covariates');
  },
);

test('a missing test or interval has its reason', async () => {
  const { stderr } = await (await withSavedFit()).ok(
    `fit ${NET} --load c.fit --intervals 0.9 --report r.html`,
  );
  expect(stderr).toMatch(/no test of fit, as a saved fit.*no intervals, as a saved fit/s);
  const ring = Array.from({ length: 3001 }, (_, i) => `${i},${(i + 1) % 3001}\n${i},${(i * i + 2) % 3001}\n`);
  const sh = shell({ 'ring.csv': ring.join('') });
  const large = await sh.ok('fit ring.csv --covariate logdegree -k 1 --report r.html');
  expect(large.stderr).toContain('100 draws');
});

test('--selection needs --select-covariates', () =>
  shell().fails(`fit ${NET} ${GRADE} --selection lasso`, 2, /--selection needs --select-covariates/));
