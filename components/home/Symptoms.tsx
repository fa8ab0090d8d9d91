import { SymptomTag } from '@/components/site/SymptomTag';
import { sitePath } from '@/lib/site/paths';
import styles from './Home.module.css';
import { SymptomSketch } from './SymptomSketch';

const WAYS_IN = [
  [
    'clipped',
    'It is cut off',
    'Part of it ends at the edge of a card, table or panel.',
    'overflow-and-clipping/',
  ],
  [
    'covered',
    'It is behind something',
    'And raising its z-index changes nothing.',
    'stacking-contexts/',
  ],
  [
    'displaced',
    'It is in the wrong place',
    'It is fixed, but not to the window.',
    'containing-blocks/',
  ],
  [
    'drifting',
    'It drifts on scroll',
    'The trigger moves, and the overlay stays behind.',
    'containing-blocks/#drift',
  ],
  [
    'inert',
    'It ignores clicks',
    'You can see it, often over a dialog, but cannot use it.',
    'top-layer/#inertness',
  ],
] as const;

export function Symptoms() {
  return (
    <ul className={styles.symptoms}>
      {WAYS_IN.map(([symptom, title, text, chapter]) => (
        <li key={symptom}>
          <a href={sitePath(`/learn/${chapter}`)}>
            <SymptomSketch symptom={symptom} />
            <div>
              <h3>{title}</h3>
              <p>{text}</p>
              <SymptomTag name={symptom} />
            </div>
          </a>
        </li>
      ))}
    </ul>
  );
}
