const SHEET = { fill: 'var(--surface)', stroke: 'var(--border-strong)', rx: 6 };

function Trigger({ x, y }: { x: number; y: number }) {
  return <rect x={x} y={y} width="26" height="10" rx="3" fill="var(--border-strong)" />;
}

function Ghost({ x, y }: { x: number; y: number }) {
  const outline = { fill: 'none', stroke: 'currentColor', strokeDasharray: '3 3' };
  return <rect x={x} y={y} width="52" height="54" rx="5" {...outline} />;
}

function Menu({ x, y, rows = 4 }: { x: number; y: number; rows?: number }) {
  const items = Array.from(
    { length: rows },
    (_, row) => `M9 ${10 + row * 11}h${row % 2 ? 24 : 34}`,
  );
  return (
    <g transform={`translate(${x} ${y})`}>
      <rect width="52" height={10 + rows * 11} rx="5" fill="currentColor" />
      <path d={items.join('')} stroke="var(--surface)" strokeWidth="3" strokeLinecap="round" />
    </g>
  );
}

const ARROW = { fill: 'none', stroke: 'currentColor', strokeWidth: 1.5 };

const SKETCHES = {
  clipped: (
    <>
      <rect x="24" y="14" width="132" height="56" {...SHEET} />
      <Trigger x={116} y={24} />
      <Ghost x={90} y={40} />
      <svg height="70" width="180">
        <Menu x={90} y={40} />
      </svg>
    </>
  ),
  covered: (
    <>
      <rect x="24" y="10" width="132" height="44" {...SHEET} />
      <Trigger x={116} y={18} />
      <Menu x={90} y={34} />
      <rect x="24" y="62" width="132" height="36" {...SHEET} />
      <Ghost x={90} y={34} />
    </>
  ),
  displaced: (
    <>
      <rect x="16" y="12" width="96" height="44" {...SHEET} />
      <Trigger x={26} y={20} />
      <Ghost x={26} y={36} />
      <path d="M83 70h22m-5-5 5 5-5 5" {...ARROW} />
      <Menu x={112} y={44} />
    </>
  ),
  drifting: (
    <>
      <rect x="24" y="-8" width="132" height="32" {...SHEET} />
      <Trigger x={116} y={6} />
      <path d="M129 41V29m-5 5 5-5 5 5M50 70V38m-5 5 5-5 5 5" {...ARROW} />
      <Menu x={90} y={46} />
    </>
  ),
  inert: (
    <>
      <rect x="24" y="14" width="104" height="62" {...SHEET} />
      <Menu x={84} y={38} />
      <circle cx="138" cy="80" r="13" {...ARROW} fill="var(--surface)" strokeWidth="3" />
      <path d="m129 71 18 18" {...ARROW} strokeWidth="3" />
    </>
  ),
};

/** A small picture of one symptom, in its colour. */
export function SymptomSketch({ symptom }: { symptom: keyof typeof SKETCHES }) {
  return (
    <svg viewBox="0 0 180 108" style={{ color: `var(--${symptom})` }} aria-hidden>
      {SKETCHES[symptom]}
    </svg>
  );
}
