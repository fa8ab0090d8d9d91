import { expect, test } from '../support/test';
import { button, expectAbove, flip } from './portal-helpers';

test('a new container on each render loses focus, and leaks', async ({ openDemo, page }) => {
  const demo = await openDemo('pitfalls-fresh');
  const note = demo.locator('.panel input');
  const containers = demo.locator('.container');
  await note.pressSequentially('abc');
  await expect(note).toHaveValue('a');
  await expect(containers).toHaveCount(2);

  await flip(demo, 'Create it once');
  await note.fill('');
  await page.keyboard.type('abc');
  await expect(note).toHaveValue('abc');

  await flip(demo, 'Show the note');
  await expect(containers).toHaveText(['', '', '']);
  await flip(demo, 'Clean up', 'Show the note', 'Show the note');
  await expect(containers).toHaveText(['', '', '']);
});

test('a null container throws, and one kept in state works', async ({ openDemo, allowErrors }) => {
  allowErrors(/Target container is not a DOM element|above error occurred/);
  const demo = await openDemo('pitfalls-missing');
  await flip(demo, 'getElementById');
  await expect(demo.getByRole('alert')).toHaveText(
    'Caught: Target container is not a DOM element.',
  );
  await flip(demo, 'ref in state');
  await expect(demo.locator('#slot > button')).toHaveText('Export');
});

test('a new container or key remounts, and a moved node loses only focus', async ({ openDemo }) => {
  const demo = await openDemo('pitfalls-move');
  /** Writes a draft, presses a button with focus in the draft, and reports what is left. */
  const after = (name: string) =>
    demo.evaluate(async (name) => {
      const input = () => document.querySelector('.draft input');
      const find = (text) =>
        [...document.querySelectorAll('button')].find((each) => each.textContent.startsWith(text))!;
      input().value = 'Hello';
      input().focus();
      for (const text of ['Stars', name]) {
        find(text).click();
        await new Promise((resolve) => setTimeout(resolve));
      }
      return [
        input().closest('[id]').id,
        input().value,
        find('Stars').textContent,
        document.activeElement === input(),
      ];
    }, name);

  expect(await after('Move')).toEqual(['right', '', 'Stars: 0', false]);
  await flip(demo, 'Move one stable node');
  expect(await after('Move')).toEqual(['left', 'Hello', 'Stars: 1', false]);
  expect(await after('Change the key')).toEqual(['left', '', 'Stars: 0', false]);
});

test('portals stack as they mount, and a child that mounts with its parent is under it', async ({
  openDemo,
}) => {
  const demo = await openDemo('pitfalls-order');
  await flip(demo, 'Parent');
  await expectAbove(demo, '.parent', '.child');
  await flip(demo, 'Its child', 'Its child');
  await expectAbove(demo, '.child', '.parent');
  await flip(demo, 'Sibling');
  await expectAbove(demo, '.sibling', '.parent');
  await expectAbove(demo, '.sibling', '.child');
});

test('a portal neither saves renders nor adds a commit', async ({ openDemo, page }) => {
  const demo = await openDemo('pitfalls-renders');
  const counter = page.getByRole('group', { name: 'Render counter' });
  const counts = () =>
    counter.evaluate((panel) => ({
      commits: Number(panel.querySelector('strong')!.textContent),
      ...Object.fromEntries(
        [...panel.querySelectorAll('tbody tr')].map(({ cells }) => [
          cells[0].firstChild.data,
          Number(cells[1].textContent),
        ]),
      ),
    }));

  for (let press = 0; press < 5; press++) await demo.getByRole('button').dispatchEvent('click');
  await expect.poll(counts).toEqual({ commits: 6, App: 6, Inline: 6, Portalled: 6, Memoised: 1 });

  await button(page, 'Zero the counts').click();
  await expect.poll(counts).toMatchObject({ commits: 0, App: 0 });
  await flip(demo, 'Mount a portal');
  await expect.poll(counts).toMatchObject({ commits: 1, Direct: 1 });
  await flip(demo, 'Mount one behind a flag');
  await expect.poll(counts).toMatchObject({ commits: 3, MountedFlag: 2, Delayed: 1 });
});
