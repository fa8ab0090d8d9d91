function randomFrom(seed) {
  let state = Math.imul(seed, 0x9e3779b1);
  return () => {
    state = (state + 0x6d2b79f5) | 0;
    let bits = Math.imul(state ^ (state >>> 15), 1 | state);
    bits = (bits + Math.imul(bits ^ (bits >>> 7), 61 | bits)) ^ bits;
    return ((bits ^ (bits >>> 14)) >>> 0) / 2 ** 32;
  };
}

const TRIGGERS = `opacity:.9 | transform:translateX(0) | transform:translate(12px,-8px)
  | transform:rotate(20deg) | transform:scale(1.25,.75) | transform:skewX(15deg) | transform:scaleX(-1)
  | translate:8px 4px | rotate:90deg | rotate:-10deg | scale:1.5 | perspective:500px
  | transform-style:preserve-3d | filter:blur(0) | backdrop-filter:blur(0) | isolation:isolate
  | mix-blend-mode:multiply | contain:layout | contain:style | container-type:inline-size
  | will-change:transform | will-change:opacity | will-change:filter | will-change:z-index
  | will-change:position | will-change:contain | will-change:top | view-transition-name:card
  | animation:fade 1ms forwards | animation:slide 1ms forwards | animation:fade 1ms | zoom:1.25
  | backface-visibility:hidden | direction:rtl | border-radius:12px`.split(/\s*\|\s*/);

const CLIPS = `overflow:hidden | overflow:hidden | overflow:auto | overflow:scroll | overflow:clip
  | overflow-x:clip | overflow-y:clip | overflow-x:hidden | overflow:clip;overflow-clip-margin:12px
  | overflow:clip;overflow-clip-margin:content-box | contain:paint | contain:strict
  | contain:paint;overflow-clip-margin:20px | clip-path:inset(0) | clip-path:inset(-24px 10% 8px)
  | clip-path:circle(70%) | clip-path:ellipse(80% 60% at 40% 50%) | clip-path:padding-box
  | clip-path:polygon(0 0,150% 0,0 150%) | clip-path:path('M0 0H160V60H60V160H0Z')
  | mask-image:linear-gradient(red,red) | clip:rect(0,96px,auto,8px)`.split(/\s*\|\s*/);

const DISPLAYS = `block block block block block flow-root inline-block inline-block flex flex
  inline-flex grid grid inline contents table list-item`.split(/\s+/);

/** The clips that hit-testing is a fair judge of, on a box with these styles. */
function clipsFor(style) {
  // An inline box with no text has no reference box to speak of.
  if (/^display:inline;/.test(style)) return ['overflow:hidden', 'overflow:auto', 'contain:paint'];
  // On a transformed box or a table, Chromium's hit-testing cuts what a clip margin or a clip on
  // one axis lets through. The engine asks hit-testing about those, so they have tests of their own.
  const isUneven = /table|transform|translate|rotate|scale|slide|perspective|backface/.test(style);
  return CLIPS.filter((clip) => !(isUneven && /margin|-[xy]:clip/.test(clip)));
}

const SHEET = `<style>
  * { box-sizing: border-box; list-style: none; font-size: 0; line-height: 0; pointer-events: auto }
  [id] { background: #89a; border: 0 solid; flex: none; padding: 0; color: #000 }
  .ghost, .ghost::after { pointer-events: var(--ghosts, none) }
  .pseudo::after {
    content: ''; position: absolute; background: red;
    top: var(--top); left: var(--left); width: var(--width); height: 40px; z-index: var(--z);
  }
  dialog::backdrop { background: #0003 }
  @keyframes fade { from { opacity: .5 } }
  @keyframes slide { from { transform: translateX(8px) } to { transform: none } }
</style>`;

/**
 * A small page of opaque boxes that overlap a lot. `#subject` is a leaf. Boxes of the class `ghost`
 * ignore the pointer until `--ghosts: auto` is set, and those with `data-clips` may clip.
 */
