import { LibraryDialog } from './LibraryDialog';
import { NativeDialog } from './NativeDialog';

export default function App() {
  return (
    <>
      <p className="muted">Open a dialog, press Send, then try Undo on the toast.</p>
      <h2>A native dialog</h2>
      <div className="toolbar">
        <NativeDialog label="Toast in a portal" place="portal" />
        <NativeDialog label="Popover outside" place="outside" />
        <NativeDialog label="Popover inside" place="inside" />
      </div>
      <h2>A library’s dialog</h2>
      <div className="toolbar">
        <LibraryDialog label="Any outside press" exemptToasts={false} />
        <LibraryDialog label="Toasts exempt" exemptToasts />
      </div>
    </>
  );
}
