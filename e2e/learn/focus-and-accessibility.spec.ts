import { expect, test } from '../support/test';

const button = (scope, name) => scope.getByRole('button', { name, exact: true });

/** The text of whatever has the focus. */
const focused = (demo) =>
  demo.evaluate(() => {
    const { localName, textContent } = document.activeElement;
    return localName === 'button' ? textContent : localName;
  });

test('Tab follows the DOM, unless something takes charge', async ({ page, openDemo }) => {
  const demo = await openDemo('focus-tab-order');
  async function expectStops(stops) {
    for (const stop of stops) {
      await page.keyboard.press('Tab');
      await expect.poll(() => focused(demo)).toBe(stop);
    }
  }
  async function open(mode) {
    await demo.locator('select').selectOption(mode);
    await button(demo, 'Share').press('Enter');
    await expect(button(demo, 'Copy link')).toBeVisible();
  }

  await open('portal');
  await page.keyboard.press('Escape');
  await expectStops(['Print', 'Archive', 'Copy link']);
  await open('inline');
  await expectStops(['Copy link', 'Send by email', 'Print']);
  await open('tabindex');
  await expectStops(['Print']);
  await button(demo, 'Send by email').focus();
  await expectStops(['select']);
  await open('popover');
  await expectStops(['Copy link', 'Send by email', 'Print']);

  await open('managed');
  await expect(button(demo, 'Copy link')).toBeFocused();
  await page.keyboard.press('Escape');
  await expect(button(demo, 'Share')).toBeFocused();
  await page.keyboard.press('Enter');
  await expect(button(demo, 'Copy link')).toBeFocused();
  await expectStops(['Send by email', 'Print']);
  await expect(demo.getByRole('dialog')).toHaveCount(0);
});

test('moving, trapping and returning focus are separate jobs', async ({ page, openDemo }) => {
  const demo = await openDemo('focus-three-jobs');
  const rename = button(demo, 'Rename');
  await rename.press('Enter');
  await expect(demo.getByRole('dialog')).toBeVisible();
  expect(await focused(demo)).toBe('Rename');
  await page.keyboard.press('Tab');
  expect(await focused(demo)).toBe('Archive');
  await button(demo, 'Close').press('Enter');
  await expect.poll(() => focused(demo)).toBe('body');

  await demo.getByLabel('Move focus in').check();
  await demo.locator('select').selectOption('aria-hidden');
  await rename.press('Enter');
  await expect(demo.getByRole('textbox')).toBeFocused();
  await page.keyboard.press('Shift+Tab');
  expect(await focused(demo)).toBe('Archive');
  await page.keyboard.press('Escape');

  await demo.locator('select').selectOption('inert');
  await demo.getByLabel('Return focus').check();
  await rename.press('Enter');
  await demo.getByText('Archive').evaluate((element) => element.focus());
  await expect(demo.getByRole('textbox')).toBeFocused();
  await page.keyboard.press('Escape');
  await expect(rename).toBeFocused();
});

test('two traps fight up to the limit, and one at a time does not', async ({ page, openDemo }) => {
  const demo = await openDemo('focus-two-traps');
  const question = demo.getByRole('dialog', { name: 'Delete it?' });
  const remove = button(demo, 'Delete project');
  await button(demo, 'Settings').click();
  await remove.click();
  await expect(question).toContainText('pulled 20 times');
  await button(question, 'Cancel').click();

  for (const mode of ['pause', 'native']) {
    await demo.locator('select').selectOption(mode);
    await remove.press('Enter');
    await expect(question).toBeVisible();
    if (mode === 'pause') await page.keyboard.press('Tab');
    await expect(button(question, 'Cancel')).toBeFocused();
    // Beneath a native dialog the lower trap may try, but it cannot move the focus.
    if (mode === 'pause') await expect(question).toContainText('pulled 0 times');
    await page.keyboard.press('Escape');
    await expect(question).toHaveCount(0);
    await expect(remove).toBeFocused();
  }
  await page.keyboard.press('Escape');
  await expect(button(demo, 'Settings')).toBeFocused();
});

test('what the accessibility tree holds behind a dialog @chromium', async ({ page }) => {
  await page.goto('blank');
  const cdp = await page.context().newCDPSession(page);
  async function exposed(main, dialog) {
    await page.setContent(`<main ${main}><button>Archive</button></main>${dialog}`);
    await page.evaluate(() => document.querySelector('dialog')?.showModal());
    const { nodes } = await cdp.send('Accessibility.getFullAXTree');
    return nodes
      .filter(({ ignored, role }) => !ignored && ['button', 'dialog'].includes(role?.value))
      .map(({ role, name, properties }) => {
        const modal = properties.some(
          (property) => property.name === 'modal' && property.value.value,
        );
        return `${modal ? 'modal ' : ''}${role.value} "${name.value}"`;
      })
      .sort();
  }
  const div = '<div role="dialog" aria-modal="true" aria-label="Rename">Name</div>';

  expect(await exposed('', div)).toEqual(['button "Archive"', 'modal dialog "Rename"']);
  expect(await exposed('aria-hidden="true"', div)).toEqual(['modal dialog "Rename"']);
  expect(await exposed('inert', div)).toEqual(['modal dialog "Rename"']);
  expect(await exposed('', '<dialog><h2>Rename</h2></dialog>')).toEqual(['modal dialog ""']);
});
