import { test as base } from '../support/test';
import { harnessScript } from './harness';

/** `lab` is an empty page with `window.lab` in it. */
export const test = base.extend({
  lab: async ({ page }, provide) => {
    await page.goto('blank');
    await page.setContent('<!doctype html><title>Engine</title><body>');
    await page.evaluate(harnessScript());
    await provide(page);
  },
});

export { expect } from '../support/test';
