// @vitest-environment jsdom
import { render } from '@testing-library/react';
import { expect, test } from 'vitest';
import { Notice } from './Notice';
import './setup';

const Page = () => <Notice text="Invoice sent" />;

test('a snapshot of the container leaves the portal out', () => {
  const { container, baseElement } = render(<Page />);

  expect(container).toMatchInlineSnapshot(`<div />`);
  expect(baseElement).toHaveTextContent('Invoice sent');
});

test('rendering one level deep never reaches the portal', () => {
  // This is what a shallow renderer does: call the component, and stop.
  const output = Page();

  expect(output.type).toBe(Notice);
  expect(document.body).not.toHaveTextContent('Invoice sent');
});
