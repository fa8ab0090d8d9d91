import { openEmbeds } from '../support/embeds';
import { expectObstructed, expectWhole, rectOf } from '../support/hit';
import { expect, test } from '../support/test';

test('isolation holds the badge in, and the panel too until it leaves', async ({ openDemo }) => {
  const demo = await openDemo('teams-isolation');
  const header = demo.locator('header');
  const badge = demo.locator('.badge').first();
  const details = demo.getByRole('button', { name: 'Details' }).first();
  await details.click();
  await expectWhole(demo.getByRole('list'));
  await demo.evaluate(() => scrollTo(0, 60));
  await expectWhole(badge);
  expect((await rectOf(badge)).bottom).toBeLessThan((await rectOf(header)).bottom);

  await demo.getByLabel('Isolate the cards').check();
  await demo.evaluate(() => scrollTo(0, 60));
  await expectObstructed(badge);
  await expectObstructed(demo.getByRole('list'));

  await demo.getByLabel('Details in the top layer').check();
  await demo.evaluate(() => scrollTo(0, 0));
  await details.click();
  await expectWhole(demo.getByRole('list'));
});

test('no number beats the widget, while a wrapper and the top layer do', async ({ openDemo }) => {
  const demo = await openDemo('teams-vendor');
  const pay = demo.getByRole('button', { name: 'Pay now' });
  const chat = demo.getByText('Chat with us');
  const corner = await rectOf(chat);

  for (const [mode, expectation] of Object.entries({
    token: expectObstructed,
    max: expectObstructed,
    pen: expectWhole,
    'top-layer': expectWhole,
  })) {
    await demo.locator('select').selectOption(mode);
    await demo.getByRole('button', { name: 'Checkout' }).click();
    await expectation(pay);
    expect(await rectOf(chat)).toEqual(corner);
  }
});

test('the tooltip’s number is never compared with the header’s', async ({ page }) => {
  const embeds = await openEmbeds(page, 'z-index-for-teams');
  await embeds.expect('Find the two that compete', 'covered');
  await embeds.expect('Find the two that compete', 'whole', 'content.z-index=auto');
});
