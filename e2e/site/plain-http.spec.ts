import { expect, test } from '@playwright/test';
import { setCode } from '../support/editor';

// Loopback counts as secure, so the test's own server answers under another name.
const INTRANET = 'http://intranet.test';

test('on plain HTTP, demos run and links are copied @chromium', async ({ page, baseURL }) => {
  const { origin, pathname } = new URL(baseURL!);
  await page.route(`${INTRANET}/**`, async (route) => {
    const response = await fetch(route.request().url().replace(INTRANET, origin));
    const body = Buffer.from(await response.arrayBuffer());
    await route.fulfill({ body, contentType: response.headers.get('content-type')! });
  });
  await page.goto(`${INTRANET}${pathname}playground/#v=1&demo=portal-row-menu`);
  expect(await page.evaluate(() => [isSecureContext, 'clipboard' in navigator])).toEqual([
    false,
    false,
  ]);

  await setCode(page.locator('[data-demo]'), 'App.tsx', 'export default () => <h1>Indoors</h1>;');
  await expect(page.frameLocator('iframe').getByRole('heading')).toHaveText('Indoors');
  await page.getByRole('button', { name: 'Copy link' }).click();
  await page.getByText('Copied').waitFor({ state: 'attached' });

  await page.evaluate(() => document.body.appendChild(document.createElement('textarea')).focus());
  await page.keyboard.press('ControlOrMeta+v');
  await expect(page.locator('body > textarea')).toHaveValue(
    /^http:\/\/intranet\.test.*&code=[\w-]+$/,
  );
});
