import { autoUpdate, computePosition, flip, offset } from '@floating-ui/dom';
import { useEffect, useRef, useState, type CSSProperties } from 'react';
import { anchorsFollowTransforms } from './anchorsFollowTransforms';

const MOVES: Record<string, CSSProperties> = {
  transform: { transform: 'translate(100px, 80px)' },
  translate: { translate: '100px 80px' },
  scale: { scale: 1.5, transformOrigin: 'top left' },
  'left and top': { position: 'relative', left: 100, top: 80 },
};

export default function App() {
  const [move, setMove] = useState('transform');
  const [follows, setFollows] = useState<boolean>();
  const [fallback, setFallback] = useState(false);
  const [open, setOpen] = useState(false);
  const trigger = useRef<HTMLButtonElement>(null);
  const popover = useRef<HTMLDivElement>(null);
  const measured = fallback && follows === false;

  useEffect(() => setFollows(anchorsFollowTransforms()), []);

  useEffect(() => {
    const [button, menu] = [trigger.current, popover.current];
    if (!measured || !open || !button || !menu) return;
    return autoUpdate(button, menu, async () => {
      const { x, y } = await computePosition(button, menu, {
        strategy: 'fixed',
        placement: 'bottom-start',
        middleware: [offset(4), flip()],
      });
      menu.style.setProperty('--x', `${x}px`);
      menu.style.setProperty('--y', `${y}px`);
    });
  }, [measured, open]);

  return (
    <>
      <div className="toolbar">
        <label>
          Panel moved by{' '}
          <select onChange={(e) => setMove(e.target.value)}>
            {Object.keys(MOVES).map((name) => (
              <option key={name}>{name}</option>
            ))}
          </select>
        </label>
        <label>
          <input type="checkbox" onChange={(e) => setFallback(e.target.checked)} /> Script fallback
        </label>
      </div>
      <p role="status">This browser {follows ? 'follows' : 'ignores'} an anchor’s transforms.</p>

      <div className="laid-out">
        <div className="panel" style={MOVES[move]}>
          <button ref={trigger} popoverTarget="share">
            Share
          </button>
          <div
            ref={popover}
            id="share"
            popover="auto"
            className={measured ? 'menu measured' : 'menu anchored'}
            onToggle={(event) => setOpen(event.newState === 'open')}
          >
            <button className="menu-item">Copy link</button>
            <button className="menu-item">Invite by email</button>
          </div>
        </div>
      </div>
    </>
  );
}
