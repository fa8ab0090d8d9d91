import { autoUpdate, computePosition, flip, offset, shift } from '@floating-ui/dom';

/** Keeps the panel under its trigger. Returns the function that stops. */
export function follow(trigger: Element, panel: HTMLElement): () => void {
  Object.assign(panel.style, { position: 'fixed', inset: '0 auto auto 0', margin: '0' });
  return autoUpdate(trigger, panel, async () => {
    const { x, y } = await computePosition(trigger, panel, {
      strategy: 'fixed',
      placement: 'bottom-end',
      middleware: [offset(6), flip(), shift({ padding: 8 })],
    });
    Object.assign(panel.style, { left: `${x}px`, top: `${y}px` });
  });
}
