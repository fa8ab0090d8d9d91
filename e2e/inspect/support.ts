import { readFileSync } from 'node:fs';
import { deflateSync } from 'node:zlib';
import type { Locator, Page } from '@playwright/test';
import { rectOf } from '../support/hit';
import { expect, frameOf } from '../support/test';

export const readCase = (file: string) => readFileSync(`e2e/engine/cases/${file}`, 'utf8');

/** Written without the site's own code, as another tool would. */
export const fragmentOf = (json: object) =>
  `#v=1&page=${deflateSync(JSON.stringify(json)).toString('base64url')}`;

export const verdictOf = (page: Page) => page.locator('section[aria-label=Diagnosis]');
export const alertOf = (page: Page) => page.locator('main [role=alert]');
export const iframeOf = (page: Page) => page.locator('main iframe');

/** Waits for the verdict, and expects each finding as "symptom culprit property". */
export async function expectFindings(page: Page, ...findings: string[]) {
  const read = () =>
    verdictOf(page).evaluate((region) =>
      region.ariaBusy === 'true'
        ? 'busy'
        : [...region.querySelectorAll('li')]
            .map(({ dataset }) => `${dataset.symptom} ${dataset.culprit} ${dataset.property}`)
            .sort(),
    );
  await expect.poll(read).toEqual(findings.toSorted());
}

export async function openPage(page: Page, json: object) {
  await page.goto(`inspect/${fragmentOf(json)}`);
  await expect(verdictOf(page)).toHaveAttribute('aria-busy', 'false', { timeout: 15_000 });
  return frameOf(iframeOf(page));
}

/** The point of the window that is over an element of the frame, whatever paints there. */
export async function pointOver(page: Page, element: Locator, across = 0.5, down = 0.5) {
  const { left, top, width, height } = await rectOf(element);
  return iframeOf(page).evaluate(
    async (iframe: HTMLElement, [x, y]) => {
      iframe.scrollIntoView({ block: 'nearest' });
      // Input is routed to a frame by where it was last painted.
      await new Promise((painted) => requestAnimationFrame(() => requestAnimationFrame(painted)));
      const box = iframe.getBoundingClientRect();
      const scale = box.width / iframe.offsetWidth;
      return [box.left + x * scale, box.top + y * scale] as const;
    },
    [left + width * across, top + height * down],
  );
}
