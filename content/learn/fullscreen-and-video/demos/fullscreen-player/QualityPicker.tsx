import { autoUpdate, computePosition, flip, offset, shift } from '@floating-ui/dom';
import { useEffect, useId, useRef, useState, type FocusEvent } from 'react';

interface Props {
  options: number[];
  value: number;
  onChange: (lines: number) => void;
}

/** A popover left in place. The browser gives it Escape, outside click and focus return. */
export function QualityPicker({ options, value, onChange }: Props) {
  const id = useId();
  const trigger = useRef<HTMLButtonElement>(null);
  const panel = useRef<HTMLDivElement>(null);
  const [open, setOpen] = useState(false);

  useEffect(() => {
    const [button, popover] = [trigger.current, panel.current];
    if (!open || !button || !popover) return;
    popover.querySelector<HTMLElement>(':checked')?.focus({ preventScroll: true });
    return autoUpdate(button, popover, async () => {
      const { x, y } = await computePosition(button, popover, {
        strategy: 'fixed',
        placement: 'top-start',
        middleware: [offset(8), flip(), shift({ padding: 8 })],
      });
      Object.assign(popover.style, { left: `${x}px`, top: `${y}px` });
    });
  }, [open]);

  // Tabbing out does not close a popover by itself.
  function closeOnTabOut({ currentTarget, relatedTarget }: FocusEvent<HTMLElement>) {
    if (!relatedTarget || relatedTarget === trigger.current) return;
    if (!currentTarget.contains(relatedTarget)) currentTarget.hidePopover();
  }

  return (
    <>
      <button ref={trigger} type="button" popoverTarget={id} aria-haspopup="dialog">
        Quality
      </button>
      <div
        ref={panel}
        id={id}
        popover="auto"
        role="dialog"
        aria-label="Quality"
        className="menu player-quality"
        data-open={open || undefined}
        onToggle={(event) => setOpen(event.newState === 'open')}
        onBlur={closeOnTabOut}
      >
        {options.map((lines) => (
          <label key={lines} className="menu-item">
            <input
              type="radio"
              name={id}
              checked={lines === value}
              onChange={() => onChange(lines)}
            />{' '}
            {lines}p
          </label>
        ))}
      </div>
    </>
  );
}
