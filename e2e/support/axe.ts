import { expect, type Frame, type Page } from '@playwright/test';
import axe from 'axe-core';

const WCAG_22_AA = ['wcag2a', 'wcag2aa', 'wcag21a', 'wcag21aa', 'wcag22aa'];

/** Runs axe on one document: a page, or a demo's frame. `rules` keeps it to some of its rules. */
export async function expectAccessible(target: Page | Frame, rules?: string[]) {
  await target.evaluate(`${axe.source};0`);
  const violations = await target.evaluate(async (runOnly) => {
    // Contrast is judged on final colours, not half way through a fade.
    const ending = document
      .getAnimations()
      .filter((animation) => Number(animation.effect?.getComputedTiming().endTime) < 2000);
    ending.forEach((animation) => animation.finish());
    const result = await window.axe.run(document, {
      runOnly,
      resultTypes: ['violations'],
      iframes: false,
    });
    return result.violations.flatMap(({ id, nodes }) =>
      nodes.slice(0, 5).map((node) => `${id}: ${node.target} ${node.failureSummary}`),
    );
  }, rules ?? WCAG_22_AA);
  expect(violations).toEqual([]);
}
