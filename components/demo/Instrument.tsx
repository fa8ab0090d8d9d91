import { useCallback } from 'react';
import { Lazy } from '@/components/site/Lazy';
import styles from './Workbench.module.css';

export function Instrument({ name, onLoad }: { name: string; onLoad(name: string): void }) {
  const load = useCallback(
    () => import(`./instruments/${name}.tsx`).finally(() => onLoad(name)),
    [name, onLoad],
  );
  return (
    <div className={styles.instrument}>
      <Lazy load={load} props={{}} />
    </div>
  );
}
