// @vitest-environment jsdom
import { render, screen } from '@testing-library/react';
import userEvent from '@testing-library/user-event';
import { expect, test, vi } from 'vitest';
import './setup';

test('a button that nobody can see or reach is visible and clickable', async () => {
  const onClick = vi.fn();
  render(
    <>
      <div style={{ height: 0, overflow: 'hidden' }}>
        <button onClick={onClick}>Delete</button>
      </div>
      <div style={{ position: 'fixed', inset: 0, zIndex: 9999, background: 'white' }} />
    </>,
  );
  const button = screen.getByRole('button');

  expect(button).toBeVisible();
  await userEvent.click(button);
  expect(onClick).toHaveBeenCalledOnce();
});

test('there is no layout, no hit-testing and no top layer', () => {
  render(<button style={{ width: 200, height: 40 }}>Delete</button>);

  expect(screen.getByRole('button').getBoundingClientRect().width).toBe(0);
  expect(document.elementFromPoint).toBeUndefined();
  expect(document.createElement('dialog').showModal).toBeUndefined();
  expect(document.createElement('div').showPopover).toBeUndefined();
});
