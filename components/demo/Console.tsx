import { useEffect, useRef } from 'react';
import { Button } from '@/components/site/Button';
import styles from './CodePane.module.css';
import type { LogLine } from './useDemoFrame';

export function Console({ lines, onClear }: { lines: LogLine[]; onClear(): void }) {
  const list = useRef<HTMLDivElement>(null);
  useEffect(() => {
    if (list.current && lines.length > 0) list.current.scrollTop = list.current.scrollHeight;
  }, [lines]);

  return (
    <div className={styles.console}>
      <div ref={list} role="log" aria-label="Console" tabIndex={0}>
        {lines.length === 0 && <p data-level="none">Nothing has been logged.</p>}
        {lines.map(({ level, text }, index) => (
          <p key={index} data-level={level}>
            {level !== 'log' && <b>{level}: </b>}
            {text}
          </p>
        ))}
      </div>
      <Button variant="quiet" onClick={onClear}>
        Clear
      </Button>
    </div>
  );
}
