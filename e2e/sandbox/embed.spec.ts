import { expectObstructed, expectWhole } from '../support/hit';
import { expect, frameOf, test } from '../support/test';
import { fragmentOf, SETTLED } from './support';

test('an embed loads when near, in its final size, and keeps its settings when far', async ({
  page,
}) => {
  await page.setViewportSize({ width: 390, height: 700 });
  await page.goto('learn/overflow-and-clipping/');
  const embed = page.locator('figure[data-sandbox]').last();
  const height = () => embed.evaluate((figure) => figure.offsetHeight);
  await page.evaluate(() => document.fonts.ready);
  await expect(embed.locator('iframe')).toHaveCount(0);
  const before = await height();

  await embed.scrollIntoViewIfNeeded();
  await embed.locator(SETTLED).waitFor({ timeout: 30_000 });
  expect(await height()).toBe(before);

  const link = embed.getByRole('link', { name: 'Open in the sandbox' });
  const first = await link.getAttribute('href');
  await embed.getByRole('switch').first().click();
  await expect(link).not.toHaveAttribute('href', first!);
  const changed = await link.getAttribute('href');
  expect(await fragmentOf(page)).toBe('');
  expect(await height()).toBe(before);

  await page.evaluate(() => scrollTo({ top: 0, behavior: 'instant' }));
  await expect(embed.locator('iframe')).toHaveCount(0);
  await embed.scrollIntoViewIfNeeded();
  await expect(embed.locator('iframe[data-running]')).toBeVisible();
  await expect(link).toHaveAttribute('href', changed!);
});

test('a switch in an embed changes its scene', async ({ page }) => {
  await page.goto('learn/why-overlays-break/');
  const embed = page
    .locator('figure[data-sandbox]', {
      has: page.locator('a[href$="scene=table&card.overflow=hidden"]'),
    })
    .first();
  await embed.scrollIntoViewIfNeeded();
  await embed.locator(SETTLED).waitFor({ timeout: 30_000 });
  const menu = (await frameOf(embed.locator('iframe'))).getByRole('menu');
  await expectObstructed(menu);
  await embed.getByRole('switch', { name: 'Change overflow on card' }).click();
  await expectWhole(menu);
});
