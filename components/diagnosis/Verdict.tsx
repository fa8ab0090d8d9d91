import { ArrowRight, ScanSearch } from 'lucide-react';
import { SymptomIcon } from '@/components/site/SymptomIcon';
import type { ReportedFinding } from '@/lib/frame/diagnosis/messages';
import { sitePath } from '@/lib/site/paths';
import { SYMPTOMS } from '@/lib/site/symptoms';
import { pointsAt, toned } from './pointing';
import { sectionFor } from './sections';
import type { Diagnosis } from './useDiagnosis';
import styles from './Verdict.module.css';

interface VerdictProps {
  diagnosis: Diagnosis;
  /** Keeps one height whatever it says, so that nothing below it moves. */
  compact?: boolean;
  /** What to say while there is nothing to diagnose. */
  idle?: string;
}

function FindingItem({ finding, diagnosis }: { finding: ReportedFinding; diagnosis: Diagnosis }) {
  const { symptom, cause, culprit, property, value, message } = finding;
  const section = sectionFor(cause);
  const declared = property !== 'top-layer' && property !== 'inert';
  return (
    <li
      className={styles.finding}
      style={toned(symptom)}
      data-symptom={symptom}
      data-culprit={culprit.name}
      data-property={property}
      {...pointsAt(culprit.id, diagnosis)}
    >
      <p className={styles.headline}>
        <strong className={styles.symptom}>
          <SymptomIcon name={symptom} size={18} />
          {SYMPTOMS[symptom].label}
        </strong>{' '}
        <code className={styles.culprit}>
          <b>{culprit.name}</b> {declared ? `{ ${property}: ${value} }` : `(${property})`}
        </code>
      </p>
      <p className={styles.message}>
        {message}{' '}
        <a className={styles.section} href={sitePath(section.path)}>
          {section.title}
          <ArrowRight size={14} aria-hidden />
        </a>
      </p>
    </li>
  );
}

/** What is wrong with the overlay, why, and where to read about it. */
export function Verdict({ diagnosis, compact, idle = 'Nothing to diagnose yet.' }: VerdictProps) {
  const { report, busy } = diagnosis;
  const findings = report?.findings ?? [];
  const healthy = report?.subject && findings.length === 0 ? report.subject : null;
  return (
    <section
      aria-label="Diagnosis"
      aria-live="polite"
      aria-busy={busy}
      className={styles.verdict}
      style={toned(findings[0]?.symptom ?? (healthy ? 'healthy' : 'border-strong'))}
      data-compact={compact ? '' : undefined}
      tabIndex={compact ? 0 : undefined}
    >
      {findings.length > 0 && (
        <ul className={styles.findings}>
          {findings.map((finding, index) => (
            <FindingItem key={index} finding={finding} diagnosis={diagnosis} />
          ))}
        </ul>
      )}
      {healthy && (
        <div className={styles.finding}>
          <p className={styles.headline}>
            <strong className={styles.symptom}>
              <SymptomIcon name="healthy" size={18} />
              Healthy
            </strong>
          </p>
          <p className={styles.message}>
            Nothing cuts off, covers or displaces <code>{healthy.name}</code>, and it takes clicks.
          </p>
        </div>
      )}
      {!healthy && findings.length === 0 && (
        <p className={styles.idle}>
          <ScanSearch size={18} aria-hidden />
          {report || !busy ? idle : 'Looking at the page…'}
        </p>
      )}
    </section>
  );
}
