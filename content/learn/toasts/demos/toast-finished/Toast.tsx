import { useEffect, useId, useState, useSyncExternalStore } from 'react';

const LABELS = { info: 'Note', success: 'Done', warning: 'Warning', error: 'Error' };
const TIMEOUT = 6000;

export type Severity = keyof typeof LABELS;

export interface Alert {
  id: number;
  text: string;
  severity: Severity;
}

interface Props {
  alert: Alert;
  onDismiss: (id: number) => void;
  restoreFocus: () => void;
}

function watchVisibility(notify: () => void) {
  document.addEventListener('visibilitychange', notify);
  return () => document.removeEventListener('visibilitychange', notify);
}

export function Toast({ alert: { id, text, severity }, onDismiss, restoreFocus }: Props) {
  const textId = useId();
  const [hovered, setHovered] = useState(false);
  const [focused, setFocused] = useState(false);
  const tabHidden = useSyncExternalStore(watchVisibility, () => document.hidden);
  const waits = severity === 'error' || hovered || focused || tabHidden;

  useEffect(() => {
    if (waits) return;
    const timer = setTimeout(() => onDismiss(id), TIMEOUT);
    return () => clearTimeout(timer);
  }, [waits, id, onDismiss]);

  return (
    <div
      className="panel toast"
      data-severity={severity}
      onPointerEnter={() => setHovered(true)}
      onPointerLeave={() => setHovered(false)}
      onFocus={() => setFocused(true)}
      onBlur={() => setFocused(false)}
    >
      <span id={textId}>
        <strong>{LABELS[severity]}:</strong> {text}
      </span>
      <button
        type="button"
        aria-label="Dismiss"
        aria-describedby={textId}
        onClick={() => {
          if (focused) restoreFocus();
          onDismiss(id);
        }}
      >
        ×
      </button>
    </div>
  );
}
