import { useCallback, useRef, useState } from 'react';
import '../../shared/sheet.css';
import { NativeDialog } from './NativeDialog';
import { TrappedDialog } from './TrappedDialog';

/** Real traps have no limit. This one keeps the demo from overflowing the call stack. */
const LIMIT = 20;

export default function App() {
  const [mode, setMode] = useState('both');
  const [settings, setSettings] = useState(false);
  const [confirming, setConfirming] = useState(false);
  const [shown, setShown] = useState(0);
  const pulls = useRef(0);

  const mayPull = useCallback(() => {
    if (pulls.current >= LIMIT) return false;
    setShown(++pulls.current);
    return true;
  }, []);

  function confirm(open: boolean) {
    pulls.current = 0;
    setShown(0);
    setConfirming(open);
  }

  const question = (
    <>
      <p role="status">
        Focus was pulled {shown} times{shown === LIMIT && ', and then the demo stepped in'}.
      </p>
      <button onClick={() => confirm(false)}>Cancel</button>
    </>
  );

  return (
    <>
      <button onClick={() => setSettings(true)}>Settings</button>

      {settings && (
        <TrappedDialog
          title="Project settings"
          paused={mode === 'pause' && confirming}
          mayPull={mayPull}
          onClose={() => setSettings(false)}
        >
          <label className="toolbar">
            Traps
            <select value={mode} onChange={(event) => setMode(event.target.value)}>
              <option value="both">Both active</option>
              <option value="pause">Pause the lower one</option>
              <option value="native">Native dialog on top</option>
            </select>
          </label>
          <p className="muted" style={{ margin: '12px 0 48px' }}>
            Deleting asks for confirmation in a second dialog.
          </p>
          <div className="toolbar">
            <button onClick={() => confirm(true)}>Delete project</button>
            <button onClick={() => setSettings(false)}>Close</button>
          </div>
        </TrappedDialog>
      )}

      {confirming && mode !== 'native' && (
        <TrappedDialog title="Delete it?" small mayPull={mayPull} onClose={() => confirm(false)}>
          {question}
        </TrappedDialog>
      )}
      {confirming && mode === 'native' && (
        <NativeDialog title="Delete it?" onClose={() => confirm(false)}>
          {question}
        </NativeDialog>
      )}
    </>
  );
}
