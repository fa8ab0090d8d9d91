import { expectAccessible } from '../support/axe';
import { copiedBy } from '../support/clipboard';
import { expectObstructed, expectWhole, rectOf } from '../support/hit';
import { expect, test } from '../support/test';
import { expectVerdict, fragmentOf, openSandbox, setFragment } from './support';

const button = (page, name) => page.getByRole('button', { name, exact: true });

test('switches, typed declarations, undo and reset all go through the address', async ({
  page,
}) => {
  await page.setViewportSize({ width: 1440, height: 900 });
  const frame = await openSandbox(page);
  await expectVerdict(page, 'clipped card overflow');
  await expectObstructed(frame.getByRole('menu'));
  expect(await fragmentOf(page)).toBe('v=1&scene=table&card.overflow=hidden');
  // Tabbing through the clipped menu would scroll it into view.
  await frame.locator('.trigger').press('Tab');
  await expect(frame.locator('.menu :focus')).toHaveCount(0);

  const bottoms = await page
    .locator('iframe, [aria-label="Diagnosis"], main select')
    .evaluateAll((all) => all.map((each) => each.getBoundingClientRect().bottom));
  expect(bottoms).toHaveLength(2 + 6 * 3);
  expect(Math.max(...bottoms)).toBeLessThan(900);

  await page.getByRole('switch', { name: 'Change overflow on card' }).click();
  await expectVerdict(page);
  await expectWhole(frame.getByRole('menu'));
  await page.getByLabel('row z-index', { exact: true }).selectOption('0');
  await expectVerdict(page, 'covered row z-index');
  await button(page, 'Undo').click();
  await expectVerdict(page);
  await page.keyboard.press('Control+Shift+Z');
  await expectVerdict(page, 'covered row z-index');
  await button(page, 'Reset').click();

  await button(page, 'More for wrapper').click();
  const field = page.getByLabel('Any declaration for wrapper');
  await field.fill('rotate: lots');
  await field.press('Enter');
  await expect(page.locator('main').getByRole('alert')).toHaveText(
    '“lots” is not a value of rotate.',
  );
  await expect(field).toHaveValue('rotate: lots');
  await field.fill('translate: 0 calc(1px + 0%);');
  await field.press('Enter');
  await expectVerdict(page, 'covered wrapper translate');
  expect(await fragmentOf(page)).toBe('v=1&scene=table&wrapper.translate=0+calc(1px+%2B+0%25)');
  expect(await copiedBy(button(page, 'Copy link'))).toBe(await page.evaluate(() => location.href));
  await expectAccessible(page);

  await page.getByRole('button', { name: /^Remove translate/ }).click();
  await expectVerdict(page);
});

test('the trigger opens and closes the overlay under every strategy', async ({ page }) => {
  const frame = await openSandbox(page, 'scene=table');
  for (const [name, position, parent] of [
    ['Fixed', 'fixed', 'row'],
    ['Portal', 'absolute', 'BODY'],
    ['Anchor', 'fixed', 'row'],
    ['Popover', 'fixed', 'top layer'],
    ['Floating UI', 'fixed', 'row'],
    ['Absolute', 'absolute', 'row'],
  ]) {
    await page.getByRole('radio', { name, exact: true }).check();
    await expectVerdict(page);
    const states = await frame.evaluate(async () => {
      const [menu, trigger] = ['.menu', '.trigger'].map((name) => document.querySelector(name)!);
      trigger.click();
      const closed = menu.checkVisibility();
      trigger.click();
      await new Promise((resolve) => setTimeout(resolve));
      const [box, anchor] = [menu, trigger].map((each) => each.getBoundingClientRect());
      const { className, tagName } = menu.parentElement!;
      return [
        closed,
        Math.hypot(box.right - anchor.right, box.top - anchor.bottom - 4) < 1.5,
        getComputedStyle(menu).position,
        menu.matches(':popover-open') ? 'top layer' : className || tagName,
      ];
    });
    expect(states, name).toEqual([false, true, position, parent]);
  }

  await frame.getByRole('menuitem').first().press('ArrowUp');
  await expect(frame.getByRole('menuitem').last()).toBeFocused();
  await page.keyboard.press('Escape');
  await expect(frame.locator('.trigger')).toBeFocused();
  await expect(page.locator('li[data-symptom]')).toHaveAttribute('data-symptom', 'hidden');
  await button(page, 'Open the menu').press('Enter');
  await expect(button(page, 'Scroll')).toBeFocused();
  await expectVerdict(page);
});

