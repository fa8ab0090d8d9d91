const popover = document.getElementById('export');
const source = document.getElementById('with-source');

source?.addEventListener('click', () => popover?.showPopover({ source }));
document.getElementById('plain')?.addEventListener('click', () => popover?.showPopover());

const lines: string[] = [];

function log({ type, oldState, newState, cancelable }: ToggleEvent) {
  lines.push(`${type}: ${oldState} → ${newState}${cancelable ? ' (cancelable)' : ''}`);
  document.querySelector('pre')?.replaceChildren(lines.slice(-4).join('\n'));
}

popover?.addEventListener('beforetoggle', log);
popover?.addEventListener('toggle', log);
