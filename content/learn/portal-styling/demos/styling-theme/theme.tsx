import { createContext, use, type ReactNode } from 'react';
import { createPortal } from 'react-dom';

interface Look {
  name: string;
  dir: 'ltr' | 'rtl';
  lang: string;
}

export const ThemeContext = createContext<Look>({ name: 'default', dir: 'ltr', lang: 'en' });

/** Tells both trees: React through context, the DOM through attributes. */
export function Theme({ children, ...look }: Look & { children: ReactNode }) {
  return (
    <ThemeContext value={look}>
      <div data-theme={look.name} dir={look.dir} lang={look.lang}>
        {children}
      </div>
    </ThemeContext>
  );
}

/** Context crosses the portal, so the attributes can be set again on the far side. */
export function ThemedPortal({ children }: { children: ReactNode }) {
  return createPortal(<Theme {...use(ThemeContext)}>{children}</Theme>, document.body);
}
