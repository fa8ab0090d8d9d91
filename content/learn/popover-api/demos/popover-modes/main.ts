// Opening and closing need no script. This adds the Close buttons, hover and the status line.
for (const button of document.querySelectorAll('[data-close]')) {
  button.addEventListener('click', () => button.parentElement?.hidePopover());
}

for (const source of document.querySelectorAll<HTMLButtonElement>('.triggers > button')) {
  source.addEventListener('pointerenter', () => {
    const popover = source.popoverTargetElement;
    if (document.querySelector('#hover:checked') && popover instanceof HTMLElement) {
      popover.showPopover({ source });
    }
  });
}

function report() {
  const open = [...document.querySelectorAll(':popover-open')].map(({ id }) => id);
  const focused = document.activeElement;
  const focus = focused instanceof HTMLButtonElement ? focused.textContent : focused?.localName;
  const status = `Open: ${open.join(', ') || 'none'}. Focus: ${focus}.`;
  document.querySelector('output')?.replaceChildren(status);
}

// Toggle events do not bubble, so listen on their way down.
for (const type of ['toggle', 'focusin', 'focusout']) {
  document.addEventListener(type, () => setTimeout(report), { capture: true });
}
report();
