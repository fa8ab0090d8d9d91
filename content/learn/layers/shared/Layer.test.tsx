// @vitest-environment jsdom
import { cleanup, fireEvent, render as renderPlain, screen } from '@testing-library/react';
import { StrictMode } from 'react';
import { afterEach, describe, expect, test, vi } from 'vitest';
import { Layer } from './Layer';
import { LayersManager } from './LayersManager';

const render = (ui) => renderPlain(ui, { wrapper: StrictMode });
const managed = (ui) => <LayersManager>{ui}</LayersManager>;
const host = () => document.querySelector('.layers-host');
const order = (parent = host()) => [...parent.children].map((child) => child.textContent);
const escape = (init = {}) => fireEvent.keyDown(document.body, { key: 'Escape', ...init });

function element(...texts) {
  const parent = document.body.appendChild(document.createElement('div'));
  for (const text of texts) parent.appendChild(document.createElement('p')).textContent = text;
  return parent;
}

afterEach(() => {
  cleanup();
  vi.restoreAllMocks();
  document.body.replaceChildren();
});

describe('LayersManager', () => {
  test('renders the app and the host as siblings', () => {
    render(managed(<p>App</p>));
    expect(screen.getByText('App').parentElement.nextElementSibling).toBe(host());
    expect(host().style.zIndex).toBe('');
  });

  test.each([0, 5])('puts zIndex %i on the host', (zIndex) => {
    render(<LayersManager zIndex={zIndex}>App</LayersManager>);
    expect(host().style).toMatchObject({ zIndex: String(zIndex), position: 'absolute' });
  });

  test('an inner manager defers to the outer one', () => {
    render(managed(managed(<Layer>A</Layer>)));
    expect(document.querySelectorAll('.layers-host')).toHaveLength(1);
    expect(order()).toEqual(['A']);
  });
});

describe('where a Layer goes', () => {
  test('last mounted is last, whatever the order in JSX', () => {
    const { rerender } = render(managed([<Layer key="b">B</Layer>]));
    rerender(managed([<Layer key="a">A</Layer>, <Layer key="b">B</Layer>]));
    expect(order()).toEqual(['B', 'A']);
  });

  test('a child that mounts with its parent goes above it', () => {
    render(
      managed(
        <Layer>
          Parent<Layer>Child</Layer>
        </Layer>,
      ),
    );
    expect(order()).toEqual(['Parent', 'Child']);
  });

  test.each([
    [0, ['C', 'A', 'B']],
    [1, ['A', 'C', 'B']],
    [9, ['A', 'B', 'C']],
  ])('host, at index %i', (index, expected) => {
    const own = element('A', 'B');
    render(
      managed(
        <Layer host={own} index={index}>
          C
        </Layer>,
      ),
    );
    expect(order(own)).toEqual(expected);
    expect(order()).toEqual([]);
  });

  test('mountNode overrides host and index', () => {
    const [own, mountNode] = [element(), element('A')];
    render(
      managed(
        <Layer host={own} mountNode={mountNode} index={0}>
          B
        </Layer>,
      ),
    );
    expect(order(mountNode)).toEqual(['A', 'B']);
    expect(order(own)).toEqual([]);
  });

  test('waits for a mountNode that is null', () => {
    const { rerender } = render(managed(<Layer mountNode={null}>A</Layer>));
    expect(screen.queryByText('A')).toBeNull();
    const mountNode = element();
    rerender(managed(<Layer mountNode={mountNode}>A</Layer>));
    expect(order(mountNode)).toEqual(['A']);
  });

  test('keeps its content when it moves', () => {
    const { rerender } = render(
      managed(
        <Layer>
          <input />
        </Layer>,
      ),
    );
    const [input, mountNode] = [screen.getByRole('textbox'), element()];
    rerender(
      managed(
        <Layer mountNode={mountNode}>
          <input />
        </Layer>,
      ),
    );
    expect(mountNode.contains(input)).toBe(true);
  });

  test('falls back to body with no manager, and still hears Escape', () => {
    const onEscape = vi.fn();
    render(<Layer onEscape={onEscape}>A</Layer>);
    expect(screen.getByText('A').parentElement).toBe(document.body);
    escape();
    expect(onEscape).toHaveBeenCalledOnce();
  });
});

describe('lifecycle', () => {
  test('onMount sees the content in the document; each callback runs once', () => {
    const calls = [];
    const layer = () => (
      <Layer onMount={() => calls.push(order())} onUnmount={() => calls.push(order())}>
        A
      </Layer>
    );
    const { rerender } = render(managed(layer()));
    rerender(managed(layer()));
    rerender(managed(null));
    expect(calls).toEqual([['A'], []]);
  });

  test('leaves no node and no listener behind', () => {
    const removed = vi.spyOn(document, 'removeEventListener');
    const { container, unmount } = render(<Layer>A</Layer>);
    unmount();
    expect([...document.body.children]).toEqual([container]);
    expect(removed.mock.calls.map(([type]) => type)).toEqual(['keydown', 'pointerdown']);
  });
});

describe('Escape and outside clicks', () => {
  function two(upper = {}) {
    const calls = [];
    const layer = (name, props = {}) => (
      <Layer
        key={name}
        onEscape={() => calls.push(`escape ${name}`)}
        onOutsideClick={() => calls.push(`outside ${name}`)}
        {...props}
      >
        {name}
      </Layer>
    );
    const { rerender } = render(managed([layer('A'), layer('B', upper)]));
    return { calls, closeUpper: () => rerender(managed([layer('A')])) };
  }

  test('Escape reaches one layer at a time', () => {
    const { calls, closeUpper } = two();
    expect(escape(), 'the default is prevented').toBe(false);
    closeUpper();
    escape();
    expect(calls).toEqual(['escape B', 'escape A']);
  });

  test('the uppermost layer is the one painted last, not the one mounted last', () => {
    const { calls } = two({ index: 0 });
    escape();
    expect(calls).toEqual(['escape A']);
  });

  test('an uppermost layer with no handler shields the ones below', () => {
    const { calls } = two({ onEscape: undefined });
    escape();
    expect(calls).toEqual([]);
  });

  test('other keys, and a held, composing or used Escape, are left alone', () => {
    const { calls } = two();
    for (const init of [{ key: 'a' }, { repeat: true }, { isComposing: true }]) escape(init);
    document.body.addEventListener('keydown', (event) => event.preventDefault(), { once: true });
    escape();
    expect(calls).toEqual([]);
  });

  test('a press outside the uppermost layer reaches only that layer, even if it is stopped', () => {
    const { calls } = two();
    fireEvent.pointerDown(screen.getByText('B'));
    expect(calls).toEqual([]);
    screen.getByText('A').addEventListener('pointerdown', (event) => event.stopPropagation());
    fireEvent.pointerDown(screen.getByText('A'));
    fireEvent.pointerDown(document.body);
    expect(calls).toEqual(['outside B', 'outside B']);
  });

  test('a passive layer passes events down, and a press on it is not outside', () => {
    const { calls } = two({ passive: true });
    fireEvent.pointerDown(screen.getByText('B'));
    escape();
    fireEvent.pointerDown(document.body);
    expect(calls).toEqual(['escape A', 'outside A']);
  });
});
