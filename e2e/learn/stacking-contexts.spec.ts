import { openEmbeds } from '../support/embeds';
import { expectExplanationsRight } from '../support/quizzes';
import { each, sweep } from '../support/switches';
import { expect, test } from '../support/test';

/** What the browser hits where the menu crosses the banner. Runs in the frame. */
function winner() {
  const menu = document.querySelector('.menu')!;
  const banner = document.querySelector('.banner')!;
  const x = menu.getBoundingClientRect().left + 20;
  const stack = document.elementsFromPoint(x, banner.getBoundingClientRect().top + 12);
  return stack.includes(menu) && stack.find((hit) => hit === menu || hit === banner)!.className;
}

test('each embed is covered, and mended, as the text says', async ({ page }) => {
  const scene = await openEmbeds(page, 'stacking-contexts');

  await scene.expect('9999 loses to 10', 'covered');
  await scene.expect('9999 loses to 10', 'whole', 'content.z-index=auto');

  await scene.expect('The parent competes, not the child', 'covered');
  await scene.expect('The parent competes, not the child', 'whole', 'parent.z-index=auto');
  await scene.expect('The parent competes, not the child', 'whole', 'parent.z-index=2');

  await scene.show('How far does -1 sink?');
  expect(await scene.frontOf('child', 'parent')).toBe('parent');
  await scene.show('How far does -1 sink?', 'parent.isolation=isolate');
  expect(await scene.frontOf('child', 'parent')).toBe('child');

  await scene.expect('A z-index that woke up', 'covered');
  await scene.expect('A z-index that woke up', 'whole', 'page.display=block');
});

test('boxes are painted in the seven steps, whatever their source order', async ({ openDemo }) => {
  const demo = await openDemo('stacking-seven-steps');
  // For each pair of neighbours in the fan, the step number of the one in front.
  const fronts = await sweep(demo, 'select', () =>
    [...document.querySelectorAll('.box')]
      .reverse()
      .map((box) => {
        const { left, top } = box.getBoundingClientRect();
        return document.elementFromPoint(left + 12, top + 27)!.textContent!.trim()[0];
      })
      .join(''),
  );
  expect(fronts).toEqual({
    ...each('234567', ['nothing', 'z-index: 9999']),
    ...each('233567', ['position: relative', 'opacity: 0.99']),
  });
});

test('only a stacking context traps the largest z-index', async ({ openDemo }) => {
  const demo = await openDemo('stacking-triggers');
  const listed = (label) => demo.locator(`[label="${label}"] option`).allTextContents();
  expect(await sweep(demo, 'select', winner)).toEqual({
    ...each('banner', await listed('Creates a context')),
    ...each('menu', await listed('Does not')),
  });
});

test('isolation keeps the ribbon down and brings the highlight up', async ({ openDemo }) => {
  const demo = await openDemo('stacking-isolation');
  const fronts = await sweep(demo, 'select', () =>
    [
      ['.ribbon', 'header'],
      ['.highlight', '.plan'],
    ].map((pair) => {
      const { left, top } = document.querySelector(pair[0])!.getBoundingClientRect();
      const stack = document.elementsFromPoint(left + 20, top + 4);
      return stack
        .flatMap((hit) => pair.filter((selector) => hit.matches(selector)))
        .join(' over ');
    }),
  );
  expect(fronts).toEqual({
    'isolation: auto': ['.ribbon over header', '.plan over .highlight'],
    'isolation: isolate': ['header over .ribbon', '.highlight over .plan'],
  });
});

test('a fade traps the menu while it runs, and for good if it fills', async ({ openDemo }) => {
  const demo = await openDemo('stacking-fade-in');
  const modes = (...names) => names.map((name) => `animation-fill-mode: ${name}`);
  const seek = (time) =>
    `() => { document.getAnimations()[0].currentTime = ${time}; return (${winner})(); }`;
  expect(await sweep(demo, 'select', seek(500))).toEqual(
    each('banner', modes('forwards', 'both', 'backwards', 'none')),
  );
  expect(await sweep(demo, 'select', seek(2000))).toEqual({
    ...each('banner', modes('forwards', 'both')),
    ...each('menu', modes('backwards', 'none')),
  });
});

test('a quiz waits for a guess, and every explanation agrees with the browser', async ({
  page,
}) => {
  test.slow();
  await page.goto('learn/stacking-contexts/#quiz-no-z-index');
  const quiz = page.locator('#quiz-no-z-index');
  const stored = () => page.evaluate(() => JSON.stringify({ ...localStorage }));
  await expect(quiz.getByRole('button', { name: 'C', exact: true })).toBeEnabled();
  await expect(page.locator('[data-quiz] iframe')).toHaveCount(0);
  await expect(quiz.locator('details p')).toBeHidden();

  await quiz.getByRole('button', { name: 'C', exact: true }).press('Enter');
  await expect(quiz.getByText('Not C. Your browser found A.')).toBeVisible();
  await expect(quiz.locator('details p')).toBeVisible();
  expect(await stored()).not.toContain('quiz-no-z-index');

  expect(await expectExplanationsRight(page)).toBe(7);
  expect(await stored()).toContain('quiz-no-z-index');
});

test('a quiz can be read with scripts off @chromium', async ({ freshPage }) => {
  const page = await freshPage({ javaScriptEnabled: false });
  await page.goto('learn/stacking-contexts/#quiz-faded-parent');
  const quiz = page.locator('#quiz-faded-parent');
  await expect(quiz.locator('pre', { hasText: 'opacity: 0.99' })).toBeVisible();
  await quiz.locator('summary').press('Enter');
  await expect(quiz.getByText('with no z-index at all')).toBeVisible();
});
