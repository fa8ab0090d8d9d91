import { useEffect, useRef, type ReactNode } from 'react';
import styles from './Instrument.module.css';

interface ScrollerProps {
  label: string;
  /** When this changes, the last child with `data-reveal` is scrolled into view. */
  revealKey?: string;
  children: ReactNode;
}

export function Scroller({ label, revealKey, children }: ScrollerProps) {
  const ref = useRef<HTMLDivElement>(null);

  useEffect(() => {
    const box = ref.current;
    const row = [...(box?.querySelectorAll<HTMLElement>('[data-reveal="true"]') ?? [])].at(-1);
    if (!box || !row) return;
    // Not scrollIntoView, which would scroll the page too.
    const lowest = row.offsetTop + row.offsetHeight + 6 - box.clientHeight;
    box.scrollTop = Math.min(row.offsetTop, Math.max(box.scrollTop, lowest));
  }, [revealKey]);

  return (
    <div ref={ref} className={styles.scroller} role="group" aria-label={label} tabIndex={0}>
      {children}
    </div>
  );
}

/** One of two lists, side by side. */
export function Column(props: ScrollerProps) {
  return (
    <div className={styles.column}>
      <div className={styles.title} aria-hidden>
        {props.label}
      </div>
      <Scroller {...props}>
        <ol>{props.children}</ol>
      </Scroller>
    </div>
  );
}

export const Badge = ({ children }: { children: ReactNode }) => (
  <span className={styles.badge}>{children}</span>
);

export const Spoken = ({ children }: { children: ReactNode }) => (
  <span className={styles.spoken}>{children}</span>
);

export const Hint = ({ children }: { children: ReactNode }) => (
  <p className={styles.hint}>{children}</p>
);
