import { useId } from 'react';
import './placement-picker.css';

const SIDES = ['top', 'right', 'bottom', 'left'] as const;
const ALIGNMENTS = ['-start', '', '-end'] as const;

export type Placement = `${(typeof SIDES)[number]}${(typeof ALIGNMENTS)[number]}`;

const PLACEMENTS = SIDES.flatMap((side) => ALIGNMENTS.map((to): Placement => `${side}${to}`));

interface Props {
  value: Placement;
  onChange: (placement: Placement) => void;
}

/** Twelve radio buttons, each where its placement puts an overlay. */
export function PlacementPicker({ value, onChange }: Props) {
  const name = useId();

  return (
    <div className="placement-picker" role="radiogroup" aria-label="Placement">
      {PLACEMENTS.map((placement) => (
        <label key={placement} style={{ gridArea: placement }} title={placement}>
          <input
            type="radio"
            name={name}
            aria-label={placement}
            checked={placement === value}
            onChange={() => onChange(placement)}
          />
        </label>
      ))}
      <span aria-hidden>{value}</span>
    </div>
  );
}
