import { openEmbeds } from '../support/embeds';
import { each, sweep } from '../support/switches';
import { expect, test } from '../support/test';

test('each embed is laid out against what the text says', async ({ page }) => {
  const scene = await openEmbeds(page, 'containing-blocks');
  async function filledBy(title, changes = '') {
    await scene.show(title, changes);
    return scene.filled();
  }

  expect(await filledBy('A full-screen modal, the size of a card')).toBe('card');
  expect(await filledBy('A full-screen modal, the size of a card', 'card.transform=none')).toBe(
    'viewport',
  );

  expect(await filledBy('Absolute stops at the card, fixed does not')).toBe('card');
  expect(await filledBy('Absolute stops at the card, fixed does not', 'strategy=fixed')).toBe(
    'viewport',
  );

  expect(await filledBy('Captured by an animation that has ended')).toBe('page');
  expect(
    await filledBy('Captured by an animation that has ended', 'page.animation-fill-mode=none'),
  ).toBe('viewport');

  await scene.show('The rows scroll, the menu stays');
  await scene.expectDrift('html', 0);
  await scene.expectDrift('.wrapper', 30);
  for (const strategy of ['floating-ui', 'popover']) {
    await scene.show('The rows scroll, the menu stays', `strategy=${strategy}`);
    await scene.expectDrift('.wrapper', 0);
  }
});

test('the badge goes to the nearest positioned or transformed ancestor', async ({ openDemo }) => {
  const demo = await openDemo('containing-badge');
  const corners = () =>
    sweep(demo, '[data-for=".card"]', () => {
      const badge = document.querySelector('.badge')!.getBoundingClientRect();
      return ['html', '.card', '.inbox'].find((selector) => {
        const { top, right } = document.querySelector(selector)!.getBoundingClientRect();
        return Math.hypot(badge.top - top, badge.right - right) < 2;
      });
    });
  const holders = ['position: relative', 'transform: scale(1)'];
  expect(await corners()).toEqual({ nothing: 'html', ...each('.card', holders) });
  await demo.locator('[data-for=".inbox"]').selectOption('position: relative');
  expect(await corners()).toEqual(each('.inbox', ['nothing', ...holders]));
});

test('the toast is captured by just the declarations listed as captors', async ({ openDemo }) => {
  const demo = await openDemo('containing-captors');
  const listed = (label) => demo.locator(`[label="${label}"] option`).allTextContents();
  const places = await sweep(demo, 'select', () => {
    const toast = document.querySelector('.toast')!;
    const { left, top, bottom } = toast.getBoundingClientRect();
    if (document.elementFromPoint(left + 12, top + 12) !== toast) return 'clipped';
    const header = document.querySelector('header')!.getBoundingClientRect();
    if (Math.abs(header.bottom - 12 - bottom) < 2) return 'header';
    return Math.abs(innerHeight - 12 - bottom) < 2 ? 'viewport' : 'elsewhere';
  });
  expect(places).toEqual({
    ...each('header', await listed('Captures it')),
    ...each('viewport', await listed('Does not')),
    ...each('clipped', await listed('Does not, but clips it')),
  });

  const asides = await demo.evaluate(() => {
    const header = document.querySelector('header')!;
    const toast = document.querySelector<HTMLElement>('.toast')!;
    header.style.cssText = '';
    document.documentElement.style.filter = 'blur(0)';
    const underFilteredRoot = innerHeight - toast.getBoundingClientRect().bottom;

    // The formula for a captured box, in a block that has a border and has been scrolled.
    header.style.cssText = 'scale: 1; overflow: auto; height: 40px; border-width: 5px';
    header.scrollTop = 10;
    const rect = header.querySelector('h2')!.getBoundingClientRect();
    const top =
      rect.bottom - header.getBoundingClientRect().top - header.clientTop + header.scrollTop;
    toast.style.top = `${top}px`;
    return [underFilteredRoot, header.scrollTop, toast.getBoundingClientRect().top - rect.bottom];
  });
  expect(asides).toEqual([12, 10, 0]);
});

test('each way of measuring errs as the table says', async ({ openDemo }) => {
  const demo = await openDemo('containing-coordinates');
  // How far the panel is below its place: opened on a scrolled page, then after each scroll.
  const errors = await demo.evaluate(async () => {
    const select = document.querySelector('select')!;
    const trigger = document.querySelector('button')!;
    const list = document.querySelector('.card')!;
    const settle = async () => {
      for (let frame = 0; frame < 3; frame++) {
        await new Promise((resolve) => requestAnimationFrame(() => setTimeout(resolve)));
      }
    };
    const error = async () => {
      await settle();
      const { top } = document.querySelector('.menu')!.getBoundingClientRect();
      return Math.round(top - trigger.getBoundingClientRect().bottom - 4) || 0;
    };
    const found = {};
    for (const option of select.options) {
      option.selected = true;
      select.dispatchEvent(new Event('change', { bubbles: true }));
      scrollTo(0, 40);
      list.scrollTo(0, 0);
      await settle();
      trigger.click();
      const opened = await error();
      scrollBy(0, 20);
      const pageScrolled = await error();
      list.scrollBy(0, 10);
      found[option.text] = [opened, pageScrolled, await error()];
      trigger.click();
    }
    return found;
  });
  expect(errors).toEqual({
    'absolute, rect': [-40, -40, -30],
    'absolute, rect + scroll': [0, 0, 10],
    'fixed, rect': [0, 20, 30],
    'fixed, rect on every scroll': [0, 0, 0],
  });
});
