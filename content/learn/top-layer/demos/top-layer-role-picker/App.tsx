import { useState } from 'react';
import { RolePicker } from './RolePicker';

export default function App() {
  const [dialog, setDialog] = useState<HTMLDialogElement | null>(null);
  const [target, setTarget] = useState('body');

  // The fix: portal into the dialog.
  const container = target === 'dialog' && dialog ? dialog : document.body;

  return (
    <>
      <button className="primary" onClick={() => dialog?.showModal()}>
        Invite a teammate
      </button>
      <dialog ref={setDialog} className="panel" aria-label="Invite a teammate">
        <h2>Invite a teammate</h2>
        <label className="toolbar">
          Portal to
          <select value={target} onChange={(event) => setTarget(event.target.value)}>
            <option value="body">body</option>
            <option value="popover">body, as a popover</option>
            <option value="dialog">the dialog</option>
          </select>
        </label>
        <footer>
          <RolePicker key={target} container={container} asPopover={target === 'popover'} />
          <button onClick={() => dialog?.close()}>Close</button>
        </footer>
      </dialog>
    </>
  );
}
