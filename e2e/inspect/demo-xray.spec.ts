import { expectAccessible } from '../support/axe';
import { expect, test } from '../support/test';
import { expectFindings, pointOver, verdictOf } from './support';

test('X-ray picks a demo’s open menu, follows the next one, and leaves no trace', async ({
  page,
  openDemo,
}) => {
  const demo = await openDemo('dropdown-clipped');
  const xray = page.getByRole('button', { name: 'X-ray' });
  const pick = page.getByRole('button', { name: 'Pick an element' });
  const menu = demo.locator('.menu');

  await xray.click();
  await expect(pick).toHaveAttribute('aria-pressed', 'true');
  // Any other click on this menu closes it.
  await page.mouse.click(...(await pointOver(page, menu, 0.5, 0.1)));
  await expect(pick).toHaveAttribute('aria-pressed', 'false');
  await expect(menu).toHaveCount(1);
  await expectFindings(page, 'clipped .card overflow');
  await expect(demo.locator('layer-lab-xray .lost')).toContainText('Archive');
  await page.getByText('Stacking contexts and 3D view').click();
  await expectAccessible(page);

  await demo.getByRole('button', { name: 'Actions for INV-1002' }).click();
  await expect(verdictOf(page)).toContainText('open an overlay');
  await demo.getByRole('button', { name: 'Actions for INV-1002' }).click();
  await expectFindings(page, 'clipped .card overflow');

  await xray.click();
  await expect(demo.locator('[data-layer-lab]')).toHaveCount(0);
});
