// Stands in for a date picker or a select plug-in: plain DOM, appended to body by default.
import { autoUpdate, computePosition } from '@floating-ui/dom';

interface Options {
  choices: string[];
  onPick: (choice: string) => void;
  appendTo?: Element | null;
  strategy?: 'absolute' | 'fixed';
}

export function createPicker(trigger: HTMLElement, options: Options) {
  const { choices, onPick, appendTo, strategy = 'absolute' } = options;
  const listeners = new AbortController();
  const { signal } = listeners;
  let stopFollowing = () => {};

  const panel = document.createElement('div');
  panel.className = 'menu picker';
  panel.role = 'group';
  panel.ariaLabel = 'Payment terms';
  Object.assign(panel.style, { position: strategy, zIndex: '99999' });

  for (const choice of choices) {
    const button = panel.appendChild(document.createElement('button'));
    Object.assign(button, { type: 'button', className: 'menu-item', textContent: choice });
    button.onclick = () => {
      onPick(choice);
      trigger.focus();
      close();
    };
  }

  function open() {
    (appendTo ?? document.body).append(panel);
    trigger.ariaExpanded = 'true';
    panel.querySelector('button')?.focus({ preventScroll: true });
    stopFollowing = autoUpdate(trigger, panel, async () => {
      const { x, y } = await computePosition(trigger, panel, {
        strategy,
        placement: 'bottom-start',
      });
      Object.assign(panel.style, { left: `${x}px`, top: `${y + 4}px` });
    });
  }

  function close() {
    stopFollowing();
    panel.remove();
    trigger.ariaExpanded = 'false';
  }

  function closeIfOutside(event: Event) {
    const path = event.composedPath();
    if (!path.includes(panel) && !path.includes(trigger)) close();
  }

  function closeOnEscape(event: KeyboardEvent) {
    if (event.key !== 'Escape' || !panel.isConnected) return;
    // Without this, the same key press closes the dialog too.
    event.preventDefault();
    trigger.focus();
    close();
  }

  trigger.ariaExpanded = 'false';
  trigger.addEventListener('click', () => (panel.isConnected ? close() : open()), { signal });
  document.addEventListener('pointerdown', closeIfOutside, { signal });
  document.addEventListener('focusin', closeIfOutside, { signal });
  document.addEventListener('keydown', closeOnEscape, { signal });

  return {
    destroy() {
      close();
      listeners.abort();
      trigger.removeAttribute('aria-expanded');
    },
  };
}
