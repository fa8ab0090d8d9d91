import { useState } from 'react';
import { PlacementPicker, type Placement } from '../../shared/PlacementPicker';
import { Stage } from '../../shared/Stage';

const AREAS: Record<Placement, string> = {
  'top-start': 'top span-right',
  top: 'top',
  'top-end': 'top span-left',
  'right-start': 'right span-bottom',
  right: 'right',
  'right-end': 'right span-top',
  'bottom-start': 'bottom span-right',
  bottom: 'bottom',
  'bottom-end': 'bottom span-left',
  'left-start': 'left span-bottom',
  left: 'left',
  'left-end': 'left span-top',
};

const FLIPS = 'flip-block, flip-inline, flip-block flip-inline';

export default function App() {
  const [placement, setPlacement] = useState<Placement>('bottom');
  const [flip, setFlip] = useState(false);
  const [visibility, setVisibility] = useState('always');

  return (
    <>
      <div className="controls">
        <PlacementPicker value={placement} onChange={setPlacement} />
        <div className="switches">
          <label>
            <input type="checkbox" onChange={(e) => setFlip(e.target.checked)} /> Try fallbacks
          </label>
          <label>
            position-visibility
            <select onChange={(e) => setVisibility(e.target.value)}>
              <option>always</option>
              <option>anchors-visible</option>
              <option>no-overflow</option>
            </select>
          </label>
        </div>
      </div>

      <Stage
        trigger={
          <span className="trigger" style={{ anchorName: '--plan' }}>
            Plan
          </span>
        }
      >
        <div
          className="tip"
          style={{
            position: 'absolute',
            positionAnchor: '--plan',
            positionArea: AREAS[placement],
            positionTryFallbacks: flip ? FLIPS : 'none',
            positionVisibility: visibility,
            margin: /^(top|bottom)/.test(placement) ? '6px 0' : '0 6px',
          }}
        >
          <b>Team</b>
          <div>12 seats</div>
          <div>Yearly</div>
        </div>
      </Stage>
      <output>position-area: {AREAS[placement]}</output>
    </>
  );
}
