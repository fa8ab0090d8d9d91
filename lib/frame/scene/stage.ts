import type { Scene, Strategy, Styles } from '../../scenes/scene';
import type { Declaration } from '../../scenes/settings';
import { strategyStyles, TRIGGER_STYLES, usesAnchor } from '../../scenes/strategies';

export type Stage = ReturnType<typeof mountStage>;

const sceneSheet = document.createElement('style');
const strategySheet = document.createElement('style');

function byClass(name: string) {
  const element = document.querySelector<HTMLElement>(`.${name}`);
  if (!element) throw new Error(`The scene has no .${name}.`);
  return element;
}

function rule(name: string, styles: Styles) {
  const body = Object.entries(styles).map(([property, value]) => `${property}: ${value};`);
  return `.${name} { ${body.join(' ')} }`;
}

function openDialogs() {
  for (const dialog of document.querySelectorAll<HTMLDialogElement>('dialog[data-open]')) {
    // showModal() would take focus from the page around the frame, unless nothing can have it.
    dialog.inert = true;
    dialog.showModal();
    dialog.inert = false;
    // The dialog is scenery, so it stays open.
    dialog.setAttribute('closedby', 'none');
    dialog.addEventListener('cancel', (event) => event.preventDefault());
  }
}

/** Replaces the document's content with the scene. */
export function mountStage(scene: Scene) {
  sceneSheet.textContent = scene.sharedCss + scene.css;
  document.head.append(sceneSheet, strategySheet);
  document.body.innerHTML = scene.html.before + scene.html.overlay + scene.html.after;
  scrollTo(0, 0);

  const layers = new Map(scene.layers.map(({ name }) => [name, byClass(name)]));
  for (const [name, element] of layers) element.dataset.layer = name;
  const trigger = byClass('trigger');
  const overlay = byClass(scene.overlay);
  const home = new Comment();
  overlay.before(home);
  openDialogs();
  // A link shows the scene as it is once its entrance is over.
  for (const animation of document.getAnimations()) animation.finish();

  let declarations: Declaration[] = [];

  function declare(list: Declaration[]) {
    for (const { layer, property, value } of list) {
      layers.get(layer)?.style.setProperty(property, value);
    }
  }

  return {
    scene,
    layers,
    trigger,
    overlay,

    setDeclarations(next: Declaration[]) {
      declarations = next;
      for (const element of layers.values()) element.style.cssText = '';
      declare(next);
    },

    /** Gives the overlay coordinates, under any that the reader declared. */
    moveTo(x: number, y: number) {
      Object.assign(overlay.style, { left: `${x}px`, top: `${y}px` });
      declare(declarations.filter(({ layer }) => layer === scene.overlay));
    },

    setStrategy(strategy: Strategy) {
      strategySheet.textContent =
        rule(scene.overlay, strategyStyles(scene, strategy)) +
        (usesAnchor(scene, strategy) ? rule('trigger', TRIGGER_STYLES) : '');
      if (strategy === 'portal') document.body.append(overlay);
      else if (overlay.previousSibling !== home) home.after(overlay);
      // Manual, so that it stays open while the reader clicks around.
      if (strategy === 'popover') overlay.setAttribute('popover', 'manual');
      else overlay.removeAttribute('popover');
    },

    setOpen(open: boolean) {
      overlay.hidden = !open;
      if (overlay.popover) overlay.togglePopover(open);
      trigger.setAttribute('aria-expanded', String(open));
    },
  };
}
