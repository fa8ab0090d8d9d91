'use client';

import { createContext, use, useMemo, useState, type ReactNode } from 'react';
import { createStack } from './stack';

interface Layers {
  /** `undefined` with no manager, and `null` until the manager has mounted. */
  host: HTMLElement | null | undefined;
  stack: ReturnType<typeof createStack>;
}

export const LayersContext = createContext<Layers>({ host: undefined, stack: createStack() });

interface Props {
  children: ReactNode;
  /** Lifts all layers together over something outside the manager. */
  zIndex?: number;
}

export function LayersManager({ children, zIndex }: Props) {
  const outer = use(LayersContext);
  const [host, setHost] = useState<HTMLElement | null>(null);
  const [stack] = useState(createStack);
  const layers = useMemo(() => ({ host, stack }), [host, stack]);

  // Two stacks would each answer Escape, so an inner manager defers to the outer one.
  if (outer.host !== undefined) return children;

  return (
    <LayersContext value={layers}>
      {/* No z-index in the app can reach past this wrapper. */}
      <div className="layers-app" style={{ isolation: 'isolate' }}>
        {children}
      </div>
      <div
        className="layers-host"
        ref={setHost}
        style={zIndex === undefined ? {} : { position: 'absolute', inset: '0 0 auto', zIndex }}
      />
    </LayersContext>
  );
}
