import { FileUp } from 'lucide-react';
import { useEffect, useEffectEvent, useState } from 'react';
import styles from './Inspect.module.css';

const hasFiles = (event: DragEvent) => event.dataTransfer?.types.includes('Files') ?? false;

/** Takes files that are dropped anywhere in the window. Its sheet keeps them from the frame. */
export function DropZone({ onFiles }: { onFiles: (files: File[]) => void }) {
  const [over, setOver] = useState(false);

  const onDrag = useEffectEvent((event: DragEvent) => {
    if (!hasFiles(event)) return;
    event.preventDefault();
    setOver(event.type === 'dragover');
    if (event.type === 'drop') onFiles([...(event.dataTransfer?.files ?? [])]);
  });

  useEffect(() => {
    const stop = new AbortController();
    for (const type of ['dragover', 'drop'] as const) {
      addEventListener(type, (event) => onDrag(event), { signal: stop.signal });
    }
    return () => stop.abort();
  }, []);

  if (!over) return null;
  return (
    <div className={styles.drop} onDragLeave={() => setOver(false)} onClick={() => setOver(false)}>
      <p>
        <FileUp size={32} aria-hidden />
        Drop an HTML file and its stylesheets
      </p>
    </div>
  );
}
