import { createContext, use, useCallback, useEffect, useId, useRef, useState } from 'react';
import type { Context, ReactNode } from 'react';
import type { Alert, Severity } from './Toast';
import { ToastRegion } from './ToastRegion';

const MAX_SHOWN = 3;

interface Queue {
  shown: Alert[];
  activeOutlet: string | undefined;
  dismiss: (id: number) => void;
  addOutlet: (id: string) => () => void;
}

// Two contexts, so that a component which only raises alerts does not render with each one.
const RaiseContext = createContext<((text: string, severity?: Severity) => void) | null>(null);
const QueueContext = createContext<Queue | null>(null);

function useProvided<Value>(context: Context<Value | null>) {
  const value = use(context);
  if (!value) throw new Error('Alerts need an AlertProvider above them.');
  return value;
}

export function useAlert() {
  return useProvided(RaiseContext);
}

export function AlertProvider({ children }: { children: ReactNode }) {
  const [alerts, setAlerts] = useState<Alert[]>([]);
  const [outlets, setOutlets] = useState<string[]>([]);
  const nextId = useRef(0);

  const raise = useCallback((text: string, severity: Severity = 'info') => {
    const alert = { id: nextId.current++, text, severity };
    const same = (other: Alert) => other.text === text && other.severity === severity;
    setAlerts((all) => (all.some(same) ? all : [...all, alert]));
  }, []);

  const dismiss = useCallback((id: number) => {
    setAlerts((all) => all.filter((alert) => alert.id !== id));
  }, []);

  const addOutlet = useCallback((id: string) => {
    setOutlets((all) => [...all, id]);
    return () => setOutlets((all) => all.filter((other) => other !== id));
  }, []);

  const shown = alerts.slice(0, MAX_SHOWN);
  const activeOutlet = outlets.at(-1);

  return (
    <RaiseContext value={raise}>
      <QueueContext value={{ shown, activeOutlet, dismiss, addOutlet }}>
        {children}
        <ToastRegion alerts={activeOutlet ? [] : shown} onDismiss={dismiss} />
      </QueueContext>
    </RaiseContext>
  );
}

/** Render one inside each modal dialog, while it is open. The newest shows the toasts. */
export function AlertOutlet() {
  const id = useId();
  const { shown, activeOutlet, dismiss, addOutlet } = useProvided(QueueContext);
  useEffect(() => addOutlet(id), [addOutlet, id]);

  return <ToastRegion alerts={activeOutlet === id ? shown : []} onDismiss={dismiss} />;
}
