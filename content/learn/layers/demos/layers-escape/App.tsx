import { useEffect, useRef, useState } from 'react';
import { createPortal } from 'react-dom';
import { useSwitch } from '../../../portals/shared/controls';
import { Layer, type LayerProps } from '../../shared/Layer';
import { LayersManager } from '../../shared/LayersManager';
import { Invite } from './Invite';

/** The usual overlay: a portal with its own listener, unaware of any other. */
function LoneOverlay({ children, onEscape }: LayerProps) {
  useEffect(() => {
    const listener = (event: KeyboardEvent) => event.key === 'Escape' && onEscape?.(event);
    document.addEventListener('keydown', listener);
    return () => document.removeEventListener('keydown', listener);
  }, [onEscape]);
  return createPortal(children, document.body);
}

export default function App() {
  const [managed, managedSwitch] = useSwitch('Use the layer manager');
  const [open, setOpen] = useState(false);
  const trigger = useRef<HTMLButtonElement>(null);

  function close() {
    setOpen(false);
    trigger.current?.focus();
  }

  return (
    <LayersManager>
      <div className="toolbar">
        <button ref={trigger} onClick={() => setOpen(true)}>
          Invite
        </button>
        {managedSwitch}
      </div>
      {open && <Invite Overlay={managed ? Layer : LoneOverlay} onClose={close} />}
    </LayersManager>
  );
}
