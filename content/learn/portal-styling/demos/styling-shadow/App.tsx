import { useState } from 'react';
import { createPortal } from 'react-dom';
import { useChoice } from '../../../portals/shared/controls';

const widgetCss = `
  .hint {
    position: fixed; right: 16px; bottom: 16px; padding: 12px 16px;
    color: var(--on-accent); background: var(--accent); border-radius: 10px;
  }`;

export default function App() {
  const [target, targetChoice] = useChoice('Portal into', ['body', 'the shadow root']);
  const [shadow, setShadow] = useState<ShadowRoot>();

  function attach(host: HTMLDivElement | null) {
    if (host) setShadow(host.shadowRoot ?? host.attachShadow({ mode: 'open' }));
  }

  return (
    <>
      <div className="toolbar">{targetChoice}</div>
      <div id="widget" className="card" ref={attach} />
      {shadow &&
        createPortal(<Widget container={target === 'body' ? document.body : shadow} />, shadow)}
    </>
  );
}

function Widget({ container }: { container: Element | ShadowRoot }) {
  return (
    <>
      <style>{widgetCss}</style>
      <span>A support widget, with its styles in its shadow root.</span>
      {createPortal(<div className="hint">We reply within a day</div>, container)}
    </>
  );
}
