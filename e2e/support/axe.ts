import { expect, type Frame, type Page } from '@playwright/test';
import axe from 'axe-core';

const WCAG_22_AA = ['wcag2a', 'wcag2aa', 'wcag21a', 'wcag21aa', 'wcag22aa'];

/** Runs axe on one document: a page, or a demo's frame. */
export async function expectAccessible(target: Page | Frame) {
  await target.evaluate(`${axe.source};0`);
  const violations = await target.evaluate(async (values) => {
    // Contrast is judged on final colours, not half way through a fade.
    const ending = document
      .getAnimations()
      .filter((animation) => Number(animation.effect?.getComputedTiming().endTime) < 2000);
    await Promise.allSettled(ending.map((animation) => animation.finished));
    const result = await window.axe.run(document, {
      runOnly: { type: 'tag', values },
      resultTypes: ['violations'],
      iframes: false,
    });
    return result.violations.flatMap(({ id, nodes }) =>
      nodes.slice(0, 5).map((node) => `${id}: ${node.target} ${node.failureSummary}`),
    );
  }, WCAG_22_AA);
  expect(violations).toEqual([]);
}
