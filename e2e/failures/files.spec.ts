import type { Page } from '@playwright/test';
import { expect, test } from '../support/test';
import { PROOFS } from './proofs';
import { failures, openFailure } from './support';

const withFiles = failures.filter(({ live }) => !live.scene);

/** Only Chromium is launched with scrollbars that take up room. */
const NEEDS_SCROLLBARS = 'page-jumps-when-modal-opens';
const THROWS = 'target-container-is-not-a-dom-element';
const PER_TEST = 5;

/** Runs files in the frame of the open page, which spares loading a page and React for each. */
function run(page: Page, files) {
  return page.evaluate(async (files) => {
    const run = (window.runs = (window.runs ?? 0) - 1);
    const command = { type: 'run', run, files, strict: true, plugins: [], fresh: true };
    scrollTo({ top: 0, behavior: 'instant' });
    await new Promise((resolve) => {
      window.onmessage = ({ data }) => data.event?.run === run && resolve(run);
      frames[0].postMessage({ kind: 'command', command }, '*');
    });
  }, files);
}

function prove(group: typeof failures, tag = '') {
  const slugs = group.map(({ slug }) => slug);
  test(`broken, then cured by each fix: ${slugs.join(', ')}${tag}`, async ({
    page,
    allowErrors,
  }) => {
    test.slow();
    // Firefox reports a logged error by its name alone.
    if (slugs.includes(THROWS)) allowErrors(/Target container is not a DOM element|^Error$/);
    const frame = await openFailure(page, slugs[0]);
    for (const { slug, live } of group) {
      expect(PROOFS, 'Each failure that runs files needs a proof').toHaveProperty([slug]);
      const { act, look, broken, fixed } = PROOFS[slug];
      for (const { id, source } of live.states) {
        await test.step(`${slug}#${id}`, async () => {
          await run(page, source);
          const before = await act?.(frame);
          await expect
            .poll(() => look(frame, before), `${slug}#${id}`)
            .toEqual(id === 'broken' ? broken : fixed);
        });
      }
    }
  });
}

const anywhere = withFiles.filter(({ slug }) => slug !== NEEDS_SCROLLBARS);
for (let start = 0; start < anywhere.length; start += PER_TEST) {
  prove(anywhere.slice(start, start + PER_TEST));
}
prove(
  withFiles.filter(({ slug }) => slug === NEEDS_SCROLLBARS),
  ' @chromium',
);
