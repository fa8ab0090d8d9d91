import { openEmbeds } from '../support/embeds';
import { expectObstructed, expectWhole, reach } from '../support/hit';
import { expect, test } from '../support/test';
import { centreOf, expectBelow } from './finished/geometry';

const scrollTo = (locator, top) => locator.evaluate((element, y) => element.scrollTo(0, y), top);

test('the scroller clips a row menu, whatever its z-index', async ({ openDemo }) => {
  const demo = await openDemo('dropdown-clipped');
  await expect(demo.locator('.menu')).toHaveCSS('z-index', '9999');
  await expectObstructed(demo.locator('.menu'));
  await demo.addStyleTag({ content: '.card.scroller { overflow: visible }' });
  await expectWhole(demo.locator('.menu'));
});

test('the finished menu follows the menu button pattern', async ({ openDemo, page }) => {
  const demo = await openDemo('dropdown-finished');
  const trigger = demo.getByRole('button', { name: 'Actions for INV-1002' });
  const menu = demo.getByRole('menu');
  const press = async (key, focused) => {
    await page.keyboard.press(key);
    await expect(demo.locator(':focus'), `after ${key}`).toHaveAccessibleName(focused);
  };

  await trigger.click();
  await expectWhole(menu);
  expect(await demo.locator('td:has([role=menu])').ariaSnapshot()).toContain(
    [
      '  - button "Actions for INV-1002" [expanded]: •••',
      '  - menu "Actions for INV-1002":',
      '    - menuitem "Duplicate"',
      '    - menuitem "Send reminder"',
      '    - menuitem "Refund" [disabled]',
      '    - menuitem "Archive"',
    ].join('\n'),
  );
  await press('ArrowUp', 'Archive');
  await press('ArrowDown', 'Duplicate');
  await press('End', 'Archive');
  await press('Home', 'Duplicate');
  await press('r', 'Refund');
  await press('Enter', 'Refund');
  await press('Escape', 'Actions for INV-1002');
  await press('ArrowUp', 'Archive');
  await press('Enter', 'Actions for INV-1002');
  await expect(demo.getByRole('status')).toHaveText('Archived INV-1002.');
  await press('Space', 'Duplicate');
  await press('Tab', 'Actions for INV-1003');
  await expect(menu).toHaveCount(0);

  await trigger.click();
  await demo.getByRole('cell', { name: 'INV-1001', exact: true }).click();
  await expect(menu).toHaveCount(0);

  await trigger.click();
  await scrollTo(demo.locator('.scroller'), 30);
  await expectBelow(menu, trigger, 'right');
  // The trigger is now within the scroller still, but under the sticky header.
  await scrollTo(demo.locator('.scroller'), 80);
  await expect(menu).toHaveCount(0);
  await expect(trigger).toBeFocused();
});

test('a virtual list drops focus unless it keeps the focused row', async ({ openDemo }) => {
  const demo = await openDemo('dropdown-virtual');
  const trigger = demo.getByRole('button', { name: 'Actions for INV-1003' });
  async function openAndScrollAway() {
    await trigger.click();
    await expectWhole(demo.getByRole('menu'));
    await scrollTo(demo.locator('.viewport'), 4400);
    await expect(demo.getByText('INV-1101')).toBeVisible();
    await expect(demo.getByRole('menu')).toHaveCount(0);
  }

  await openAndScrollAway();
  expect(await demo.evaluate(() => document.activeElement!.tagName)).toBe('BODY');
  await expect(demo.getByText('Focus is in: body')).toBeVisible();

  await demo.getByLabel('Keep the focused row').check();
  await scrollTo(demo.locator('.viewport'), 0);
  await openAndScrollAway();
  await expect(trigger).toBeFocused();
});

test('in a modal, only a list in the top layer is whole', async ({ openDemo, page }) => {
  const demo = await openDemo('dropdown-in-modal');
  const list = demo.locator('[role=listbox]');
  const select = demo.getByRole('combobox');
  async function open(name) {
    await demo.getByRole('button', { name }).click();
    await select.click();
  }

  await open('Absolute');
  await expectObstructed(list);
  await page.keyboard.press('Escape');
  await expect(list).toHaveCount(0);
  await demo.getByRole('button', { name: 'Close' }).click();

  await open('Portal to body');
  expect(await reach(list)).toBe(0);
  // The click lands on the backdrop.
  await page.mouse.click(...(await centreOf(demo, list.getByText('Yen'))));
  await expect(demo.locator('dialog')).toHaveCount(0);

  await open('Popover');
  await expect(select).toHaveText('Euro');
  await expectWhole(list);
  await list.getByText('Yen').click();
  await expect(select).toHaveText('Yen');
});

test('the embedded table clips downwards with only overflow-x set @chromium', async ({ page }) => {
  const embeds = await openEmbeds(page, 'dropdown-menus');
  await embeds.expect('Sideways scrolling clips downwards', 'clipped', 'menu.z-index=9999');
  await embeds.expect('Sideways scrolling clips downwards', 'whole', 'strategy=popover');
});
