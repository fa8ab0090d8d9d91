import { sitePath } from '@/lib/site/paths';
import styles from './Reference.module.css';

interface Entry {
  id?: string;
  name: string;
  text: string;
  link: string;
}

/** Linked names, each with a sentence or two. */
export function Definitions({ entries }: { entries: Entry[] }) {
  return (
    <dl className={styles.definitions}>
      {entries.map(({ id, name, text, link }) => (
        <div key={name} id={id}>
          <dt>
            <a href={sitePath(link)}>{name}</a>
          </dt>
          <dd>{text}</dd>
        </div>
      ))}
    </dl>
  );
}
