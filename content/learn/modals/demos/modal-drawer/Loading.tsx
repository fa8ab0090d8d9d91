import type { ReactNode } from 'react';

/** Blocks its children, and nothing else, while `busy`. */
export function Loading({ busy, children }: { busy: boolean; children: ReactNode }) {
  return (
    <div className="loading">
      <div inert={busy} aria-busy={busy}>
        {children}
      </div>
      {/* Always rendered: a live region must exist before its text does. */}
      <div role="status">{busy && <div className="loading-cover">Loading…</div>}</div>
    </div>
  );
}
