import { CircleX } from 'lucide-react';
import type { ReactNode } from 'react';
import { Aside } from '@/components/prose/Aside';

export default function Myth({ claim, children }: { claim: string; children: ReactNode }) {
  return (
    <Aside kind="Myth" icon={CircleX} title={`“${claim}”`}>
      {children}
    </Aside>
  );
}
