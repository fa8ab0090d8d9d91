import { readCases, readTriggers } from './harness';
import { expect, test } from './lab';

test('describe agrees with all 157 measured declarations', async ({ lab, browserName }) => {
  const rows = readTriggers();
  expect(rows).toHaveLength(157);
  const problems = await lab.evaluate(
    (args) => window.lab.checkTriggers(...args),
    [rows, browserName],
  );
  expect(problems).toEqual([]);
});

test('all 36 cases are diagnosed rightly, and left untouched', async ({ lab }) => {
  const cases = readCases();
  expect(cases).toHaveLength(36);
  expect(await lab.evaluate((all) => window.lab.checkCases(all), cases)).toEqual([]);
});

for (const half of [0, 1]) {
  test(`every broken case, and no healthy one, gets fixes that work (half ${half + 1})`, async ({
    lab,
  }) => {
    const cases = readCases().filter((_, at) => at % 2 === half);
    const problems = await lab.evaluate(async (all) => {
      const found = [];
      for (const { slug, html, findings } of all) {
        const { problems, fixes } = await window.lab.checkFixes(html);
        if (fixes.length > 0 !== findings.length > 0) problems.push(`${fixes.length} fixes`);
        found.push(...problems.map((problem) => `${slug}: ${problem}`));
      }
      return found;
    }, cases);
    expect(problems).toEqual([]);
  });
}

test('random pages agree with hit-testing and geometry', async ({ lab }) => {
  const seeds = Array.from({ length: 120 }, (_, at) => at + 1);
  const { problems, counts } = await lab.evaluate((all) => window.lab.fuzz(all), seeds);
  expect(problems).toEqual([]);
  for (const name of ['healthy', 'clipped', 'covered', 'displaced', 'pairs', 'culprits raised']) {
    expect(counts[name], name).toBeGreaterThan(2);
  }
});
