import type { ReactNode } from 'react';
import styles from './Prose.module.css';

/** The typography of running text. It leaves the inside of figures alone. */
export function Prose({ children }: { children: ReactNode }) {
  return (
    <div className={styles.prose} data-flow>
      {children}
    </div>
  );
}
