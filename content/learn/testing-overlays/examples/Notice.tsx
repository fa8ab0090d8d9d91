import { createPortal } from 'react-dom';

export function Notice({ text, onClose }: { text: string; onClose?: () => void }) {
  const container = document.getElementById('overlay-root');
  if (!container) throw new Error('Notice needs an element with the id "overlay-root".');

  return createPortal(
    <div role="status">
      {text}
      <button onClick={onClose}>Dismiss</button>
    </div>,
    container,
  );
}
