import {
  autoUpdate,
  FloatingFocusManager,
  FloatingPortal,
  offset,
  useClick,
  useDismiss,
  useFloating,
  useInteractions,
  useRole,
} from '@floating-ui/react';
import { useEffect, useState } from 'react';
import { createPortal } from 'react-dom';

export default function App() {
  const [mode, setMode] = useState('portal');

  return (
    <>
      <label className="toolbar">
        Panel
        <select aria-label="Panel" value={mode} onChange={(event) => setMode(event.target.value)}>
          <option value="inline">In place</option>
          <option value="portal">Portal</option>
          <option value="tabindex">Portal, tabindex="1"</option>
          <option value="popover">Portal, popover with a source</option>
          <option value="managed">Portal, managed focus</option>
        </select>
      </label>
      <section className="card" style={{ minHeight: 180 }}>
        <h2>Quarterly report</h2>
        <div className="toolbar">
          <Share key={mode} mode={mode} />
          <button>Print</button>
          <button>Archive</button>
        </div>
      </section>
    </>
  );
}

function Share({ mode }: { mode: string }) {
  const [open, setOpen] = useState(false);
  const { refs, elements, floatingStyles, context } = useFloating<HTMLElement>({
    open,
    onOpenChange: setOpen,
    strategy: 'fixed',
    placement: 'bottom-start',
    middleware: [offset(4)],
    whileElementsMounted: autoUpdate,
  });
  const { getReferenceProps, getFloatingProps } = useInteractions([
    useClick(context),
    useDismiss(context, { enabled: mode === 'managed' }),
    useRole(context),
  ]);

  const { floating, domReference } = elements;
  useEffect(() => {
    if (mode === 'popover' && domReference) floating?.showPopover({ source: domReference });
  }, [mode, floating, domReference]);

  const tabIndex = mode === 'tabindex' ? 1 : undefined;
  const panel = (
    <div
      ref={refs.setFloating}
      className="menu"
      style={{ right: 'auto', bottom: 'auto', zIndex: 100, ...floatingStyles }}
      popover={mode === 'popover' ? 'manual' : undefined}
      aria-label="Share"
      {...getFloatingProps()}
    >
      {['Copy link', 'Send by email'].map((label) => (
        <button
          key={label}
          className="menu-item"
          tabIndex={tabIndex}
          onClick={() => setOpen(false)}
        >
          {label}
        </button>
      ))}
    </div>
  );

  function place() {
    if (mode === 'inline') return panel;
    if (mode !== 'managed') return createPortal(panel, document.body);
    return (
      <FloatingPortal>
        <FloatingFocusManager context={context} modal={false}>
          {panel}
        </FloatingFocusManager>
      </FloatingPortal>
    );
  }

  return (
    <>
      <button ref={refs.setReference} {...getReferenceProps()}>
        Share
      </button>
      {open && place()}
    </>
  );
}
