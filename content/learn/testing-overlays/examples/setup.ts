import '@testing-library/jest-dom/vitest';
import { cleanup } from '@testing-library/react';
import { afterEach, beforeEach } from 'vitest';

// The test's document is empty: your index.html is not loaded.
beforeEach(() => {
  const container = document.createElement('div');
  container.id = 'overlay-root';
  document.body.append(container);
});

afterEach(() => {
  // Unmounting empties the container. Removing it is up to whoever added it.
  cleanup();
  document.getElementById('overlay-root')?.remove();
});
