import { expectWhole, reach } from '../support/hit';
import { expect, test } from '../support/test';
import { centreOf } from './finished/geometry';
import { holdTimers } from './finished/timers';

const button = (demo, name) => demo.getByRole('button', { name, exact: true });

test('auto popovers close each other, and manual ones wait', async ({ openDemo, page }) => {
  const demo = await openDemo('toast-popover');
  const timers = await holdTimers(demo, 5000);
  const open = demo.locator(':popover-open');
  async function showBoth() {
    await button(demo, 'Show “Saved”').click();
    await button(demo, 'Show “Sent”').click();
  }

  await showBoth();
  await expect(open).toHaveText(['Sent']);
  await demo.locator('body').click({ position: { x: 4, y: 4 } });
  await expect(open).toHaveCount(0);

  await demo.getByRole('checkbox').check();
  await showBoth();
  await page.keyboard.press('Escape');
  await expect(open).toHaveText(['Saved', 'Sent']);
  await timers.fire(5000, 5000);
  await expect(open).toHaveCount(0);
});

test('a toast outside a dialog is dead, or closes it', async ({ openDemo, page }) => {
  const demo = await openDemo('toast-and-dialog');
  const toast = demo.locator('.toast');
  const dialog = demo.getByRole('dialog');
  async function sendAndUndo(name) {
    await button(demo, name).click();
    await button(dialog, 'Send').click();
    await page.mouse.click(...(await centreOf(demo, toast.locator('button'))));
  }
  async function close() {
    await button(dialog, 'Close').click();
    await expect(toast).toHaveCount(0);
  }

  for (const name of ['Toast in a portal', 'Popover outside']) {
    await sendAndUndo(name);
    expect(await reach(toast)).toBe(0);
    await expect(toast).toContainText('Invoice sent.');
    await close();
  }

  await sendAndUndo('Any outside press');
  await expect(dialog).toHaveCount(0);

  for (const name of ['Popover inside', 'Toasts exempt']) {
    await sendAndUndo(name);
    await expect(toast).toContainText('Not sent.');
    await close();
  }
});

test('finished toasts queue, pause and follow a dialog', async ({ openDemo, page }) => {
  const demo = await openDemo('toast-finished');
  const timers = await holdTimers(demo, 6000);
  const toasts = demo.locator('.toast');

  for (const name of ['Charge', 'Export', 'Export', 'Check card', 'Send']) {
    await button(demo, name).click();
  }
  await expect(toasts).toContainText(['declined', 'export', 'expires']);
  await timers.fire(6000, 6000);
  await expect(toasts).toContainText(['declined', 'INV-1001']);
  await expect(button(demo, 'Send')).toBeFocused();

  await toasts.last().hover();
  await timers.expectPending();
  await button(demo, 'Send').hover();
  await timers.expectPending(6000);
  await button(toasts.last(), 'Dismiss').focus();
  await timers.expectPending();
  await page.keyboard.press('Enter');
  await expect(button(demo, 'Send')).toBeFocused();

  await button(demo, 'Open a dialog').click();
  await button(demo, 'Send from here').click();
  await expect(demo.locator('dialog .toast')).toContainText(['declined', 'INV-1002']);
  await expectWhole(toasts.last());
  await page.keyboard.press('Tab');
  await expect(button(toasts.first(), 'Dismiss')).toBeFocused();
  await button(toasts.first(), 'Dismiss').click();
  await expect(button(demo, 'Send from here')).toBeFocused();

  await page.keyboard.press('Escape');
  await expect(demo.locator('dialog')).toHaveCount(0);
  await expect(toasts).toContainText(['INV-1002']);
  await expectWhole(toasts);
});
