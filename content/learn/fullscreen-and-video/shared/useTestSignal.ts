import { useEffect, useRef } from 'react';

const FRAME_MS = 50;

function paint(context: CanvasRenderingContext2D, seconds: number) {
  const { width, height } = context.canvas;
  const sky = context.createLinearGradient(0, 0, 0, height);
  sky.addColorStop(0, '#24357a');
  sky.addColorStop(1, '#f09a6b');
  context.fillStyle = sky;
  context.fillRect(0, 0, width, height);

  context.fillStyle = '#ffe9b0';
  context.beginPath();
  context.arc(width * 0.7, height * 0.5, height * 0.14, 0, 2 * Math.PI);
  context.fill();

  ['#34478f', '#1b2657'].forEach((colour, wave) => {
    context.fillStyle = colour;
    context.beginPath();
    context.moveTo(0, height);
    for (let step = 0; step <= 60; step++) {
      const swell = Math.sin(step / 5 + seconds * (1 + wave) + wave) * 0.025;
      context.lineTo((width * step) / 60, height * (0.62 + wave * 0.14 + swell));
    }
    context.lineTo(width, height);
    context.fill();
  });
}

/** Feeds the video from a canvas, in place of a file. In your own player, set `src`. */
export function useTestSignal(video: HTMLVideoElement | null, lines = 360) {
  const wasPlaying = useRef(false);

  useEffect(() => {
    const canvas = document.createElement('canvas');
    canvas.width = Math.round((lines * 16) / 9);
    canvas.height = lines;
    const context = canvas.getContext('2d');
    if (!video || !context) return;

    const stream = canvas.captureStream();
    let seconds = video.currentTime;
    paint(context, seconds);
    video.poster = canvas.toDataURL('image/jpeg');
    video.srcObject = stream;
    // A new source pauses the video. If it cannot resume, the button goes back to Play.
    if (wasPlaying.current) video.play().catch(() => video.srcObject === stream && video.pause());
    const timer = setInterval(() => {
      if (!video.paused || video.readyState === 0) paint(context, (seconds += FRAME_MS / 1000));
    }, FRAME_MS);

    return () => {
      clearInterval(timer);
      wasPlaying.current = !video.paused;
      video.srcObject = null;
      for (const track of stream.getTracks()) track.stop();
    };
  }, [video, lines]);
}
