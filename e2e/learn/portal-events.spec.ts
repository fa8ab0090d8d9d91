import { expect, test } from '../support/test';
import { button, flip, rows } from './portal-helpers';

test('a click in the modal reaches the row, until any of three fixes', async ({
  openDemo,
  page,
}) => {
  const demo = await openDemo('events-row-click');
  await demo.evaluate(() => {
    window.heard = [];
    for (const node of [document.querySelector('.row')!, document]) {
      node.addEventListener('click', ({ target }) => {
        if (target.textContent === 'Cancel') window.heard.push(node.nodeName);
      });
    }
  });
  async function cancel() {
    await button(demo, 'Delete').dispatchEvent('click');
    await button(demo, 'Cancel').click();
    await expect(demo.getByRole('dialog')).toHaveCount(0);
    return demo.evaluate(() => [
      document.querySelector('[role=status]')!.textContent.at(-1),
      ...window.heard.splice(0),
    ]);
  }

  expect(await cancel()).toEqual(['1', '#document']);
  await expect(rows(page, 'React path')).toHaveText([
    'buttononClick',
    'div.panel',
    'div.backdrop',
    'createPortal',
    'div.rowonClick',
  ]);
  await expect(rows(page, 'Native path')).toHaveText([
    'button',
    'div.panel',
    'div.backdrop',
    'body',
    'html',
    'document',
  ]);

  await flip(demo, 'stop');
  expect(await cancel()).toEqual(['1']);
  await expect(rows(page, 'React path').last()).toHaveText('div.row, not reached');
  await expect(rows(page, 'Native path').nth(3)).toHaveText('bodystopped');

  for (const fix of ['check target', 'move out']) {
    await flip(demo, fix);
    expect(await cancel(), fix).toEqual(['1', '#document']);
  }
});

test('a nested portal is outside by the DOM, and inside by React', async ({ openDemo }) => {
  const demo = await openDemo('events-outside-click');
  async function pickPaid() {
    for (const name of ['Filters', 'Status: Any']) await button(demo, name).click();
    await button(demo, 'Paid').click();
  }
  await pickPaid();
  await expect(demo.locator('.panel')).toHaveCount(0);
  await expect(demo.getByRole('status')).toHaveText('Showing: Any');

  await flip(demo, 'React tree');
  await pickPaid();
  await expect(demo.locator('.panel')).toHaveText('Status: Paid');
  await demo.getByRole('status').click();
  await expect(demo.locator('.panel')).toHaveCount(0);
});

test('React sees no leave on a direct move into a portalled child', async ({ openDemo, page }) => {
  const demo = await openDemo('events-hover');
  const { x, y } = (await demo.locator('.parent').boundingBox())!;
  const move = (by: number) => page.mouse.move(x + by, y + 45);
  const logs = demo.locator('output');

  await demo.locator('.parent').hover();
  await move(180);
  await expect(logs).toHaveText(['enter', 'enter, leave']);
  await expect(demo.locator('.parent:hover')).toHaveCount(0);

  await move(60);
  await expect(logs.last()).toHaveText('enter, leave, enter');
  await flip(demo, 'Leave a gap');
  await move(140);
  await expect(logs.first()).toHaveText('enter, leave');
  await move(220);
  await expect(logs).toHaveText(['enter, leave, enter', 'enter, leave, enter, leave']);
});

test('the DOM decides what a form owns, and React who hears it', async ({ openDemo }) => {
  const demo = await openDemo('events-form');
  async function expectAfter(name: string, text: string) {
    await button(demo, name).click();
    await expect(demo.getByRole('status')).toHaveText(text);
  }
  await expectAfter('Save', 'Invoice form got customer');
  await expectAfter('Save from portal', 'Nothing submitted');
  await expectAfter('Add tag', 'Tag form got tag. Invoice form got tag');
  await flip(demo, 'form="invoice"', 'Stop the inner submit');
  await expectAfter('Save from portal', 'Invoice form got customer, note');
  await expectAfter('Add tag', 'Tag form got tag');
});

test('props, context, a store and errors cross a portal', async ({ openDemo, allowErrors }) => {
  allowErrors(/The basket failed|above error occurred/);
  const demo = await openDemo('events-context');
  await flip(demo, 'Business', 'GBP');
  await button(demo, 'Add a seat').click();
  await expect(demo.locator('body > .panel h2')).toHaveText('2 × Business, in GBP');
  await expect(demo.getByRole('status')).toHaveText('Seats in the store: 2');
  await button(demo, 'Throw').click();
  await expect(demo.locator('#root [role=alert]')).toHaveText(
    'Caught: The basket failed to render',
  );
});
