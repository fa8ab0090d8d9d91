import styles from './Diff.module.css';

/** A diff whose long lines wrap, so that none of a change is out of sight. */
export function Diff({ diff }: { diff: string }) {
  const lines = diff.split('\n');
  return (
    <pre className={styles.diff} data-pagefind-ignore>
      {lines.map((line, index) => {
        if (line.startsWith('@@')) {
          const again = lines.indexOf(line) < index;
          return (
            <span key={index} className={again ? styles.gap : styles.file}>
              {!again && line.slice(3, -3)}
            </span>
          );
        }
        const Line = line.startsWith('+') ? 'ins' : line.startsWith('-') ? 'del' : 'span';
        return <Line key={index}>{`${line.charAt(0)} ${line.slice(1)}`}</Line>;
      })}
    </pre>
  );
}
