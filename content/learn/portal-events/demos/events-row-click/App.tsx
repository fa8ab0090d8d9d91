import { useState, type MouseEvent } from 'react';
import { createPortal } from 'react-dom';
import { useChoice } from '../../../portals/shared/controls';

export default function App() {
  const [fix, fixChoice] = useChoice('Fix', ['none', 'stop', 'check target', 'move out']);
  const [asking, setAsking] = useState(false);
  const [opened, setOpened] = useState(0);

  function onRowClick(event: MouseEvent) {
    const inRow = event.currentTarget.contains(event.target as Node);
    if (fix === 'check target' && !inRow) return;
    setOpened(opened + 1);
  }

  function onDelete(event: MouseEvent) {
    event.stopPropagation(); // This button really is inside the row.
    setAsking(true);
  }

  const modal =
    asking &&
    createPortal(
      <div className="backdrop" onClick={fix === 'stop' ? (e) => e.stopPropagation() : undefined}>
        <div className="panel" role="dialog" aria-label="Delete invoice">
          <p>Delete invoice 1042?</p>
          <button onClick={() => setAsking(false)}>Cancel</button>
        </div>
      </div>,
      document.body,
    );

  return (
    <>
      <div className="toolbar">{fixChoice}</div>
      <div className="row card" onClick={onRowClick}>
        <button className="name">Invoice 1042</button>
        <button onClick={onDelete}>Delete</button>
        {fix !== 'move out' && modal}
      </div>
      {fix === 'move out' && modal}
      <p role="status">Times the row was opened: {opened}</p>
    </>
  );
}
