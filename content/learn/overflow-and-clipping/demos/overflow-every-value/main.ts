import { wireSwitches } from '../../../why-overlays-break/shared/switches';

const card = document.querySelector('.card');
const output = document.querySelector('output');

wireSwitches(() => {
  if (!card || !output) return;
  const { overflowX, overflowY } = getComputedStyle(card);
  output.value = `x is ${overflowX}, y is ${overflowY}`;
  card.scrollTo(0, 0);
});

document.querySelector('button')?.addEventListener('click', () => {
  card?.scrollTo(0, card.scrollTop > 0 ? 0 : card.scrollHeight);
});
