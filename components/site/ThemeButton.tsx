'use client';

import type { ComponentProps } from 'react';
import { setTheme } from '@/lib/site/theme';
import { useTheme } from './useTheme';

export function ThemeButton(props: ComponentProps<'button'>) {
  const dark = useTheme() === 'dark';
  return (
    <button
      {...props}
      aria-label="Dark theme"
      aria-pressed={dark}
      onClick={() => setTheme(dark ? 'light' : 'dark')}
    />
  );
}
