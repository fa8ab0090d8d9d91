'use client';

import { Lazy } from '@/components/site/Lazy';
import styles from './Inspect.module.css';

const load = () => import('./Inspect');

export function LazyInspect() {
  return (
    <div className={styles.room}>
      <Lazy load={load} props={{}} />
      <noscript>The diagnosis runs in your browser, so it needs JavaScript.</noscript>
    </div>
  );
}
