import { useRef, useState } from 'react';
import { createPortal } from 'react-dom';
import { Toast } from './Toast';

interface Props {
  label: string;
  place: 'portal' | 'outside' | 'inside';
}

export function NativeDialog({ label, place }: Props) {
  const dialog = useRef<HTMLDialogElement>(null);
  const [sent, setSent] = useState(false);

  return (
    <>
      <button onClick={() => dialog.current?.showModal()}>{label}</button>
      <dialog ref={dialog} className="panel" aria-label={label} onClose={() => setSent(false)}>
        <h2>{label}</h2>
        <button onClick={() => setSent(true)}>Send</button>{' '}
        <button onClick={() => dialog.current?.close()}>Close</button>
        {sent && place === 'inside' && <Toast topLayer />}
      </dialog>
      {sent && place === 'outside' && <Toast topLayer />}
      {sent && place === 'portal' && createPortal(<Toast />, document.body)}
    </>
  );
}
