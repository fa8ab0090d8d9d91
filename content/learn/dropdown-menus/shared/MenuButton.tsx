import { useId, useState, type ReactNode } from 'react';
import { Menu, type MenuItem } from './Menu';

interface Props {
  /** Names the button and its menu. Include any text that the button shows. */
  label: string;
  items: MenuItem[];
  children: ReactNode;
}

export function MenuButton({ label, items, children }: Props) {
  const id = useId();
  const [trigger, setTrigger] = useState<HTMLElement | null>(null);
  const [start, setStart] = useState<'first' | 'last' | null>(null);
  const open = start !== null;

  return (
    <>
      <button
        ref={setTrigger}
        id={`${id}-button`}
        type="button"
        aria-label={label}
        aria-haspopup="menu"
        aria-expanded={open}
        aria-controls={open ? id : undefined}
        onClick={() => setStart(open ? null : 'first')}
        onKeyDown={(event) => {
          if (event.key !== 'ArrowDown' && event.key !== 'ArrowUp') return;
          event.preventDefault();
          setStart(event.key === 'ArrowDown' ? 'first' : 'last');
        }}
      >
        {children}
      </button>
      {open && trigger && (
        <Menu
          id={id}
          trigger={trigger}
          items={items}
          start={start}
          onClose={() => setStart(null)}
        />
      )}
    </>
  );
}
