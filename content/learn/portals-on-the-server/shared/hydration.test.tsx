// @vitest-environment jsdom
import { act, cleanup, render, screen } from '@testing-library/react';
import { Profiler, Suspense } from 'react';
import { createPortal } from 'react-dom';
import { hydrateRoot } from 'react-dom/client';
import { renderToString } from 'react-dom/server';
import { afterEach, expect, test, vi } from 'vitest';
import { Portal } from './Portal';

globalThis.IS_REACT_ACT_ENVIRONMENT = true;
afterEach(cleanup);

/** Hydrates the server tree's HTML with the client tree, and returns the errors. */
async function hydrate(server, client) {
  const container = document.body.appendChild(document.createElement('div'));
  container.innerHTML = renderToString(server);
  const errors = [];
  const onRecoverableError = (error) => errors.push(error.message);
  const root = await act(() => hydrateRoot(container, client, { onRecoverableError }));
  expect(screen.getByText('Welcome').parentElement).toBe(document.body);
  act(() => root.unmount());
  container.remove();
  return errors;
}

const portal = () => createPortal(<aside>Welcome</aside>, document.body);

test('a portal that only the client renders fails hydration', async () => {
  const errors = await hydrate(<main />, <main>{portal()}</main>);
  expect(errors).toEqual([expect.stringContaining('Hydration failed')]);
});

test('suppressHydrationWarning does not help', async () => {
  const errors = await hydrate(<main />, <main suppressHydrationWarning>{portal()}</main>);
  expect(errors).toEqual([expect.stringContaining('Hydration failed')]);
});

test('a portal under Suspense recovers, and reports an error', async () => {
  const page = <Suspense>{portal()}</Suspense>;
  expect(await hydrate(page, page)).toEqual([expect.stringContaining('Portals are not currently')]);
});

test('opened after hydration, Portal mounts in one commit', () => {
  const onRender = vi.fn();
  render(
    <Profiler id="portal" onRender={onRender}>
      <Portal>Welcome</Portal>
    </Profiler>,
  );
  expect(document.body.textContent).toBe('Welcome');
  expect(onRender).toHaveBeenCalledOnce();
});
