import { TriangleAlert } from 'lucide-react';
import type { ReactNode } from 'react';
import styles from './Alert.module.css';

export function Alert({ children, className = '' }: { children: ReactNode; className?: string }) {
  return (
    <div role="alert" className={`${styles.alert} ${className}`}>
      <TriangleAlert size={18} aria-hidden />
      <div>{children}</div>
    </div>
  );
}
