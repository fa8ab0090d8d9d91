import { inflateSync } from 'node:zlib';
import { harnessScript, readCases } from '../engine/harness';
import { expect, test } from './support';

const SECRET = 'acme';

const PRIVATE = {
  slug: 'names and addresses in styles',
  html: `<!doctype html><style>
    @keyframes acme-in { from { opacity: 0 } }
    .acme-card { height: 90px; margin-top: 900px; position: relative; overflow: hidden; scale: 0.8;
      view-transition-name: acme; will-change: --acme, opacity; animation: acme-in 1ms both;
      filter: url(#acme); background: url("data:,acme") }
    .acme-menu { position: absolute; top: 40px; width: 200px; height: 160px; background: white }
    footer { height: 900px } footer::before { content: 'acme'; position: absolute; inset: 0; z-index: 1 }
    </style><acme-app><div class="acme-card" title="acme" data-acme><a id="subject" class="acme-menu" href="#acme">acme</a></div></acme-app>
    <footer style="position: relative; margin-top: -20px"></footer><script>scrollTo(0, 700)</script>`,
  findings: [
    { symptom: 'clipped', property: 'overflow', accept: [] },
    { symptom: 'covered', property: 'animation', accept: [['', 'scale']] },
  ],
};

const unpack = (link: string) =>
  JSON.parse(inflateSync(Buffer.from(link.split('page=')[1], 'base64url')).toString());

test('each reported bug gives a small, anonymous link that shows its findings', async ({
  page,
  show,
  start,
}) => {
  const cases = [...readCases().filter(({ findings }) => findings.length > 0), PRIVATE];
  await show('<body>');
  await page.evaluate(harnessScript());
  await start();
  const links = await page.evaluate(async (cases) => {
    const panel = document.querySelector('[data-layer-lab]')!.shadowRoot!;
    const links = [];
    for (const { html } of cases) {
      const { find } = await window.lab.show(html);
      dispatchEvent(new CustomEvent('layer-lab-open', { detail: find('#subject') }));
      const copied = new Promise((resolve) => (navigator.clipboard.writeText = resolve));
      panel.getElementById('reproduce')!.click();
      links.push(await copied);
    }
    return links;
  }, cases);

  await page.goto('inspect/');
  await page.getByLabel('HTML').waitFor();
  for (const [at, { slug, findings }] of cases.entries()) {
    const { html, css } = unpack(links[at]);
    expect.soft(html + css, slug).not.toMatch(new RegExp(`url\\(|${SECRET}`));
    const bare = html.replace(
      /<\/?(!doctype html|html|body|div|dialog)( (id="subject"|class="(box|cover|culprit)-\d+"|popover="manual"|(inert|open|data-open)=""))*>|\s/g,
      '',
    );
    expect.soft(bare, slug).toBe('');
    expect.soft(html.match(/<(div|dialog)/g).length, slug).toBeLessThanOrEqual(8);

    const shown = await page.evaluate(
      async ([hash, css]) => {
        location.hash = hash;
        const region = () => document.querySelector('[aria-label=Diagnosis][aria-busy=false]');
        while (document.querySelectorAll('textarea')[1].value !== css || !region()) {
          await new Promise((resume) => setTimeout(resume, 10));
        }
        return [...region()!.querySelectorAll('li')].map((li) => ({ ...li.dataset }));
      },
      [new URL(links[at]).hash, css],
    );
    const named = shown.map(({ symptom, property }) => {
      const accepts = (each) =>
        each.symptom === symptom && each.accept.some(([, other]) => other === property);
      const exact = findings.some((each) => each.symptom === symptom && each.property === property);
      return `${symptom} ${exact ? property : (findings.find(accepts)?.property ?? property)}`;
    });
    const expected = findings.map(({ symptom, property }) => `${symptom} ${property}`);
    expect.soft(named.sort(), `${slug}\n${html}\n${css}`).toEqual(expected.sort());
  }
});
