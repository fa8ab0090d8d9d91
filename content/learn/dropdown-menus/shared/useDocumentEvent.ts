import { useEffect, useEffectEvent } from 'react';

/** Listens in the capture phase, which sees `scroll` and any event whose bubbling is stopped. */
export function useDocumentEvent<Type extends keyof DocumentEventMap>(
  type: Type,
  handler: (event: DocumentEventMap[Type]) => void,
) {
  const onEvent = useEffectEvent(handler);

  useEffect(() => {
    const listener = (event: DocumentEventMap[Type]) => onEvent(event);
    document.addEventListener(type, listener, true);
    return () => document.removeEventListener(type, listener, true);
  }, [type]);
}
