import { expect, test } from '../support/test';
import { openSandbox, survey } from './support';

const FAILURES = [
  ['menu', 'scene=table&card.overflow=hidden&card.opacity=0.9'],
  ['menu', 'scene=table&strategy=floating-ui&card.overflow=hidden&card.transform=translateX(0)'],
  ['modal', 'scene=modal&page.animation-fill-mode=forwards'],
  ['modal', 'scene=modal&strategy=absolute&card.position=relative'],
  ['list', 'scene=select&strategy=portal'],
];

/** Runs in the page. Applies and takes back the two best fixes, and gives the links that they made. */
async function tryFixes(link) {
  async function until(find) {
    while (!find()) await new Promise((resolve) => setTimeout(resolve));
    return find();
  }
  const verdict = () =>
    document.querySelector('[aria-label="Diagnosis"][aria-busy="false"]')?.textContent;
  const named = (pattern) =>
    [...document.querySelectorAll('button')].filter((button) =>
      pattern.test(button.ariaLabel ?? button.textContent),
    );
  const listed = () =>
    until(() => document.querySelector('[aria-label="Fixes"][aria-busy="false"]'));

  location.hash = `v=1&${link}`;
  await new Promise((resolve) => addEventListener('hashchange', resolve, { once: true }));
  const before = await until(verdict);
  const fixed = [];
  for (let index = 0; index < 2; index++) {
    await listed();
    const apply = named(/^Apply/)[index];
    if (!apply) break;
    apply.click();
    await until(() => location.hash !== `#v=1&${link}`);
    fixed.push(location.hash.replace('#v=1&', ''));
    await until(() => verdict()?.startsWith('Healthy'));
    named(/^Take it back/)[0].click();
    await until(() => location.hash === `#v=1&${link}` && verdict() === before);
  }
  return fixed;
}

test('the fixes on offer cure the scene, are held by the link and can be undone', async ({
  page,
}) => {
  test.slow();
  const frame = await openSandbox(page, 'scene=table');
  const cases = [];
  for (const [overlay, link] of FAILURES) {
    const fixed = await page.evaluate(tryFixes, link);
    expect(fixed.length, link).toBeGreaterThan(1);
    cases.push(...fixed.map((link) => ({ overlay, link })));
  }
  for (const { link, seen } of await survey(page, frame, cases)) {
    expect(seen, link).toMatchObject({ placed: true, outside: 0, absent: 0, under: 0 });
  }
});
