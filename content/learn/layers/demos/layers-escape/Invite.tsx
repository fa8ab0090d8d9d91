import { useState, type ComponentType } from 'react';
import type { LayerProps } from '../../shared/Layer';
import { Tether } from '../../shared/Tether';

interface Props {
  Overlay: ComponentType<LayerProps>;
  onClose: () => void;
}

export function Invite({ Overlay, onClose }: Props) {
  const [role, setRole] = useState('Viewer');
  const [picking, setPicking] = useState(false);
  const [anchor, setAnchor] = useState<HTMLElement | null>(null);

  function pick(choice: string) {
    setRole(choice);
    setPicking(false);
    anchor?.focus();
  }

  return (
    <>
      {/* A layer of its own, so that a click on it is outside the dialog's. */}
      <Overlay passive>
        <div className="backdrop" />
      </Overlay>

      <Overlay onEscape={onClose} onOutsideClick={onClose}>
        <div className="dialog panel" role="dialog" aria-label="Invite a teammate">
          <h2>Invite a teammate</h2>
          <button
            ref={setAnchor}
            autoFocus
            aria-expanded={picking}
            onClick={() => setPicking(!picking)}
          >
            Role: {role}
          </button>{' '}
          <button onClick={onClose}>Close</button>
          {picking && (
            <Overlay
              onEscape={() => pick(role)}
              // The trigger's own click closes the list; closing here too would reopen it.
              onOutsideClick={(event) => setPicking(event.target === anchor)}
            >
              <Tether anchor={anchor} placement="bottom-start" className="menu">
                {['Viewer', 'Editor', 'Admin'].map((option) => (
                  <button key={option} className="menu-item" onClick={() => pick(option)}>
                    {option}
                  </button>
                ))}
              </Tether>
            </Overlay>
          )}
        </div>
      </Overlay>
    </>
  );
}
