import type { Frame } from '@playwright/test';

/**
 * Chromium's own accessibility tree for a demo, one line a node. Unlike `ariaSnapshot`, it has
 * descriptions and live regions, and leaves out what a modal dialog makes inert.
 */
export async function exposed(frame: Frame) {
  const page = frame.page();
  const context = page.context();
  // A sandboxed frame has a session of its own only where it has a process of its own.
  const own = await context.newCDPSession(frame).catch(() => null);
  const session = own ?? (await context.newCDPSession(page));
  const { frameTree } = await session.send('Page.getFrameTree');
  const frameId = (own ? frameTree : frameTree.childFrames![0]!).frame.id;
  const { nodes } = await session.send('Accessibility.getFullAXTree', { frameId });
  await session.detach();

  return nodes
    .filter(({ ignored }) => !ignored)
    .map(({ role, name, description, properties = [] }) => {
      const states = properties
        .filter(({ name, value }) => ['live', 'modal'].includes(name) && value.value)
        .map(({ name, value }) => ` [${name}=${value.value}]`);
      const described = description?.value ? ` (${description.value})` : '';
      return `${role?.value} "${name?.value ?? ''}"${described}${states.join('')}`;
    });
}
