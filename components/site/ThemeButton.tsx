'use client';

import type { ComponentProps } from 'react';
import { setTheme } from '@/lib/site/theme';
import { useLive } from './useLive';
import { useTheme } from './useTheme';

export function ThemeButton(props: ComponentProps<'button'>) {
  const dark = useTheme() === 'dark';
  const live = useLive();
  return (
    <button
      {...props}
      aria-label="Dark theme"
      disabled={!live}
      aria-pressed={dark}
      onClick={() => setTheme(dark ? 'light' : 'dark')}
    />
  );
}
