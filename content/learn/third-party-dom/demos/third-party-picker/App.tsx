import { useEffect, useRef, useState } from 'react';
import { createPicker } from './picker-library';

export default function App() {
  const dialog = useRef<HTMLDialogElement>(null);
  const trigger = useRef<HTMLButtonElement>(null);
  const [mode, setMode] = useState('body');
  const [terms, setTerms] = useState('30 days');

  useEffect(() => {
    if (!trigger.current) return;
    const picker = createPicker(trigger.current, {
      choices: ['On receipt', '14 days', '30 days', '60 days'],
      onPick: setTerms,
      appendTo: mode === 'body' ? null : trigger.current.closest('dialog'),
      strategy: mode === 'fixed' ? 'fixed' : 'absolute',
    });
    // React did not make the widget's nodes and listeners, so it will not remove them.
    return () => picker.destroy();
  }, [mode]);

  return (
    <>
      <button onClick={() => dialog.current?.showModal()}>Edit invoice</button>

      <dialog ref={dialog} className="panel invoice" aria-labelledby="title">
        <h2 id="title">Invoice 1042</h2>
        <label className="toolbar">
          Append to
          <select value={mode} onChange={(event) => setMode(event.target.value)}>
            <option value="body">Body</option>
            <option value="dialog">The dialog</option>
            <option value="fixed">The dialog, fixed</option>
          </select>
        </label>
        <div className="actions">
          <button ref={trigger}>Due: {terms}</button>
          <button className="primary" onClick={() => dialog.current?.close()}>
            Save
          </button>
        </div>
      </dialog>
    </>
  );
}
