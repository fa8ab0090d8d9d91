import type { ReactNode } from 'react';
import styles from './Challenge.module.css';

/** Each hint holds the next, so they come in steps without a script. */
export function Hints({ hints, index = 0 }: { hints: ReactNode[]; index?: number }) {
  return (
    index < hints.length && (
      <details className={styles.hint}>
        <summary>
          Hint {index + 1} of {hints.length}
        </summary>
        <p>{hints[index]}</p>
        <Hints hints={hints} index={index + 1} />
      </details>
    )
  );
}
