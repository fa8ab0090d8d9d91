import { expectObstructed, expectWhole, reach, rectOf } from '../support/hit';
import { expect, test } from '../support/test';

const button = (demo, name) => demo.getByRole('button', { name, exact: true });

async function enterFullscreen(demo) {
  await button(demo, 'Fullscreen').click();
  await expect(button(demo, 'Exit fullscreen')).toBeVisible();
}

async function leaveFullscreen(demo) {
  await button(demo, 'Exit fullscreen').press('Enter');
  await expect(button(demo, 'Fullscreen')).toBeVisible();
}

const videoHeight = (demo) => demo.locator('video').evaluate((video) => video.videoHeight);

/** Whether the pixels under an element change when it is hidden. */
async function isPainted(page, locator) {
  const clip = await locator.boundingBox();
  const shown = await page.screenshot({ clip });
  await locator.evaluate((element) => (element.style.opacity = '0'));
  const hidden = await page.screenshot({ clip });
  await locator.evaluate((element) => (element.style.opacity = ''));
  return !shown.equals(hidden);
}

test('controls in body are lost in fullscreen, unless they follow it', async ({
  page,
  openDemo,
}) => {
  const demo = await openDemo('fullscreen-portal');
  const dock = demo.locator('.dock');
  await expectWhole(dock);
  await enterFullscreen(demo);
  expect(await demo.evaluate(() => document.fullscreenElement.className)).toContain('stage');
  await expect.poll(() => reach(dock)).toBe(0);

  await demo.getByLabel('Controls').selectOption('popover');
  await expect.poll(() => isPainted(page, dock)).toBe(true);
  await expectObstructed(dock);

  await demo.getByLabel('Controls').selectOption('follow');
  await expectWhole(dock);
  await button(demo, 'Play').press('Enter');
  const time = () => demo.locator('video').evaluate((video) => video.currentTime);
  await expect.poll(time).toBeGreaterThan(0);

  const before = await dock.elementHandle();
  await leaveFullscreen(demo);
  await expectWhole(dock);
  expect(await before.evaluate((element) => element.isConnected)).toBe(false);
  await expect(button(demo, 'Pause')).toBeVisible();

  await demo.getByLabel('Controls').selectOption('body');
  await demo.evaluate(() => document.documentElement.requestFullscreen());
  await expect(button(demo, 'Exit fullscreen')).toBeVisible();
  await expectWhole(dock);
  await leaveFullscreen(demo);

  const childOfVideoHasBox = await demo.locator('video').evaluate((video) => {
    const child = video.appendChild(document.createElement('button'));
    return child.getClientRects().length > 0;
  });
  expect(childOfVideoHasBox).toBe(false);
});

test('the player’s popover works in and out of fullscreen', async ({ page, openDemo }) => {
  const demo = await openDemo('fullscreen-player');
  const panel = demo.getByRole('dialog', { name: 'Quality' });
  await button(demo, 'Play').click();
  await expect.poll(() => videoHeight(demo)).toBe(360);

  await button(demo, 'Quality').press('Enter');
  await expect(demo.getByLabel('360p')).toBeFocused();
  await page.keyboard.press('ArrowDown');
  await expect.poll(() => videoHeight(demo)).toBe(90);
  await expect(button(demo, 'Pause')).toBeVisible();
  await page.keyboard.press('Escape');
  await expect(panel).toBeHidden();
  await expect(button(demo, 'Quality')).toBeFocused();
  await button(demo, 'Pause').click();

  await enterFullscreen(demo);
  await button(demo, 'Quality').press('Enter');
  await expect(demo.getByLabel('90p')).toBeFocused();
  await expectWhole(panel);
  const gap = async () =>
    (await rectOf(button(demo, 'Quality'))).top - (await rectOf(panel)).bottom;
  await expect.poll(gap).toBeCloseTo(8, 0);
  await page.keyboard.press('Tab');
  await expect(panel).toBeHidden();
  await leaveFullscreen(demo);
});

test('a fixed viewer fills the card, and the dialog fills the window', async ({
  page,
  openDemo,
}) => {
  const demo = await openDemo('fullscreen-image-viewer');
  const thumbnail = button(demo, 'Ridge at noon');
  const viewer = demo.getByRole('dialog', { name: 'Image viewer' });
  await demo.getByLabel('Use a fixed div').check();
  await thumbnail.click();
  const card = await rectOf(demo.locator('.gallery'));
  expect((await rectOf(demo.locator('.naive-viewer'))).width).toBe(card.width - 2);
  await button(demo, 'Close').click();
  await demo.getByLabel('Use a fixed div').uncheck();

  await thumbnail.click();
  await expect(button(demo, 'Close')).toBeFocused();
  const size = await demo.evaluate(() => ({ width: innerWidth, height: innerHeight }));
  expect(await rectOf(viewer)).toMatchObject(size);
  await page.keyboard.press('ArrowRight');
  await expect(viewer.getByRole('status')).toHaveText('Ridge at night, 3 of 3');
  await demo.evaluate(() => (document.dir = 'rtl'));
  await page.keyboard.press('ArrowLeft');
  await expect(viewer.getByRole('status')).toHaveText('Ridge at dawn, 1 of 3');
  const refusal = await viewer.evaluate((dialog) =>
    dialog.requestFullscreen().catch((e) => e.name),
  );
  expect(refusal).toBe('TypeError');
  await page.keyboard.press('Escape');
  await expect(thumbnail).toBeFocused();
  await expect(demo.locator('dialog')).toHaveCount(0);

  await page.keyboard.press('Enter');
  await enterFullscreen(demo);
  await expectWhole(button(demo, 'Next'));
  await button(demo, 'Close').press('Enter');
  await expect(thumbnail).toBeFocused();
  expect(await demo.evaluate(() => document.fullscreenElement)).toBeNull();
});
