import { expectWhole, reach } from '../support/hit';
import { expect, test } from '../support/test';
import {
  choose,
  expectGaps,
  gaps,
  moveTrigger,
  placements,
  toggle,
  traps,
} from './popover-geometry';

test('position-area places, fallbacks flip, and visibility hides', async ({ openDemo }) => {
  const demo = await openDemo('anchor-placement');
  const tip = demo.locator('.tip');
  expect(await placements(demo, 6)).toEqual({ tried: 12, wrong: [] });

  await demo.getByLabel('bottom', { exact: true }).check();
  await expectWhole(tip);
  await moveTrigger(demo, { bottom: 30 });
  await expectGaps(demo, '.trigger', '.tip', { below: 6 });
  expect(await reach(tip)).toBeGreaterThan(0);

  await moveTrigger(demo, { top: 105 });
  await choose(demo.locator('select'), 'no-overflow');
  await expectWhole(tip);
  await moveTrigger(demo, { bottom: 30 });
  await expect.poll(() => reach(tip)).toBe(0);

  await moveTrigger(demo, { top: 105 });
  await choose(demo.locator('select'), 'always');
  await toggle(demo.getByLabel('Try fallbacks'));
  await moveTrigger(demo, { bottom: 30 });
  await expectGaps(demo, '.trigger', '.tip', { above: 6 });
  await moveTrigger(demo, { top: 105 });
  expect(await gaps(demo, '.trigger', '.tip')).toMatchObject({ above: 6 });

  await moveTrigger(demo, { top: -50 });
  await expectGaps(demo, '.trigger', '.tip', { below: 6 });
  expect(await reach(tip)).toBeGreaterThan(0);
  await choose(demo.locator('select'), 'anchors-visible');
  await expect.poll(() => reach(tip)).toBe(0);
});

test('anchor-scope keeps each note by its field, and adds no meaning', async ({ openDemo }) => {
  const demo = await openDemo('anchor-rows');
  const attached = { below: 4, left: 0, right: 0 };
  await expectGaps(demo, '[aria-label=Postcode]', '#company-help', attached);
  await toggle(demo.locator('#scope'));
  await expectGaps(demo, '[aria-label=Company]', '#company-help', attached);
  await expect(demo.getByLabel('Company')).toHaveAccessibleDescription('As on your invoices');
  await expect(demo.getByLabel('Postcode')).toHaveAccessibleDescription('');
});

