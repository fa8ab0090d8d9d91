import {
  arrow,
  autoUpdate,
  flip,
  FloatingArrow,
  hide,
  offset,
  shift,
  size,
  useFloating,
} from '@floating-ui/react';
import { useRef, useState } from 'react';
import {
  PlacementPicker,
  type Placement,
} from '../../../anchor-positioning/shared/PlacementPicker';
import { Stage } from '../../../anchor-positioning/shared/Stage';

const NAMES = ['offset', 'flip', 'shift', 'size', 'arrow', 'hide'] as const;

export default function App() {
  const [wanted, setWanted] = useState<Placement>('bottom');
  const [on, setOn] = useState<Partial<Record<(typeof NAMES)[number], boolean>>>({});
  const arrowRef = useRef<SVGSVGElement>(null);

  const { refs, floatingStyles, placement, middlewareData, context } = useFloating({
    placement: wanted,
    whileElementsMounted: autoUpdate,
    // They run in this order. Each starts from what the one before it left.
    middleware: [
      on.offset && offset(10),
      on.flip && flip({ padding: 8, crossAxis: !on.shift }),
      on.shift && shift({ padding: 8 }),
      on.size &&
        size({
          padding: 8,
          apply({ availableHeight, elements }) {
            elements.floating.style.setProperty('--room', `${Math.max(0, availableHeight)}px`);
          },
        }),
      on.arrow && arrow({ element: arrowRef, padding: 8 }),
      on.hide && hide(),
    ],
  });
  const hidden = on.hide && middlewareData.hide?.referenceHidden;

  return (
    <>
      <div className="controls">
        <PlacementPicker value={wanted} onChange={setWanted} />
        <div className="switches">
          {NAMES.map((name) => (
            <label key={name}>
              <input type="checkbox" onChange={(e) => setOn({ ...on, [name]: e.target.checked })} />{' '}
              {name}
            </label>
          ))}
        </div>
      </div>

      <Stage
        trigger={
          <span className="trigger" ref={refs.setReference}>
            Plan
          </span>
        }
      >
        <div
          ref={refs.setFloating}
          className="floating"
          style={{ ...floatingStyles, visibility: hidden ? 'hidden' : 'visible' }}
        >
          <div className="tip" style={{ maxHeight: on.size ? 'var(--room)' : 'none' }}>
            <b>Team</b>
            <div>12 seats</div>
            <div>Yearly</div>
          </div>
          {on.arrow && <FloatingArrow ref={arrowRef} context={context} />}
        </div>
      </Stage>
      <output>placement: {placement}</output>
    </>
  );
}
