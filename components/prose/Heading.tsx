import type { ComponentProps } from 'react';
import styles from './Prose.module.css';

/** A heading that is a link to itself. */
export function Heading({ as: Tag, id, children }: { as: 'h2' | 'h3' } & ComponentProps<'h2'>) {
  return (
    <Tag id={id} className={styles.heading}>
      <a href={`#${id}`}>{children}</a>
    </Tag>
  );
}