export function generate(seed) {
  const random = randomFrom(seed);
  const chance = (share) => random() < share;
  const pick = (items) => items[Math.floor(random() * items.length)];
  const px = (from, to) => `${from + 4 * Math.floor((random() * (to - from + 4)) / 4)}px`;
  const hasModal = chance(0.06);
  let count = 0;

  function styleOf(display, isSubject, isLeaf) {
    const isTablePart = display.startsWith('table-');
    const position = isTablePart
      ? pick(['static', 'static', 'relative', 'sticky'])
      : pick(
          isSubject
            ? ['static', 'relative', 'absolute', 'absolute', 'fixed']
            : [
                'static',
                'static',
                'static',
                'static',
                'relative',
                'relative',
                'absolute',
                'fixed',
                'sticky',
              ],
        );
    const thin = isLeaf && !isSubject && chance(0.15);
    const [least, most] = isLeaf ? [24, 80] : [64, 180];
    const style = [
      `display:${display};position:${position}`,
      `width:${thin ? '4px' : px(least, most)};height:${px(least, most)}`,
      `margin:${px(-32, 12)} ${px(-48, 0)} ${px(-64, 0)} ${px(-16, 24)}`,
    ];
    if (position === 'fixed') style.push(`top:${px(60, 220)};left:${px(60, 220)}`);
    else if (position !== 'static' && chance(0.7))
      style.push(`top:${px(-16, 60)};left:${px(-16, 60)}`);
    if (chance(0.45)) style.push(`z-index:${pick([-2, -1, 0, 0, 1, 1, 2, 9999])}`);
    if (!isTablePart && chance(0.12)) style.push(`float:${pick(['left', 'right'])}`);
    if (chance(0.3)) style.push(`order:${pick([-1, 1, 2])}`);
    // With no text, an inline box has no area of its own to paint or be hit on.
    if (display === 'inline') style.push('background:none;pointer-events:none;white-space:nowrap');

    if (display === 'grid') style.push('grid-template-columns:40px 40px');
    if (!isLeaf && display !== 'inline' && chance(0.3))
      style.push(`border-width:${px(0, 12)} ${px(0, 8)};padding:${px(0, 8)}`);
    const triggers = TRIGGERS.filter(
      (each) => display !== 'inline' || !/backdrop|slide/.test(each),
    );
    while (chance(0.3)) style.push(pick(triggers));
    return style;
  }

  function box(depth, holdsSubject, part = '', inLine = false) {
    const isLeaf = !part && (holdsSubject ? depth >= 4 || chance(0.22) : depth >= 3 || chance(0.5));
    const isSubject = holdsSubject && isLeaf;
    const display =
      part ||
      pick(
        inLine ? ['inline-block'] : isLeaf ? ['block', 'block', 'block', 'inline-block'] : DISPLAYS,
      );
    const style = styleOf(display, isSubject, isLeaf);
    const classes = [];
    let attributes = `id="${isSubject ? 'subject' : `b${count++}`}"`;
    let tag = 'div';

    if (!isLeaf && chance(0.35)) {
      // Slightly rounded corners on a clipper are let pass on purpose.
      style.push(pick(clipsFor(style.join(';'))), 'border-radius:0');
      attributes += ` data-clips data-scroll="${pick([0, 0, 12, 40])}"`;
    }
    if (!part && !/^(contents|inline)$/.test(display) && chance(0.05)) {
      if (hasModal) tag = 'dialog';
      attributes += `${hasModal ? '' : ' popover="manual"'} data-open="${pick([1, 2, 3])}"`;
      style.push(`overflow:visible;inset:${px(100, 220)} auto auto ${px(100, 220)}`);
    }
    // Chromium never hits a table row, so it could not say whether one covers.
    if (!isSubject && display !== 'table-row' && chance(0.15)) classes.push('ghost');
    if (!isSubject && !/table|inline$/.test(display) && chance(0.06)) {
      classes.push('pseudo');
      style.push(
        `--top:${px(0, 120)};--left:${px(0, 120)};--width:${px(4, 60)};--z:${pick(['auto', -1, 3])}`,
      );
    }
    if (isLeaf && !isSubject && !attributes.includes('data-open') && chance(0.08))
      tag = pick(['canvas', 'svg', 'button']);

    const inner = { table: 'table-row', 'table-row': 'table-cell' }[display];
    const size = isLeaf ? 0 : 1 + Math.floor(random() * (inner ? 2 : 2.6));
    const holder = holdsSubject ? Math.floor(random() * size) : -1;
    let content = Array.from({ length: size }, (_, at) =>
      box(depth + (inner ? 0.5 : 1), at === holder, inner, display === 'inline'),
    ).join('');
    if (size && !inner && display !== 'inline' && tag === 'div' && chance(0.08)) {
      const inside = styleOf(pick(['block', 'flex']));
      const clip = chance(0.4) ? pick(clipsFor(inside.join())) : '';
      const wrapper = `id="b${count++}" ${clip && 'data-clips'} style="${inside
        .concat(clip, 'border-radius:0')
        .join(';')}"`;
      content = `<template shadowrootmode="open">${SHEET}<div ${wrapper}><slot></slot></div></template>${content}`;
    }
    return `<${tag} ${attributes} class="${classes.join(' ')}" style="${style.join(';')}">${content}</${tag}>`;
  }

  const holder = Math.floor(random() * 3);
  const boxes = [0, 1, 2].map((at) => box(0, at === holder)).join('');
  return `${SHEET}<main style="position:absolute;top:140px;left:160px;width:200px">${boxes}</main>`;
}
