import { useLayoutEffect, useRef, useState } from 'react';
import { createPortal } from 'react-dom';
import { Page, type Method } from './Page';

function RowMenu({ method }: { method: Method }) {
  const [open, setOpen] = useState(false);
  const [point, setPoint] = useState({ top: 0, left: 0 });
  const trigger = useRef<HTMLButtonElement>(null);

  useLayoutEffect(() => {
    if (!open) return;
    function place() {
      if (!trigger.current) return;
      // Viewport coordinates, as of this moment.
      const { bottom, left } = trigger.current.getBoundingClientRect();
      setPoint({
        top: bottom + 4 + (method.addScroll ? window.scrollY : 0),
        left: left + (method.addScroll ? window.scrollX : 0),
      });
    }
    place();
    if (!method.follow) return;
    // An element's scroll event does not bubble, but it can be captured.
    window.addEventListener('scroll', place, true);
    window.addEventListener('resize', place);
    return () => {
      window.removeEventListener('scroll', place, true);
      window.removeEventListener('resize', place);
    };
  }, [open, method]);

  return (
    <>
      <button ref={trigger} aria-expanded={open} onClick={() => setOpen(!open)}>
        Details
      </button>
      {open &&
        createPortal(
          <div className="menu" style={{ position: method.position, ...point }}>
            <div className="menu-item">Due 14 March</div>
            <button className="menu-item" onClick={() => setOpen(false)}>
              Close
            </button>
          </div>,
          document.body,
        )}
    </>
  );
}

export default function App() {
  return <Page>{(method) => <RowMenu method={method} />}</Page>;
}