test('drift is reported when scrolling parts the overlay from its trigger, and only then', async ({
  page,
}) => {
  const frame = await openSandbox(page, 'scene=table');
  const rows = 'wrapper.overflow=auto&wrapper.max-height=88px';
  for (const [link, scroller, drifts] of [
    ['scene=table&strategy=fixed', 'html', true],
    ['scene=table&strategy=portal', 'html', false],
    ['scene=table&menu.position=fixed', 'html', true],
    ['scene=table&strategy=floating-ui', 'html', false],
    [`scene=table&strategy=portal&${rows}`, '.wrapper', true],
    [`scene=table&strategy=popover&${rows}`, '.wrapper', false],
    ['scene=tooltip&strategy=anchor', 'html', false],
  ]) {
    await setFragment(page, `v=1&${link}`);
    await expectVerdict(page);
    const parted = await frame.evaluate(async (scroller) => {
      const top = (name) => document.querySelector(name)!.getBoundingClientRect().top;
      const gap = () => top('.menu, .tooltip') - top('.trigger');
      const before = gap();
      document.querySelector(scroller)!.scrollTop = 60;
      for (let count = 0; count < 4; count++) await new Promise(requestAnimationFrame);
      return Math.abs(gap() - before) > 20;
    }, scroller);
    expect(parted, link).toBe(drifts);
    await expectVerdict(page, ...(drifts ? ['drifting menu position'] : []));
  }

  await page.getByRole('radio', { name: 'Row menu' }).check();
  await button(page, 'Left behind on scroll').click();
  await expectVerdict(page, 'drifting menu position');
  await page.getByRole('switch', { name: 'Change z-index on menu' }).click();
  await expectVerdict(page, 'drifting menu position');

  await page.getByRole('button', { name: /^Apply: Show .menu as a popover/ }).click();
  await expectVerdict(page);
  const gap = async () =>
    (await rectOf(frame.locator('.menu'))).top - (await rectOf(frame.locator('.trigger'))).bottom;
  await expect.poll(gap).toBeCloseTo(4, 0);
  await expect(button(page, 'Take it back')).toBeFocused();
  await page.keyboard.press('Enter');
  await expectVerdict(page, 'drifting menu position');
  expect(await gap()).toBeGreaterThan(20);
});

test('pointing at a layer lights it in the other views', async ({ page }) => {
  const frame = await openSandbox(page, 'scene=table&card.opacity=0.9');
  const row = (name) => page.getByRole('group', { name: `Layer ${name}` });
  await frame.locator('.footer').hover({ position: { x: 20, y: 20 } });
  await expect(row('footer')).toHaveAttribute('data-pointed');
  await row('card').hover({ position: { x: 20, y: 10 } });
  await expect(page.locator('li[data-culprit="card"]')).toHaveAttribute('data-pointed');
  await expect(row('footer')).not.toHaveAttribute('data-pointed');
});

test('on a phone the scene and its verdict stay in sight beside any switch', async ({ page }) => {
  await page.setViewportSize({ width: 320, height: 640 });
  const frame = await openSandbox(page, 'scene=table');
  const select = page.getByLabel('footer z-index', { exact: true });
  await select.focus();
  await select.selectOption('100');
  await expect(page.locator('[data-glance]')).toContainText('covered');
  for (const part of [page.locator('iframe'), page.locator('[data-glance]'), select]) {
    await expectWhole(part);
  }
  expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBeLessThanOrEqual(320);
  // Axe takes a control that has scrolled half under the scene for a small one.
  await page.evaluate(() => scrollTo({ top: 0, behavior: 'instant' }));
  await expectAccessible(page);
  await expectAccessible(frame);
});
