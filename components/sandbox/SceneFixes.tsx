import { CircleCheck, Undo2 } from 'lucide-react';
import { useEffect, useRef, useState } from 'react';
import { Fixes } from '@/components/diagnosis/Fixes';
import { Button } from '@/components/site/Button';
import { sizeProblem } from '@/lib/links/sandbox';
import { followingStrategies, withFix } from '@/lib/scenes/fixes';
import { withStrategy, type Settings } from '@/lib/scenes/settings';
import { strategyLabel } from '@/lib/scenes/strategies';
import styles from './SceneFixes.module.css';
import type { ControlProps } from './Switch';

/** Fixes that become settings, so that the link and the undo history hold them. */
export function SceneFixes({ running, onChange, onUndo }: ControlProps & { onUndo: () => void }) {
  const { scene, settings, diagnosis } = running;
  const [applied, setApplied] = useState<{ title: string; settings: Settings }>();
  const region = useRef<HTMLDivElement>(null);
  const drifting = diagnosis.report?.findings.some(({ symptom }) => symptom === 'drifting');

  // The button that was pressed goes with the finding, so focus moves to its undo.
  useEffect(() => {
    if (applied) region.current?.querySelector('button')?.focus({ preventScroll: true });
  }, [applied]);

  function apply(title: string, next: Settings | undefined) {
    if (!next || sizeProblem(scene, next)) return false;
    setApplied({ title, settings: next });
    onChange(next);
    return true;
  }

  function undo() {
    region.current?.focus({ preventScroll: true });
    onUndo();
  }

  if (!running.open) return null;
  return (
    <div ref={region} tabIndex={-1} className={styles.fixes}>
      {applied?.settings === settings && (
        <div className={styles.bar}>
          <CircleCheck size={16} aria-hidden />
          <p>Applied: {applied.title}</p>
          <Button icon={Undo2} onClick={undo}>
            Take it back
          </Button>
        </div>
      )}
      <Fixes
        diagnosis={diagnosis}
        onApply={(fix) => apply(fix.title, withFix(scene, settings, fix))}
      />
      {drifting && (
        <div className={styles.bar}>
          <p>Make it follow its trigger with</p>
          {followingStrategies(scene, settings).map((strategy) => (
            <Button
              key={strategy}
              onClick={() =>
                apply(strategyLabel(strategy), withStrategy(scene, settings, strategy))
              }
            >
              {strategyLabel(strategy)}
            </Button>
          ))}
        </div>
      )}
    </div>
  );
}
