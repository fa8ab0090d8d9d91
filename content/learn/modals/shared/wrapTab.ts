function isTabStop(element: HTMLElement) {
  return (
    element.tabIndex >= 0 &&
    !element.matches(':disabled, a:not([href]), [inert], [inert] *') &&
    element.checkVisibility({ visibilityProperty: true })
  );
}

/** Sends Tab from the dialog's last control to its first, and Shift+Tab the other way. */
export function wrapTab(dialog: HTMLDialogElement, event: KeyboardEvent) {
  const focused = document.activeElement;
  if (event.key !== 'Tab' || event.defaultPrevented) return;
  if (focused?.closest('dialog') !== dialog) return;

  const stops = [...dialog.querySelectorAll<HTMLElement>('*')].filter(isTabStop);
  if (event.shiftKey) stops.reverse();
  if (focused !== stops.at(-1)) return;
  event.preventDefault();
  stops[0]?.focus();
}
