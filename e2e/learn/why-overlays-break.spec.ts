import { openEmbeds } from '../support/embeds';
import { expectWhole, rectOf } from '../support/hit';
import { sweep } from '../support/switches';
import { expect, test } from '../support/test';

test('the three embeds clip, cover and strand the same menu', async ({ page }) => {
  const scene = await openEmbeds(page, 'why-overlays-break');

  await scene.expect('Cut off by the card', 'clipped');
  await scene.expect('Cut off by the card', 'clipped', 'menu.z-index=9999');
  await scene.expect('Cut off by the card', 'whole', 'card.overflow=visible');

  await scene.expect('Behind the footer', 'covered');
  await scene.expect('Behind the footer', 'whole', 'card.opacity=1');

  await scene.expect('Left behind on scroll', 'whole');
  const before = await scene.top('menu');
  await scene.expectDrift('html', 30);
  await scene.show('Left behind on scroll', 'card.transform=translateX(0)');
  const [after, card] = [await scene.top('menu'), await scene.top('card')];
  expect(after - before).toBeCloseTo(card + 1, 0);
  expect(await scene.state()).not.toBe('whole');
});

test('9999 mends only the outranked menu, and the console check tells the others apart', async ({
  openDemo,
}) => {
  const demo = await openDemo('overlays-z-index');
  const states = await sweep(demo, 'select', () =>
    [...document.querySelectorAll('.menu')].map((menu) => {
      const { left, width, top, bottom } = menu.getBoundingClientRect();
      const banner = menu.closest('section')!.querySelector('.banner');
      const y = banner ? banner.getBoundingClientRect().top + 8 : bottom - 4;
      const stack = document.elementsFromPoint(left + width / 2, y);
      if (y < top || y > bottom) return 'apart';
      if (!stack.includes(menu)) return 'clipped';
      return menu.contains(stack[0]) ? 'whole' : 'covered';
    }),
  );
  expect(states).toEqual({
    'z-index: 1': ['covered', 'covered', 'clipped'],
    'z-index: 9999': ['whole', 'covered', 'clipped'],
  });
});

test('the anchored popover is whole, and follows its trigger', async ({ openDemo }) => {
  const demo = await openDemo('overlays-row-menu');
  const trigger = demo.getByLabel('Actions for Juniper Labs');
  const menu = demo.locator(':popover-open');
  await trigger.click();
  await expectWhole(menu);
  const before = await rectOf(menu);
  expect(before.top).toBeCloseTo((await rectOf(trigger)).bottom + 4, 0);
  expect(before.bottom).toBeGreaterThan((await rectOf(demo.locator('footer'))).top);

  await demo.locator('.card').evaluate((card) => card.scrollBy(0, 30));
  await expect.poll(async () => (await rectOf(menu)).top).toBeCloseTo(before.top - 30, 0);
  await menu.getByText('Mark as paid').click();
  await expect(menu).toHaveCount(0);
});
