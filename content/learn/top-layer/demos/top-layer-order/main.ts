document.getElementById('fullscreen')?.addEventListener('click', async () => {
  if (document.fullscreenElement) await document.exitFullscreen();
  else await document.querySelector('main')?.requestFullscreen();
});

export {};
