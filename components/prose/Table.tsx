import type { ComponentProps } from 'react';
import styles from './Table.module.css';

/** A table that scrolls sideways, by keyboard too, when it is wider than the page. */
export function Table(props: ComponentProps<'table'>) {
  return (
    <div className={styles.scroller} tabIndex={0}>
      <table {...props} />
    </div>
  );
}
