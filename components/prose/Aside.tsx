import type { LucideIcon } from 'lucide-react';
import type { ReactNode } from 'react';
import styles from './Aside.module.css';

export interface AsideProps {
  title?: ReactNode;
  children: ReactNode;
}

interface Props extends AsideProps {
  kind: 'Rule' | 'Myth' | 'Pitfall' | 'Note' | 'Deep dive';
  icon: LucideIcon;
  folded?: boolean;
}

/** Backticks in a title mark code, as they do in the text. */
function withCode(title: ReactNode): ReactNode {
  if (typeof title !== 'string') return title;
  return title
    .split('`')
    .map((part, index) => (index % 2 ? <code key={index}>{part}</code> : part));
}

export function Aside({ kind, icon: Icon, title, folded, children }: Props) {
  const [Box, Head] = folded ? (['details', 'summary'] as const) : (['div', 'p'] as const);
  return (
    <Box className={styles.aside} data-kind={kind} role={folded ? undefined : 'note'}>
      <Head className={styles.head}>
        <span className={styles.kind}>
          <Icon size={15} aria-hidden />
          {kind}
        </span>{' '}
        {title && <strong>{withCode(title)}</strong>}
      </Head>
      <div data-flow>{children}</div>
    </Box>
  );
}
