import { expectWhole } from '../support/hit';
import { expect, test as base } from '../support/test';
import { pointIn } from './finished/geometry';

const test = base.extend({
  page: async ({ freshPage }, provide) =>
    provide(await freshPage({ hasTouch: true, viewport: { width: 320, height: 640 } })),
});

const button = (demo, name) => demo.getByRole('button', { name, exact: true });

test('the finished overlays work by touch at 320 px @chromium', async ({ openDemo, page }) => {
  test.slow();
  const tapOutside = async (demo) => page.touchscreen.tap(...(await pointIn(demo, 6, -6)));

  await test.step('dropdown menu', async () => {
    const demo = await openDemo('dropdown-finished');
    await button(demo, 'Actions for INV-1001').tap();
    await expectWhole(demo.getByRole('menu'));
    await demo.getByRole('menuitem', { name: 'Archive' }).tap();
    await expect(demo.getByRole('status')).toHaveText('Archived INV-1001.');
    await button(demo, 'Actions for INV-1001').tap();
    await expectWhole(demo.getByRole('menu'));
    await tapOutside(demo);
    await expect(demo.getByRole('menu')).toHaveCount(0);
  });

  await test.step('context menu', async () => {
    const demo = await openDemo('context-finished');
    await button(demo, 'Actions for Budget.xlsx').tap();
    for (const name of ['Move to', 'Archive']) {
      await demo.getByRole('menuitem', { name }).tap();
      await expectWhole(demo.getByRole('menu', { name }));
    }
    await demo.getByRole('menuitem', { name: '2026' }).tap();
    await expect(demo.getByRole('status')).toHaveText('Moved Budget.xlsx to 2026.');
  });

  await test.step('modal', async () => {
    const demo = await openDemo('modal-finished');
    await button(demo, 'Edit customer').tap();
    await expectWhole(demo.getByRole('dialog'));
    await tapOutside(demo);
    await expect(demo.getByRole('dialog')).toHaveCount(0);
  });

  await test.step('tooltip', async () => {
    const demo = await openDemo('tooltip-finished');
    await button(demo, 'Export').tap();
    await expect(demo.getByRole('status')).toHaveText('Exported.');
    await expect(demo.getByRole('tooltip')).toHaveCount(0);
  });

  await test.step('toggletip', async () => {
    const demo = await openDemo('tooltip-toggletip');
    await demo.getByRole('button').tap();
    await expectWhole(demo.locator('#terms'));
  });

  await test.step('toast', async () => {
    const demo = await openDemo('toast-finished');
    await button(demo, 'Charge').tap();
    await button(demo, 'Dismiss').tap();
    await expect(demo.locator('.toast')).toHaveCount(0);
  });
});
