import { readdirSync } from 'node:fs';
import { expect, test } from '../support/test';
import { fragmentOf, readCase } from './support';

const slugs = readdirSync('e2e/engine/cases')
  .filter((file) => file.endsWith('.html'))
  .map((file) => file.replace('.html', ''));

const PARTS = 2;

for (let part = 0; part < PARTS; part++) {
  test(`reported bugs get their findings from a link, part ${part + 1}`, async ({ page }) => {
    await page.goto('inspect/');
    await page.getByLabel('HTML').waitFor();

    for (const slug of slugs.filter((_, index) => index % PARTS === part)) {
      const html = readCase(`${slug}.html`);
      const found = await page.evaluate(
        async ([fragment, html]) => {
          location.hash = fragment;
          const region = () => document.querySelector('[aria-label=Diagnosis][aria-busy=false]');
          while (document.querySelector('textarea')!.value !== html || !region()) {
            await new Promise((resume) => setTimeout(resume, 10));
          }
          const findings = [...region()!.querySelectorAll('li')].map((li) => ({ ...li.dataset }));
          return { findings, healthy: region()!.textContent!.startsWith('Healthy') };
        },
        [fragmentOf({ html, css: '', selector: '' }), html],
      );

      const { findings } = JSON.parse(readCase(`${slug}.json`));
      expect(found.healthy, slug).toBe(findings.length === 0);
      expect(found.findings, slug).toHaveLength(findings.length);
      for (const { symptom, culprit, property, accept = [] } of findings) {
        const right = [[culprit, property], ...accept].map((pair) => [symptom, ...pair].join());
        const given = found.findings.map((each) =>
          [each.symptom, each.culprit, each.property].join(),
        );
        expect(
          given.filter((each) => right.includes(each)),
          `${slug}: ${given}`,
        ).not.toEqual([]);
      }
    }
  });
}
