import { useId, useRef, useState, type KeyboardEvent } from 'react';
import { createPortal } from 'react-dom';
import { useAnchoredPopover } from '../../shared/useAnchoredPopover';

export type Layer = 'inline' | 'portal' | 'popover';

interface Props {
  label: string;
  layer: Layer;
  options: string[];
  value: string;
  onChange: (value: string) => void;
}

export function Select({ label, layer, options, value, onChange }: Props) {
  const id = useId();
  const ref = useRef<HTMLDivElement>(null);
  const [trigger, setTrigger] = useState<HTMLElement | null>(null);
  const [active, setActive] = useState<number | null>(null);
  const open = active !== null;
  useAnchoredPopover(ref, open && layer === 'popover' ? trigger : null, 'bottom-start');

  function choose(index: number) {
    onChange(options[index] ?? value);
    setActive(null);
  }

  function onKeyDown(event: KeyboardEvent) {
    const last = options.length - 1;
    if (!open) {
      if (!['ArrowDown', 'ArrowUp', 'Enter', ' '].includes(event.key)) return;
      setActive(options.indexOf(value));
    } else if (event.key === 'ArrowDown') setActive(Math.min(active + 1, last));
    else if (event.key === 'ArrowUp') setActive(Math.max(active - 1, 0));
    else if (event.key === 'Enter' || event.key === ' ') choose(active);
    else if (event.key === 'Escape') setActive(null);
    else return;
    // For Escape, this is what keeps the dialog open.
    event.preventDefault();
  }

  const box = open && layer === 'portal' ? trigger?.getBoundingClientRect() : undefined;
  const list = open && (
    <div
      ref={ref}
      id={id}
      role="listbox"
      aria-label={label}
      popover={layer === 'popover' ? 'manual' : undefined}
      className={`menu ${layer}`}
      style={box && { top: box.bottom + 4, left: box.left }}
      // Focus stays on the combobox.
      onMouseDown={(event) => event.preventDefault()}
    >
      {options.map((option, index) => (
        <div
          key={option}
          id={`${id}-${index}`}
          role="option"
          aria-selected={index === active}
          className="menu-item"
          onClick={() => choose(index)}
        >
          {option}
        </div>
      ))}
    </div>
  );

  return (
    <div className="select">
      <div
        ref={setTrigger}
        role="combobox"
        tabIndex={0}
        aria-label={label}
        aria-expanded={open}
        aria-controls={open ? id : undefined}
        aria-activedescendant={open ? `${id}-${active}` : undefined}
        onClick={() => setActive(open ? null : options.indexOf(value))}
        onBlur={() => setActive(null)}
        onKeyDown={onKeyDown}
      >
        {value}
      </div>
      {layer === 'portal' ? createPortal(list, document.body) : list}
    </div>
  );
}
