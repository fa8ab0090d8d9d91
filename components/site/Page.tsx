import type { ReactNode } from 'react';
import styles from './Page.module.css';

interface Props {
  title: ReactNode;
  lead?: ReactNode;
  /** For tools: the whole width of the window, under a compact heading. */
  wide?: boolean;
  children?: ReactNode;
}

export function Page({ title, lead, wide, children }: Props) {
  return (
    <main id="main" className={wide ? styles.wide : styles.page}>
      <header className={styles.heading}>
        <h1>{title}</h1>
        {lead && <p>{lead}</p>}
      </header>
      {children}
    </main>
  );
}
