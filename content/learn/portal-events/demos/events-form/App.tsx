import { useState, type SubmitEvent } from 'react';
import { createPortal } from 'react-dom';
import { useSwitch } from '../../../portals/shared/controls';

export default function App() {
  const [linked, linkedSwitch] = useSwitch('form="invoice"');
  const [stop, stopSwitch] = useSwitch('Stop the inner submit');
  const [log, setLog] = useState<string[]>([]);
  const form = linked ? 'invoice' : undefined;

  function record(handler: string, event: SubmitEvent) {
    event.preventDefault();
    const fields = [...new FormData(event.target as HTMLFormElement).keys()];
    setLog((lines) => [...lines, `${handler} got ${fields.join(', ')}`]);
  }

  function onTagSubmit(event: SubmitEvent) {
    if (stop) event.stopPropagation();
    record('Tag form', event);
  }

  return (
    <div onClickCapture={() => setLog([])}>
      <div className="toolbar">
        {linkedSwitch}
        {stopSwitch}
      </div>

      <form id="invoice" className="card" onSubmit={(event) => record('Invoice form', event)}>
        <input name="customer" aria-label="Customer" defaultValue="Northwind" />
        <button>Save</button>

        {createPortal(
          <div className="panel">
            <div>
              <input form={form} name="note" aria-label="Note" defaultValue="Net 30" />
              <button form={form}>Save from portal</button>
            </div>
            <form onSubmit={onTagSubmit}>
              <input name="tag" aria-label="Tag" defaultValue="Wholesale" />
              <button>Add tag</button>
            </form>
          </div>,
          document.body,
        )}
      </form>
      <p role="status">{log.join('. ') || 'Nothing submitted'}</p>
    </div>
  );
}
