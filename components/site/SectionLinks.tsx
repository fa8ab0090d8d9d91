'use client';

import { usePathname } from 'next/navigation';
import { sitePath } from '@/lib/site/paths';
import { SECTIONS } from '@/lib/site/sections';

export function SectionLinks() {
  const here = usePathname();
  return SECTIONS.map(({ title, path }) => (
    <a key={path} href={sitePath(path)} aria-current={here.startsWith(path) || undefined}>
      {title}
    </a>
  ));
}
