import { expect, test } from '../support/test';
import { openSandbox, setFragment, SETTLED } from './support';

function describeOverlay(selector) {
  const overlay = document.querySelector(selector)!;
  const { x, y, width, height } = overlay.getBoundingClientRect();
  return {
    box: [x, y, width, height].map(Math.round),
    parent: overlay.parentElement!.className,
    topLayer: overlay.matches(':popover-open'),
    hit: overlay.contains(document.elementFromPoint(x + width / 2, y + height - 12)),
  };
}

test('the HTML and CSS on show make the same page on their own', async ({ page, freshPage }) => {
  const frame = await openSandbox(page);
  const copy = await freshPage();
  const [width, height] = await frame.evaluate(() => [innerWidth, innerHeight]);
  await copy.setViewportSize({ width, height });

  for (const [link, overlay] of [
    ['scene=table&strategy=fixed&card.transform=translateX(0)', '.menu'],
    ['scene=tooltip&strategy=portal&header.z-index=100', '.tooltip'],
    ['scene=select&strategy=popover&dialog.overflow=auto', '.list'],
    ['scene=boxes&strategy=anchor&parent.opacity=0.9', '.child'],
  ]) {
    await setFragment(page, `v=1&${link}`);
    await page.locator(SETTLED).waitFor();
    const source = (name) => page.getByRole('region', { name, exact: true });
    await expect(source('CSS')).toContainText(
      `Strategy: ${new URLSearchParams(link).get('strategy')}`,
    );
    const [html, css] = [await source('HTML').textContent(), await source('CSS').textContent()];
    await copy.setContent(`<!doctype html><style>${css}</style>${html}`);
    await expect
      .poll(() => copy.evaluate(describeOverlay, overlay), link)
      .toEqual(await frame.evaluate(describeOverlay, overlay));
  }
});
