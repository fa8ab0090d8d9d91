import { useState } from 'react';
import { useSwitch } from '../../../portals/shared/controls';
import { Layer } from '../../shared/Layer';
import { LayersManager } from '../../shared/LayersManager';

export default function App() {
  const [notes, notesSwitch] = useSwitch('Notes', true);
  const [files, filesSwitch] = useSwitch('Files');
  const [bottom, bottomSwitch] = useSwitch('Files: index={0}');
  const [docked, dockedSwitch] = useSwitch('Files: mountNode');
  const [dock, setDock] = useState<HTMLElement | null>(null);
  const [last, setLast] = useState('');

  const report = (name: string) => ({
    onMount: () => setLast(`${name}: onMount`),
    onUnmount: () => setLast(`${name}: onUnmount`),
  });

  return (
    <LayersManager>
      <div className="toolbar">
        {notesSwitch}
        {filesSwitch}
        {bottomSwitch}
        {dockedSwitch}
        <output className="muted">{last}</output>
      </div>
      <div id="dock" ref={setDock}>
        <span>Dock</span>
      </div>

      {files && (
        <Layer
          index={bottom ? 0 : undefined}
          mountNode={docked ? dock : undefined}
          {...report('Files')}
        >
          <div className="files panel">Files</div>
        </Layer>
      )}
      {notes && (
        <Layer {...report('Notes')}>
          <div className="notes panel">Notes, z-index: 9999</div>
        </Layer>
      )}
    </LayersManager>
  );
}
