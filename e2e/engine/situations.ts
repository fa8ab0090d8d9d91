const BASE = `<!doctype html><style>
  body { margin: 0; font: 16px/20px sans-serif }
  .menu { position: absolute; top: 100px; left: 100px; width: 200px; height: 120px; z-index: 1; background: #fff }
  .over { position: absolute; top: 80px; left: 150px; width: 100px; height: 200px; z-index: 2 }
  .ghost { pointer-events: none }
  .card { position: relative; width: 400px; height: 150px }
</style>`;

export const menu = (style = '', rest = '') =>
  `<div id="subject" class="menu" style="${style}" ${rest}>Menu</div>`;
export const over = (style, rest = '') =>
  `<div id="over" class="over" style="${style}" ${rest}></div>`;
export const card = (style, content = menu(), rest = '') =>
  `<div id="card" class="card" style="${style}" ${rest}>${content}</div>`;
export const pageOf = (html) => BASE + html;

const css = (text) => `<style>${text}</style>`;
const COVERED = 'covered #subject z-index by #over';
const GHOST = 'pointer-events: none;';
const TALL = '<div style="height: 3000px"></div>';
const popover = (id, order, style = '') =>
  `<div id="${id}" popover="manual" data-open="${order}" style="width: 200px; height: 100px; ${style}"></div>`;
const dialog = (id, order, content = '') =>
  `<dialog id="${id}" data-open="${order}" style="height: 50px">${content}</dialog>`;

