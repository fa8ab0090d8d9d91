import type { Frame } from '@playwright/test';
import { expectAccessible } from '../support/axe';
import { expectWhole, reach } from '../support/hit';
import { expect, test } from '../support/test';
import { patterns } from './finished/patterns';
import { shipping } from './finished/shipping';

/** Turns the page right-to-left, and makes the app's root clip, capture and stack low. */
function makeHostile(frame: Frame) {
  return frame.evaluate(() => {
    document.documentElement.dir = 'rtl';
    document.getElementById('root')!.style.cssText =
      'overflow: hidden; transform: translate(6px, 12px); position: relative; z-index: 0';
  });
}

/** A sibling of the root that covers everything the root paints. */
function cover(frame: Frame) {
  return frame.evaluateHandle(() => {
    const sibling = document.createElement('div');
    sibling.style.cssText = 'position: fixed; inset: 0; z-index: 10';
    return document.body.appendChild(sibling);
  });
}

/** What a scroll lock or a pointer lock would change. */
function pageState(frame: Frame) {
  return frame.evaluate(() =>
    [document.documentElement, document.body].map((element) => {
      const { overflow, pointerEvents, scrollbarGutter } = getComputedStyle(element);
      const attributes = [...element.attributes]
        .filter(({ name, value }) => value || !['style', 'class'].includes(name))
        .map(({ name, value }) => `${name}=${value}`);
      return { overflow, pointerEvents, scrollbarGutter, attributes };
    }),
  );
}

for (const { id, open, overlay, check } of [...patterns, ...shipping]) {
  test(`${id} survives hostile ancestors and leaves nothing behind`, async ({ openDemo, page }) => {
    const frame = await openDemo(id);
    await makeHostile(frame);
    const before = await pageState(frame);

    await open(frame, page);
    await expect(overlay(frame)).toHaveCSS('direction', 'rtl');
    const sibling = await cover(frame);
    await expectWhole(overlay(frame));
    await sibling.evaluate((element) => element.remove());
    await check?.(frame, page);
    await expectAccessible(frame);

    const left = await frame.evaluate(() => {
      window.layerLabDemo.unmount();
      const nodes = [...document.body.querySelectorAll(':not(#root, script)')];
      return nodes.map((node) => node.cloneNode().outerHTML);
    });
    expect(left, 'nodes').toEqual([]);
    await expect.poll(() => frame.evaluate(() => window.layerLabDemo.leftovers())).toEqual([]);
    expect(await pageState(frame)).toEqual(before);
  });
}

test('the same ancestors defeat a naive menu @chromium', async ({ openDemo }) => {
  const frame = await openDemo('dropdown-clipped');
  await makeHostile(frame);
  expect(await reach(frame.locator('.menu'))).toBeGreaterThan(0);
  await cover(frame);
  expect(await reach(frame.locator('.menu'))).toBe(0);
});