test('an anchored menu is trapped unless it is a popover', async ({ openDemo, browserName }) => {
  const demo = await openDemo('anchor-trapped');
  expect(await traps(demo)).toEqual({
    absolute: ['clipped', 'clipped', 'covered'],
    fixed: ['whole', 'clipped', 'covered'],
    'a popover': ['whole', 'whole', 'whole'],
  });

  // The cases that the text gives without a demo.
  const anchor = '<button id="a" popovertarget="b" style="anchor-name: --a">A</button>';
  const box = (style, popover = '') => `<div id="b" ${popover} style="${style}">B</div>`;
  const edges = 'top: anchor(bottom); left: anchor(left);';
  const absolute = box(`position: absolute; position-anchor: --a; ${edges}`);
  const popover = (style) => box(`inset: auto; margin: 0; ${style}`, 'popover');
  const area = 'position-area: bottom span-right';
  const scroller = (by) =>
    `<div data-scroll="${by}" style="overflow: auto; height: 90px"><p style="margin: 40px 0 300px">${anchor}</p></div>`;
  const cases = {
    outsideContainingBlock: `${anchor}<div style="position: relative; margin: 40px">${absolute}</div>`,
    isContainingBlock: `<div id="a" style="anchor-name: --a; position: relative; height: 50px">${absolute}</div>`,
    laterAndAbsolute: `${absolute}<div style="position: absolute; top: 200px">${anchor}</div>`,
    laterAndStatic: `${absolute}<p style="margin: 40px">${anchor}</p>`,
    insideSameTransform: `<div style="translate: 50px 40px">${anchor}${absolute}</div>`,
    scrolledWithoutDefault:
      scroller(30) + box('position: fixed; top: anchor(--a bottom); left: anchor(--a left)'),
    scrolledPopover: scroller(30) + popover(area),
    scrolledAwayPopover: scroller(100) + popover(area),
    atTheEdge: `<p style="position: fixed; right: 0">${anchor}</p>${popover(`${area}; width: 150px`)}`,
    popoverNotReset: anchor + box(`position-anchor: auto; ${edges}`, 'popover'),
    popoverWithAuto: anchor + popover(`position-anchor: auto; ${edges}`),
    popoverWithoutAuto: anchor + popover(edges),
  };
  const found = await demo.evaluate(async (cases) => {
    const frames = async () => {
      for (let frame = 0; frame < 3; frame++) await new Promise(requestAnimationFrame);
    };
    document.getElementById('root')!.hidden = true;
    const host = document.body.appendChild(document.createElement('div'));
    host.style.padding = '80px';
    const found = {};
    for (const [name, html] of Object.entries(cases)) {
      host.innerHTML = html;
      host.querySelector('button')?.click();
      const scroller = host.querySelector<HTMLElement>('[data-scroll]');
      if (scroller) {
        await frames();
        scroller.scrollTop = Number(scroller.dataset.scroll);
        await frames();
      }
      const [a, b] = ['#a', '#b'].map((id) => host.querySelector(id)!.getBoundingClientRect());
      const shown = document.elementFromPoint(b.left + 4, b.top + 4)?.id === 'b';
      const attached = Math.hypot(b.left - a.left, b.top - a.bottom) < 1;
      found[name] = attached ? (shown ? 'attached' : 'hidden') : 'apart';
      const pastEdge = b.right - document.documentElement.clientWidth;
      if (Math.hypot(pastEdge, b.top - a.bottom) < 1) found[name] = 'slid back';
    }
    return found;
  }, cases);
  const chromium = browserName === 'chromium';
  expect(found).toEqual({
    outsideContainingBlock: 'apart',
    isContainingBlock: 'apart',
    laterAndAbsolute: 'apart',
    laterAndStatic: 'attached',
    insideSameTransform: 'attached',
    scrolledWithoutDefault: 'apart',
    scrolledPopover: 'attached',
    scrolledAwayPopover: chromium ? 'hidden' : 'attached',
    atTheEdge: 'slid back',
    popoverNotReset: 'apart',
    popoverWithAuto: 'attached',
    popoverWithoutAuto: chromium ? 'apart' : 'attached',
  });
});

test('only Firefox misses a transformed anchor; both mends work', async ({
  openDemo,
  browserName,
}) => {
  const demo = await openDemo('anchor-transformed');
  const follows = browserName === 'chromium';
  const right = { below: 4, left: 0 };
  await expect(demo.getByRole('status')).toContainText(follows ? 'follows' : 'ignores');
  const named = () => CSS.supports('named-feature(anchor-position-follows-transforms)');
  expect(await demo.evaluate(named)).toBe(follows);
  await demo.getByRole('button', { name: 'Share' }).click();

  const missed = {
    transform: { below: 4 - 80, left: -100 },
    translate: { below: 4 - 80, left: -100 },
    scale: { below: expect.closeTo(4 - 24.5, -0.5), left: expect.closeTo(-8.5, -0.5) },
    'left and top': right,
  };
  for (const [move, inFirefox] of Object.entries(missed)) {
    await choose(demo.locator('select'), move);
    await expectGaps(demo, '[popovertarget]', '#share', follows ? right : inFirefox);
  }

  await choose(demo.locator('select'), 'transform');
  await toggle(demo.getByLabel('Script fallback'));
  await expectGaps(demo, '[popovertarget]', '#share', right);
  await expectWhole(demo.locator('#share'));
  await expect(demo.locator('#share')).toContainClass(follows ? 'anchored' : 'measured');
});

test('a browser with anchor positioning needs neither fallback', async ({ openDemo }) => {
  const demo = await openDemo('anchor-fallback');
  await expect(demo.getByRole('status')).toContainText('by itself');
  await expectGaps(demo, '#billing', '#billing-tip', { below: 6, left: 0 });
  await expectGaps(demo, '#usage', '#usage-tip', { below: 6, right: 0 });
});
