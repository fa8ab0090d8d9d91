import { useEffect, useState } from 'react';
import './styles.css';

function useEscape(active: boolean, set: (open: boolean) => void) {
  useEffect(() => {
    if (!active) return;
    const onKey = (event: KeyboardEvent) => event.key === 'Escape' && set(false);
    document.addEventListener('keydown', onKey);
    return () => document.removeEventListener('keydown', onKey);
  }, [active, set]);
}

export default function App() {
  const [editing, setEditing] = useState(false);
  const [menu, setMenu] = useState(false);
  useEscape(editing, setEditing);
  useEscape(menu, setMenu);

  return (
    <>
      <button id="edit" onClick={() => setEditing(true)}>
        Edit invoice
      </button>
      {editing && (
        <div id="editor" className="panel editor">
          <button id="trigger" onClick={() => setMenu(true)}>
            Actions
          </button>
          {menu && (
            <div id="overlay" className="menu">
              <button className="menu-item">Duplicate</button>
              <button className="menu-item">Send reminder</button>
            </div>
          )}
        </div>
      )}
    </>
  );
}
