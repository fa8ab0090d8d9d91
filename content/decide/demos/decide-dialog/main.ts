import '../../shared/card.css';

document.querySelector('button')?.addEventListener('click', () => {
  document.querySelector('dialog')?.showModal();
});
