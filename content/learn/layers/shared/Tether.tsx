'use client';

import {
  arrow as arrowMiddleware,
  autoPlacement,
  autoUpdate,
  flip,
  FloatingArrow,
  offset,
  shift,
  useFloating,
  type Placement,
  type UseFloatingOptions,
} from '@floating-ui/react';
import { useEffect, useEffectEvent, useRef, type HTMLAttributes } from 'react';

export interface Position {
  x: number;
  y: number;
  /** The placement in use, after any flip. */
  placement: Placement;
}

export interface TetherProps extends HTMLAttributes<HTMLDivElement> {
  anchor: Element | null;
  placement?: Placement | 'auto';
  /** Draws an `<svg>` arrow that points at the anchor. Colour it with `fill`. */
  arrow?: boolean;
  onUpdate?: (position: Position) => void;
  /** Passed to Floating UI. `middleware` replaces the default offset, flip and shift. */
  options?: Pick<
    UseFloatingOptions,
    'middleware' | 'strategy' | 'transform' | 'whileElementsMounted'
  >;
}

export function Tether(props: TetherProps) {
  const { anchor, placement: wanted = 'bottom', arrow, onUpdate, options, ...div } = props;
  const auto = wanted === 'auto';
  const arrowRef = useRef<SVGSVGElement>(null);

  const { refs, floatingStyles, context, x, y, placement, isPositioned } = useFloating({
    whileElementsMounted: autoUpdate,
    ...options,
    elements: { reference: anchor },
    placement: auto ? undefined : wanted,
    middleware: [
      ...(options?.middleware ?? [offset(10), !auto && flip(), shift({ padding: 8 })]),
      auto && autoPlacement(),
      arrow && arrowMiddleware({ element: arrowRef, padding: 8 }),
    ],
  });

  const report = useEffectEvent((position: Position) => onUpdate?.(position));
  useEffect(() => {
    if (isPositioned) report({ x, y, placement });
  }, [isPositioned, x, y, placement]);

  if (!anchor) return null;
  return (
    <div {...div} ref={refs.setFloating} style={{ ...div.style, ...floatingStyles }}>
      {div.children}
      {arrow && <FloatingArrow ref={arrowRef} context={context} />}
    </div>
  );
}
