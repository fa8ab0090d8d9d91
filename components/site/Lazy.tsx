'use client';

import { useEffect, useState, type ComponentType, type ReactNode } from 'react';
import { LoadFailure } from './LoadFailure';

interface Props<Inner> {
  /** Defined once, outside any component: `() => import('./Thing')`. */
  load: () => Promise<{ default: ComponentType<Inner> }>;
  props: Inner;
  fallback?: ReactNode;
}

/** Loads a component's code after mounting, and offers a retry when that fails. */
export function Lazy<Inner extends object>({ load, props, fallback }: Props<Inner>) {
  const [loaded, setLoaded] = useState<{ default: ComponentType<Inner> } | 'failed'>();
  const [attempt, setAttempt] = useState(0);

  useEffect(() => {
    let wanted = true;
    load().then(
      (module) => wanted && setLoaded(module),
      // The bundler remembers a chunk that failed, so only a new page can fetch it again.
      () => wanted && (attempt > 0 && navigator.onLine ? location.reload() : setLoaded('failed')),
    );
    return () => {
      wanted = false;
    };
  }, [load, attempt]);

  if (loaded === 'failed') return <LoadFailure onRetry={() => setAttempt(attempt + 1)} />;
  return loaded ? <loaded.default {...props} /> : fallback;
}
