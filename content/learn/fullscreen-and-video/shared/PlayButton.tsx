import { useEffect, useState } from 'react';

export function PlayButton({ video }: { video: HTMLVideoElement | null }) {
  const [playing, setPlaying] = useState(false);
  const [failed, setFailed] = useState(false);

  // Media keys and the browser's own controls also play and pause.
  useEffect(() => {
    if (!video) return;
    const sync = () => setPlaying(!video.paused);
    const events = ['play', 'pause', 'emptied'];
    sync();
    for (const type of events) video.addEventListener(type, sync);
    return () => events.forEach((type) => video.removeEventListener(type, sync));
  }, [video]);

  function toggle() {
    setFailed(false);
    if (playing) return video?.pause();
    // Pausing before playback starts rejects with AbortError, which is no failure.
    video?.play().catch((error: DOMException) => setFailed(error.name !== 'AbortError'));
  }

  return (
    <>
      <button type="button" onClick={toggle}>
        {playing ? 'Pause' : 'Play'}
      </button>
      {failed && <span role="alert">The video could not be played.</span>}
    </>
  );
}
