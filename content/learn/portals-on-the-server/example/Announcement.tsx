'use client';

import { useState, type ReactNode } from 'react';
import { Portal } from '../shared/Portal';
import styles from './Announcement.module.css';

export function Announcement({ children }: { children: ReactNode }) {
  const [open, setOpen] = useState(true); // Open on the very first render.
  if (!open) return null;

  return (
    <Portal>
      <aside className={styles.announcement} aria-label="Announcement">
        {children}
        <button onClick={() => setOpen(false)}>Dismiss</button>
      </aside>
    </Portal>
  );
}
