import { wireSwitches } from '../../../why-overlays-break/shared/switches';

wireSwitches();
document.getElementById('note')?.showPopover();

const checkbox = document.querySelector('input');
checkbox?.addEventListener('change', () => {
  document.querySelector('.card')?.toggleAttribute('inert', checkbox.checked);
});
