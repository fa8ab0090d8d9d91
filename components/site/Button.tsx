import type { LucideIcon } from 'lucide-react';
import { isValidElement, type ComponentProps, type ReactElement, type ReactNode } from 'react';
import styles from './Button.module.css';

export interface Look {
  variant?: 'primary' | 'plain' | 'quiet';
  icon?: LucideIcon | ReactElement;
}

function dress({ variant = 'plain', icon: Icon }: Look, extra = '', label: ReactNode) {
  const picture = !Icon || isValidElement(Icon) ? Icon : <Icon size={16} aria-hidden />;
  return {
    className: `${styles.button} ${styles[variant]} ${extra}`,
    children: (
      <>
        {picture}
        {label}
      </>
    ),
  };
}

export function Button({ variant, icon, ...props }: Look & ComponentProps<'button'>) {
  return (
    <button
      type="button"
      {...props}
      {...dress({ variant, icon }, props.className, props.children)}
    />
  );
}

/** `href` is used as given: pass it through `sitePath`. */
export function ButtonLink({ variant, icon, ...props }: Look & ComponentProps<'a'>) {
  return <a {...props} {...dress({ variant, icon }, props.className, props.children)} />;
}
