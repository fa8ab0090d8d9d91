// Stands in for a map library: plain DOM, and no knowledge of React.

export interface Popup {
  name: string;
  /** An empty element, for the caller to fill. */
  node: HTMLElement;
}

const PLACES = [
  { name: 'Quay House', left: '22%' },
  { name: 'Lighthouse', left: '72%' },
];

export function createMap(container: HTMLElement, options: { onPopup(popup: Popup | null): void }) {
  let current: { pin: HTMLElement; node: HTMLElement } | undefined;

  function close() {
    current?.pin.setAttribute('aria-expanded', 'false');
    current?.node.remove();
    current = undefined;
    options.onPopup(null);
  }

  function open(pin: HTMLElement, name: string) {
    const node = document.createElement('div');
    node.className = 'map-popup panel';
    node.role = 'group';
    node.ariaLabel = name;
    pin.after(node);
    pin.setAttribute('aria-expanded', 'true');
    current = { pin, node };
    options.onPopup({ name, node });
  }

  function closeOnEscape(event: KeyboardEvent) {
    if (event.key !== 'Escape') return;
    current?.pin.focus();
    close();
  }

  for (const { name, left } of PLACES) {
    const pin = container.appendChild(document.createElement('button'));
    pin.className = 'map-pin';
    pin.textContent = name;
    pin.style.left = left;
    pin.setAttribute('aria-expanded', 'false');
    pin.onclick = () => {
      const wasOpen = current?.pin === pin;
      close();
      if (!wasOpen) open(pin, name);
    };
  }
  container.addEventListener('keydown', closeOnEscape);

  return {
    destroy() {
      close();
      container.removeEventListener('keydown', closeOnEscape);
      container.replaceChildren();
    },
  };
}
