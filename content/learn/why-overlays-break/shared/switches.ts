import './look.css';

/** Each `<select data-for="selector">` sets its value as the inline style of what it names. */
export function wireSwitches(onChange?: () => void) {
  for (const select of document.querySelectorAll<HTMLSelectElement>('select[data-for]')) {
    const targets = document.querySelectorAll<HTMLElement>(select.dataset.for ?? '');
    const apply = () => {
      for (const target of targets) target.style.cssText = select.value;
      onChange?.();
    };
    select.addEventListener('change', apply);
    apply();
  }
}
