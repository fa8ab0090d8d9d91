// The demo's own switches. Each hook returns the current value and the control that sets it.
import { useId, useState } from 'react';

const row = {
  display: 'inline-flex',
  flexWrap: 'wrap',
  gap: '0 12px',
  alignItems: 'center',
} as const;
const field = { display: 'inline-flex', gap: 4, alignItems: 'center', minHeight: 24 };

export function useSwitch(label: string, initial = false) {
  const [on, setOn] = useState(initial);
  const control = (
    <label style={field}>
      <input type="checkbox" checked={on} onChange={() => setOn(!on)} />
      {label}
    </label>
  );
  return [on, control] as const;
}

export function useChoice<const T extends string>(label: string, options: readonly [T, ...T[]]) {
  const [value, setValue] = useState(options[0]);
  const name = useId();
  const control = (
    <span role="radiogroup" aria-label={label} style={row}>
      <span style={{ color: 'var(--muted)' }}>{label}</span>
      {options.map((option) => (
        <label key={option} style={field}>
          <input
            type="radio"
            name={name}
            checked={value === option}
            onChange={() => setValue(option)}
          />
          {option}
        </label>
      ))}
    </span>
  );
  return [value, control] as const;
}
