import type { Frame, Locator, Page } from '@playwright/test';
import { expect } from '../support/test';

export const button = (demo: Frame | Page, name: string) =>
  demo.getByRole('button', { name, exact: true });

/**
 * Flips the demo's own switches and choices, by label. They are not under test, so one script does
 * it, and an overlay that covers them is no obstacle.
 */
export function flip(demo: Frame, ...names: string[]) {
  return demo.evaluate(async (names) => {
    for (const name of names) {
      const labels = [...document.querySelectorAll('label')];
      labels.find((label) => label.textContent === name)!.control!.click();
      await new Promise((resolve) => setTimeout(resolve));
    }
  }, names);
}

/** The rows of one of an instrument's lists. */
export const rows = (page: Page, list: string) =>
  page.getByRole('group', { name: list, exact: true }).getByRole('listitem');

/** Waits until `upper` is the one that is hit where the two boxes overlap. */
export async function expectAbove(demo: Frame, upper: string, lower: string) {
  const winner = () =>
    demo.evaluate(
      (selectors) => {
        const [a, b] = selectors.map((each) =>
          document.querySelector(each)?.getBoundingClientRect(),
        );
        if (!a || !b) return 'missing';
        const [left, right] = [Math.max(a.left, b.left), Math.min(a.right, b.right)];
        const [top, bottom] = [Math.max(a.top, b.top), Math.min(a.bottom, b.bottom)];
        if (left >= right || top >= bottom) return 'apart';
        const hits = document.elementsFromPoint((left + right) / 2, (top + bottom) / 2);
        return hits.map((hit) => selectors.find((each) => hit.matches(each))).find(Boolean);
      },
      [upper, lower],
    );
  await expect.poll(winner).toBe(upper);
}

export const parentOf = (locator: Locator) =>
  locator.evaluate(({ parentElement }) => parentElement!.id || parentElement!.localName);
