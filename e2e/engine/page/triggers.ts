import { describe } from '../../../lib/engine';

const EFFECTS = [
  'stackingContext',
  'containsAbsolute',
  'containsFixed',
  'clipsAbsolute',
  'clipsFixed',
];

/** Where `describe` departs from what was measured in this browser. */
export function checkTriggers(rows, browser) {
  return rows.flatMap((row) => {
    document.body.innerHTML = `<style>${row.sheet ?? ''}</style><div><div>.</div></div>`;
    const parent = document.body.lastElementChild;
    const element = parent.firstElementChild;
    parent.style.cssText = row.parentCss ?? '';
    element.style.cssText = `width: 160px; height: 100px; ${row.css}`;
    if (row.name.startsWith('finished')) element.getAnimations().forEach((each) => each.finish());

    const description = describe(element);
    return EFFECTS.flatMap((effect) => {
      const explained = description.reasons.some((reason) => reason.effect === effect);
      const expected = row[browser][effect];
      return description[effect] === expected && explained === expected
        ? []
        : `${row.name}: ${effect} should be ${expected}`;
    });
  });
}
