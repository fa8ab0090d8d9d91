import { expectObstructed, expectWhole, rectOf } from '../support/hit';
import { expect, test } from '../support/test';
import { holdTimers } from './finished/timers';

test('the hand-wired tooltip is for the mouse only', async ({ openDemo, page }) => {
  const demo = await openDemo('tooltip-compared');
  const handWired = demo.locator('.absolute');
  const native = demo.locator('#native-tip');
  const trigger = demo.getByRole('button', { name: 'Hand-wired' });

  await trigger.hover();
  await page.keyboard.press('Escape');
  await expectObstructed(handWired);
  await demo.getByText('Hover over').click();
  await page.keyboard.press('Tab');
  await page.keyboard.press('Tab');
  await expect(trigger).toBeFocused();
  await expect(handWired).toHaveCount(0);

  await page.keyboard.press('Tab');
  if (await demo.evaluate(() => 'interestForElement' in HTMLButtonElement.prototype)) {
    await expectWhole(native);
    await page.keyboard.press('Escape');
    await expect(native).toBeHidden();
    await expect(demo.getByRole('button', { name: 'Native' })).toBeFocused();
    await page.keyboard.press('Shift+Tab');
    await demo.getByRole('button', { name: 'Native' }).hover();
    await expectWhole(native);
  } else {
    await expect(demo.getByText('This browser has no interestfor')).toBeVisible();
    await expect(native).toBeHidden();
  }
});

test('the finished tooltip is hoverable, dismissible and persistent', async ({
  openDemo,
  page,
}) => {
  const demo = await openDemo('tooltip-finished');
  const timers = await holdTimers(demo, 500, 200);
  const button = (name) => demo.getByRole('button', { name });
  const tooltip = demo.getByRole('tooltip');
  const away = demo.getByText('Rest on a button');

  await away.click();
  await button('Export').hover();
  await expect(tooltip).toHaveCount(0);
  await timers.fire(500);
  await expectWhole(tooltip);

  await tooltip.hover();
  await timers.expectPending();
  await button('Remind').hover();
  await expect(tooltip).toHaveText(/Emails/);
  await page.keyboard.press('Escape');
  await expect(tooltip).toHaveCount(0);

  await button('Archive').hover();
  await timers.fire(500);
  await expect(tooltip).toHaveText(/Hides/);
  await away.hover();
  await timers.fire(200);
  await expect(tooltip).toHaveCount(0);

  // Focus opens it at once, and a passing pointer does not close it.
  await page.keyboard.press('Tab');
  await expect(tooltip).toHaveText(/Saves/);
  await button('Export').hover();
  await away.hover();
  await timers.expectPending();
  await page.keyboard.press('Escape');
  await expect(tooltip).toHaveCount(0);
  await expect(button('Export')).toBeFocused();
});

test('the toggletip opens on a press, under its button', async ({ openDemo, page }) => {
  const demo = await openDemo('tooltip-toggletip');
  const tip = demo.locator('#terms');
  await demo.getByRole('button').click();
  await expectWhole(tip);
  const { bottom } = await rectOf(demo.getByRole('button'));
  expect((await rectOf(tip)).top - bottom).toBeCloseTo(8, 0);
  await page.keyboard.press('Escape');
  await expect(tip).toBeHidden();
});
