import { follow } from '../../shared/follow';
import '../../shared/card.css';

const trigger = document.querySelector('button');
const panel = document.getElementById('details');
let stop: (() => void) | undefined;

panel?.addEventListener('beforetoggle', ({ newState }) => {
  stop?.();
  stop = trigger && newState === 'open' ? follow(trigger, panel) : undefined;
});
