'use client';

import { useRef } from 'react';
import { CopyButton } from '@/components/site/CopyButton';

/** Copies the code beside it from the page, so that the page need not carry the text twice. */
export function CopyCode({ className }: { className?: string }) {
  const holder = useRef<HTMLDivElement>(null);
  const code = () => holder.current?.parentElement?.querySelector('pre')?.textContent ?? '';
  return (
    <div ref={holder} className={className} data-screen-only>
      <CopyButton variant="quiet" text={code} label="Copy code">
        {null}
      </CopyButton>
    </div>
  );
}