/** Each row: a name, a page, the findings for `#subject`, and a script to run first. */
export const SITUATIONS = {
  'what covers': [
    [
      'a pseudo-element',
      menu() +
        css(
          `#far::after { content: ''; position: fixed; inset: 150px 0 auto; height: 3px; z-index: 2; background: red }`,
        ) +
        '<p id="far">',
      ['covered #subject z-index by #far'],
    ],
    [
      'a pseudo-element that ignores the pointer',
      menu() +
        css(
          `#far::before { content: ''; position: absolute; top: 0; left: 0; width: 4px; height: 300px; translate: 133px; z-index: 2; background: red; ${GHOST} }`,
        ) +
        '<p id="far">',
      ['covered #subject z-index by #far'],
    ],
    [
      'a pseudo-element of an ancestor',
      card('') + css(`.card::after { content: ''; position: absolute; inset: 0; z-index: 2 }`),
      ['covered #subject z-index by #card'],
    ],
    [
      'a painted box that ignores the pointer',
      menu() + over(GHOST + 'background: #0008'),
      [COVERED],
    ],
    [
      'a gradient that ignores the pointer',
      menu() + over(GHOST + 'background: linear-gradient(red, #0000)'),
      [COVERED],
    ],
    ['a border that ignores the pointer', menu() + over(GHOST + 'border: 2px solid'), [COVERED]],
    ['a line one pixel wide', menu() + over('width: 1px; left: 133px; background: red'), [COVERED]],
    ['three pixels of the edge', menu() + over('left: 297px'), [COVERED]],
    ['an invisible box that takes the clicks', menu() + over('opacity: 0'), [COVERED]],
    [
      'a parent, over a negative z-index',
      card('background: red', menu('z-index: -1')),
      ['covered #subject z-index by #card'],
    ],
    [
      'text, over a box that is not positioned',
      '<p id="text" style="margin: 0 0 -20px">Earlier text</p><div id="subject" style="height: 90px; background: red"></div>',
      ['covered #subject position by #text'],
    ],
    [
      'a box inside a shadow root',
      menu() +
        `<x-a><template shadowrootmode="open"><i id="over" style="position: fixed; inset: 0; z-index: 2"></i></template></x-a>`,
      [COVERED],
    ],
    [
      'a box inside a closed shadow root',
      menu() +
        `<x-a id="over"><template shadowrootmode="closed"><i style="position: fixed; inset: 0; z-index: 2"></i></template></x-a>`,
      [COVERED],
    ],
    ['a box below the fold', TALL + menu('top: 2000px') + over('top: 2000px'), [COVERED]],
    [
      'a header, once the page has scrolled',
      TALL + menu('top: 1000px') + over('position: fixed; top: 0'),
      [COVERED],
      'scrollTo(0, 900)',
    ],
    [
      'a box nearer in a 3D scene',
      card('transform-style: preserve-3d', menu('z-index: 5') + over('transform: translateZ(9px)')),
      [COVERED],
    ],
    [
      'a z-index through display: contents',
      `<div style="display: flex"><div style="display: contents"><div id="item" style="z-index: 0">${menu('z-index: 9')}</div></div></div>` +
        over(''),
      ['covered #item z-index by #over'],
    ],
    [
      'an animation made by script',
      card('') + over('z-index: 0'),
      ['covered #card animation by #over'],
      'card.animate({ opacity: [1, 1] }, 1e6)',
    ],
    [
      'a popover opened later',
      popover('over', 2) + popover('subject', 1),
      ['covered #over top-layer by #over'],
    ],
    [
      'a later popover that ignores the pointer',
      popover('over', 2, GHOST) + popover('subject', 1),
      ['covered #over top-layer by #over'],
    ],
    [
      'a modal dialog opened after a popover',
      dialog('modal', 2) + popover('subject', 1, 'margin: 0'),
      ['covered #modal top-layer by #modal', 'inert #modal top-layer'],
    ],
    [
      'not a modal dialog opened before a popover',
      popover('subject', 2) + dialog('modal', 1),
      ['inert #modal top-layer'],
    ],
    [
      'a second modal dialog',
      dialog('second', 2) + dialog('subject', 1),
      ['covered #second top-layer by #second', 'inert #second top-layer'],
    ],
  ],
  'no false alarm': [
    ['a see-through box that ignores the pointer', menu() + over(GHOST), []],
    [
      'a frame round it that ignores the pointer',
      menu() + over(GHOST + 'inset: 0; width: 700px; height: 500px; border: 4px solid'),
      [],
    ],
    [
      'an empty drawing that ignores the pointer',
      menu() +
        `<svg class="over ghost"><circle r="5" cx="9" cy="9"/></svg><canvas class="over ghost"></canvas>`,
      [],
    ],
    [
      'a faded box that ignores the pointer',
      menu() + over(GHOST + 'background: red; opacity: 0'),
      [],
    ],
    ['a hidden box', menu() + over('background: red; visibility: hidden'), []],
    [
      'a box that is clipped away',
      menu() + card('height: 20px; overflow: hidden', over('background: red')),
      [],
    ],
    [
      'the content of a closed <details>',
      menu() + `<details>${over('background: red')}</details>`,
      [],
    ],
    [
      'a neighbour that only touches',
      menu() + over('left: 299.6px; background: red; box-shadow: 0 0 40px'),
      [],
    ],
    [
      'a box behind a rounded corner',
      menu('border-radius: 50%') + over('top: 0; left: 10px; height: 110px'),
      [],
    ],
    ['its own children', `<div id="subject" class="menu">${over('inset: 0')}</div>`, []],
    [
      'text slotted into it',
      `<x-a><template shadowrootmode="open"><p id="subject" style="width: 60px"><slot></slot></p></template>Slotted text here</x-a>`,
      [],
    ],
    ['the marks of the inspector', menu() + over('background: red', 'data-layer-lab'), []],
    [
      'a rounded card that it fills',
      card('overflow: hidden; border-radius: 12px', menu('inset: 0; width: auto; height: auto')),
      [],
    ],
    ['a fraction of a pixel', card('overflow: hidden; height: 219.6px'), []],
    ['a dialog and its own backdrop', dialog('subject', 1), []],
    ['a modal dialog inside an inert box', `<div inert>${dialog('subject', 1)}</div>`, []],
    ['below the fold', menu('top: 2000px'), []],
    ['above the fold', TALL + menu(), [], 'scrollTo(0, 900)'],
    [
      'overflow that the body hands to the viewport',
      css('body { overflow: hidden; position: relative; height: 50px }') + menu(),
      [],
    ],
    [
      'to the left on a right-to-left page',
      css('html { direction: rtl }') + menu('left: -100px'),
      [],
    ],
    [
      'an inline box over two lines',
      '<p style="width: 90px"><b>One</b> <a id="subject">two three four five</a> <b>six</b></p>',
      [],
    ],
    ['a clip margin', card('overflow: clip; overflow-clip-margin: 80px'), []],
    ['a filter on the root', css('html { filter: blur(0) }') + menu('position: fixed'), []],
    [
      'a wrapper whose content takes the clicks',
      `<div id="subject" class="menu ghost"><div style="height: 100%; pointer-events: auto"></div></div>`,
      [],
    ],
    [
      'nesting 500 deep',
      '<div style="position: relative; height: 300px">'.repeat(500) + menu(),
      [],
    ],
  ],
  'what cuts': [
    [
      'a border',
      card('overflow: hidden; height: 210px; border-bottom: 20px solid'),
      ['clipped #card overflow'],
    ],
    [
      'a scrolled box',
      card('overflow: auto; height: 300px', menu() + TALL),
      ['clipped #card overflow'],
      'card.scrollTop = 110',
    ],
    [
      'a right-to-left box',
      card('overflow-x: clip; direction: rtl; margin-left: 200px', menu('left: -20px')),
      ['clipped #card overflow-x'],
    ],
    ['one axis, as the author wrote it', card('overflow-y: auto'), ['clipped #card overflow-y']],
    ['a zoomed box', card('overflow: hidden; zoom: 1.5'), ['clipped #card overflow']],
    [
      'a round box',
      card('overflow: hidden; border-radius: 50%; height: 400px', menu('top: 20px; left: 20px')),
      ['clipped #card overflow'],
    ],
    [
      'the body, when the root has overflow too',
      css('html, body { overflow: hidden } body { position: relative; height: 150px }') + menu(),
      ['clipped body overflow'],
    ],
    [
      'an SVG clip path',
      '<svg height="0"><clipPath id="c"><rect width="200" height="900"/></clipPath></svg>' +
        card('clip-path: url(#c)'),
      ['clipped #card clip-path'],
    ],
    [
      'a mask',
      card('mask-image: linear-gradient(red, red)', menu('position: fixed')),
      ['clipped #card mask-image'],
    ],
    [
      'nesting 500 deep',
      card('overflow: hidden', '<div>'.repeat(500) + menu()),
      ['clipped #card overflow'],
    ],
  ],
  'hidden, inert or out of reach': [
    ['display: none', card('display: none'), ['hidden #card display']],
    ['visibility', card('visibility: hidden'), ['hidden #card visibility']],
    ['opacity', card('opacity: 0'), ['hidden #card opacity']],
    ['content-visibility', card('content-visibility: hidden'), ['hidden #card content-visibility']],
    ['a scale of zero', card('transform: scale(0)'), ['hidden #card transform']],
    ['no size', menu('height: 0'), ['hidden #subject height']],
    ['its own clip', menu('clip-path: inset(50%)'), ['hidden #subject clip-path']],
    ['a closed popover', '<div id="subject" popover>Menu</div>', ['hidden #subject display']],
    [
      'a closed <details>',
      `<details id="more">${menu()}</details>`,
      ['hidden #more content-visibility'],
    ],
    [
      'an anchor that is scrolled away',
      card(
        'overflow: auto',
        `<p style="anchor-name: --a; margin: 160px 0">.</p>` +
          menu(
            'position: fixed; position-anchor: --a; top: anchor(bottom); position-visibility: anchors-visible',
          ),
      ),
      ['hidden #subject position-visibility'],
      'new Promise((done) => requestAnimationFrame(() => requestAnimationFrame(done)))',
    ],
    [
      'no slot',
      `<x-a id="host"><template shadowrootmode="open"></template>${menu()}</x-a>`,
      ['hidden #host display'],
    ],
    ['detached', menu(), ['hidden #subject display'], 'subject.remove()'],
    ['the inert attribute', card('', menu(), 'inert'), ['inert #card inert']],
    ['pointer-events', card(GHOST), ['inert #card pointer-events']],
    [
      'a modal dialog in a shadow root',
      menu() + `<x-a><template shadowrootmode="open">${dialog('modal', 1)}</template></x-a>`,
      ['covered #modal top-layer by #modal', 'inert #modal top-layer'],
    ],
    ['left of the page', menu('left: -50px'), ['offscreen #subject left']],
    [
      'right of a right-to-left page',
      css('html { direction: rtl }') + menu('left: 700px'),
      ['offscreen #subject right'],
    ],
    [
      'fixed, past the bottom',
      TALL + menu('position: fixed; top: 550px'),
      ['offscreen #subject bottom'],
    ],
    [
      'below the fold of a locked page',
      css('body { overflow: hidden }') + menu('top: 550px'),
      ['offscreen #subject bottom'],
    ],
  ],
};
