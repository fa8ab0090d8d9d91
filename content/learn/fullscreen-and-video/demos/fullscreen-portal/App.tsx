import { useRef, useState } from 'react';
import { createPortal } from 'react-dom';
import { FullscreenButton } from '../../shared/FullscreenButton';
import { PlayButton } from '../../shared/PlayButton';
import { useFullscreenElement } from '../../shared/useFullscreenElement';
import { useTestSignal } from '../../shared/useTestSignal';

function show(element: HTMLElement | null) {
  element?.togglePopover(true);
}

export default function App() {
  const [mode, setMode] = useState('body');
  const [video, setVideo] = useState<HTMLVideoElement | null>(null);
  const player = useRef<HTMLDivElement>(null);
  const fullscreen = useFullscreenElement();
  useTestSignal(video);

  const container = mode === 'follow' ? (fullscreen ?? document.body) : document.body;
  const asPopover = mode === 'popover' && ({ popover: 'manual', ref: show } as const);

  return (
    <div ref={player} className="stage card">
      <div className="toolbar">
        <FullscreenButton target={player} />
        <label>
          Controls{' '}
          <select value={mode} onChange={(event) => setMode(event.target.value)}>
            <option value="body">Portal to body</option>
            <option value="popover">Popover in body</option>
            <option value="follow">Follow fullscreen</option>
          </select>
        </label>
      </div>
      <video ref={setVideo} muted playsInline aria-label="Waves at sunset" />

      {createPortal(
        <div
          // The key shows the popover afresh, so that it enters the top layer last.
          key={asPopover ? `popover ${fullscreen !== null}` : 'plain'}
          role="group"
          aria-label="Playback"
          className="dock panel"
          {...asPopover}
        >
          <PlayButton video={video} /> Waves at sunset
        </div>,
        container,
      )}
    </div>
  );
}
