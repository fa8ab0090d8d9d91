import { expectAccessible } from '../support/axe';
import { expectObstructed, expectWhole, rectOf } from '../support/hit';
import { expect, test } from '../support/test';
import { button, expectAbove, flip, parentOf, rows } from './portal-helpers';

test('a portal frees the menu and loses its place; the trees show why', async ({
  openDemo,
  page,
}) => {
  const demo = await openDemo('portal-row-menu');
  const menu = demo.locator('.menu');
  await expectObstructed(menu);
  await expect(rows(page, 'DOM tree').last()).toHaveText('div.menu, level 5');

  await flip(demo, 'Use a portal');
  expect(await menu.evaluate((node) => node.getBoundingClientRect().top - innerHeight)).toBeCloseTo(
    0,
    0,
  );
  await expect(rows(page, 'DOM tree').last()).toHaveText('div.menu, level 2, portalled');
  await expect(rows(page, 'React tree')).toHaveText([
    '<App>, level 1',
    'div.toolbar, level 2',
    'div.card, level 2',
    '<Actions>, level 3',
    'div.anchor, level 4',
    'createPortal, level 5, portalled',
    'div.menu, level 6, portalled',
  ]);

  await flip(demo, 'Measure the trigger');
  await expectWhole(menu);
  expect((await rectOf(menu)).top).toBeCloseTo((await rectOf(button(demo, 'Actions'))).bottom, 0);
  await flip(demo, 'Use a portal');
  await expectObstructed(menu);
});

test('either container frees the sheet, and moves it in the tab order', async ({
  openDemo,
  page,
}) => {
  const demo = await openDemo('portal-container');
  const sheet = demo.locator('.sheet');
  const gap = () => sheet.evaluate((node) => innerHeight - node.getBoundingClientRect().bottom);
  const stops = rows(page, 'Tab stops');
  expect(await gap()).toBeGreaterThan(20);
  await expect(stops).toHaveText([/in place/, /Share/, /Done/, /Print/, /Back to top/]);

  await flip(demo, 'in #modal-root');
  expect([await parentOf(sheet), await gap()]).toEqual(['modal-root', 0]);
  await expect(stops).toHaveText([/modal-root/, /Share/, /Print/, /Done.*portal/, /Back to top/]);

  await flip(demo, 'in body');
  expect([await parentOf(sheet), await gap()]).toEqual(['body', 0]);
  await expect(stops).toHaveText([/in body/, /Share/, /Print/, /Back to top/, /Done/]);

  // The browser agrees with the panel, and the portal has added no behaviour.
  await button(demo, 'Share').click();
  for (const key of ['Escape', 'Tab']) await page.keyboard.press(key);
  await expect(button(demo, 'Print')).toBeFocused();
  await expect(stops.and(page.locator('[aria-current=true]'))).toContainText('Print');
  expect(await sheet.evaluate((node) => node.getAttributeNames())).toEqual(['class']);
});

test('the tab order panel follows a popover’s invoker, and a modal dialog', async ({
  openDemo,
  page,
}) => {
  const demo = await openDemo('portal-container');
  const stops = rows(page, 'Tab stops');
  await demo.evaluate(() => {
    document.body.innerHTML = `<button popovertarget="tip">Help</button> <button>Next</button>
      <div id="tip" popover><button>More</button></div> <dialog><button>Close</button></dialog>`;
  });
  await button(demo, 'Help').click();
  await page.keyboard.press('Tab');
  await expect(button(demo, 'More')).toBeFocused();
  await expect(stops).toHaveText([/Help/, /More/, /Next/]);
  await demo.evaluate(() => document.querySelector('dialog')!.showModal());
  await expect(stops).toHaveText([/Close/]);
});

test('a portal loses to a header, and at any z-index to a modal dialog', async ({
  openDemo,
  page,
}) => {
  const demo = await openDemo('portal-on-top');
  await expectAbove(demo, 'header', '.toast');
  await flip(demo, 'z-index: 2147483647');
  await expectAbove(demo, '.toast', 'header');

  // Hit-testing skips an inert element wherever it is painted, so this needs pixels.
  await button(demo, 'Open a modal dialog').click();
  const toast = demo.locator('.toast');
  const { x, y } = (await toast.boundingBox())!;
  const under = () => page.screenshot({ clip: { x: x + 12, y: y + 24, width: 30, height: 20 } });
  const withToast = await under();
  expect(
    await demo.locator('.toast button').evaluate((undo) => {
      undo.focus();
      const [toast, dialog] = [undo.parentElement!, document.querySelector('dialog')!];
      const overlap = dialog.getBoundingClientRect().right - toast.getBoundingClientRect().left;
      toast.style.visibility = 'hidden';
      return { focusable: document.activeElement === undo, overlaps: overlap > 42 };
    }),
  ).toEqual({ focusable: false, overlaps: true });
  expect((await under()).equals(withToast)).toBe(true);
});

test('the instruments fit 320 px and pass axe @chromium', async ({ openDemo, page }) => {
  await page.setViewportSize({ width: 320, height: 800 });
  for (const id of ['portal-row-menu', 'portal-container', 'events-form', 'pitfalls-renders']) {
    const demo = await openDemo(id);
    await demo.locator('button').first().click();
    await expect(page.locator(`[data-demo="${id}"] :is(li, tbody tr)`).first()).toBeVisible();
    await expectAccessible(page);
    expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBeLessThanOrEqual(
      320,
    );
  }
});
