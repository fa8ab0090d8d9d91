import { useLayoutEffect, useState } from 'react';
import { createPortal } from 'react-dom';
import { useSwitch } from '../../../portals/shared/controls';

export default function App() {
  const [keep, keepSwitch] = useSwitch('Move one stable node');
  const [left, setLeft] = useState<HTMLElement | null>(null);
  const [right, setRight] = useState<HTMLElement | null>(null);
  const [onLeft, setOnLeft] = useState(true);
  const [key, setKey] = useState(0);
  const dock = onLeft ? left : right;

  // React portals into `node` for good. Only the DOM knows that it moves.
  const [node] = useState(() => document.createElement('div'));
  useLayoutEffect(() => {
    if (keep) dock?.append(node);
    return () => node.remove();
  }, [keep, dock, node]);

  return (
    <>
      <div className="toolbar">
        {keepSwitch}
        <button onClick={() => setKey(key + 1)}>Change the key</button>
      </div>
      <div className="docks">
        <div id="left" ref={setLeft} />
        <div id="right" ref={setRight} />
      </div>
      {dock && createPortal(<Draft onMove={() => setOnLeft(!onLeft)} />, keep ? node : dock, key)}
    </>
  );
}

function Draft({ onMove }: { onMove: () => void }) {
  const [stars, setStars] = useState(0);
  return (
    <div className="draft panel">
      <input aria-label="Draft" placeholder="Type here" />
      <button onClick={() => setStars(stars + 1)}>Stars: {stars}</button>
      <button onClick={onMove}>Move</button>
    </div>
  );
}
