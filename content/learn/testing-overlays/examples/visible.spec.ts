import { expect, test } from '@playwright/test';
import { invoicePage } from './invoice-page';

test('the usual assertions pass on a clipped menu', async ({ page }) => {
  await page.setContent(invoicePage('overflow: hidden'));
  const item = page.getByRole('menuitem', { name: 'Delete' });

  // None of this item can be seen.
  await expect(item).not.toBeInViewport();
  await expect(item).toBeVisible();

  // The click works too: Playwright scrolls the card, which a mouse wheel cannot do.
  await item.click();
  expect(await page.locator('.card').evaluate((card) => card.scrollTop)).toBeGreaterThan(0);
});

test('toBeInViewport passes on a covered menu', async ({ page }) => {
  await page.setContent(invoicePage('transform: translateX(0)'));

  await expect(page.getByRole('menu')).toBeInViewport({ ratio: 1 });
});
