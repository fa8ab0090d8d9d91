import { readFileSync } from 'node:fs';
import { expect, test } from '../support/test';

// What readers have been given must go on working. Add to these files; never take from them.
const read = (name) => JSON.parse(readFileSync(`e2e/released/${name}.json`, 'utf8'));

test('every released route is served, with every released anchor @chromium', async ({
  request,
}) => {
  const routes = Object.entries(read('anchors'));
  const lost = [];
  for (const [path, anchors] of routes) {
    const response = await request.get(`.${path}`);
    const html = await response.text();
    if (!response.ok()) lost.push(path);
    for (const id of anchors.split(' ').filter(Boolean)) {
      if (!html.includes(` id="${id}"`)) lost.push(`${path}#${id}`);
    }
  }
  expect(routes.length).toBeGreaterThan(90);
  expect(lost).toEqual([]);
});

for (const { link, findings, text } of read('shared-links')) {
  test(`${link.slice(0, 80)} opens what it did @chromium`, async ({ page }) => {
    await page.goto(link);
    if (findings) {
      const verdict = page.getByRole('region', { name: 'Diagnosis' });
      await expect(verdict).toHaveAttribute('aria-busy', 'false');
      const found = () =>
        verdict
          .locator('li')
          .evaluateAll((items) =>
            items.map(({ dataset }) => `${dataset.symptom} ${dataset.culprit}`),
          );
      await expect.poll(found).toEqual(findings);
    } else {
      await expect(page.getByRole('main')).toContainText(text, { useInnerText: true });
    }
    await expect(page.getByRole('main').getByRole('alert')).toHaveCount(0);
  });
}

test('a progress file of format 1 imports whole @chromium', async ({ page }) => {
  await page.goto('path/');
  await expect(page.getByRole('button', { name: 'Dark theme' })).toBeEnabled();
  await page.getByLabel('Progress file').setInputFiles('e2e/released/progress-v1.json');
  await expect(
    page.getByRole('region', { name: 'The full track' }).locator('[data-done]'),
  ).toHaveCount(2);
  await page.goto('playground/#v=1&demo=portal-row-menu');
  await expect(page.frameLocator('iframe').getByRole('heading')).toHaveText('A released draft');
});
