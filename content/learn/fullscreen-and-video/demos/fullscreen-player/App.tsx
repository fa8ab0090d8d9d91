import { useRef, useState } from 'react';
import { FullscreenButton } from '../../shared/FullscreenButton';
import { PlayButton } from '../../shared/PlayButton';
import { useTestSignal } from '../../shared/useTestSignal';
import { QualityPicker } from './QualityPicker';

export default function App() {
  const player = useRef<HTMLDivElement>(null);
  const [video, setVideo] = useState<HTMLVideoElement | null>(null);
  const [lines, setLines] = useState(360);
  useTestSignal(video, lines);

  return (
    // The wrapper goes fullscreen, and takes the controls and their popover with it.
    <div ref={player} className="player" role="group" aria-label="Video player">
      <video ref={setVideo} muted playsInline aria-label="Waves at sunset" />
      <div className="player-controls">
        <PlayButton video={video} />
        <QualityPicker options={[720, 360, 90]} value={lines} onChange={setLines} />
        <FullscreenButton target={player} />
      </div>
    </div>
  );
}
