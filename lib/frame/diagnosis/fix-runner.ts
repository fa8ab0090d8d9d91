import { findFixes } from '@/lib/engine';
import type { Fix } from '@/lib/engine/types';
import type { DiagnosisEvent, ReportedFix } from './messages';
import type { Names } from './names';
import { reportFix } from './report-fix';

/** Long enough for the verdict to be painted first, and for a run of changes to end. */
const QUIET_MS = 120;

/** Finds the subject's fixes in the background, and keeps one at most applied. */
export function createFixRunner(send: (event: DiagnosisEvent) => void, names: Names) {
  let fixes: Fix[] = [];
  let reported: ReportedFix[] | null = [];
  let applied: { index: number; undo: () => void } | null = null;
  let search = new AbortController();
  let timer: ReturnType<typeof setTimeout> | undefined;

  const announce = () => send({ type: 'fixes', fixes: reported, applied: applied?.index ?? null });

  function cancel() {
    clearTimeout(timer);
    search.abort();
  }

  function undo() {
    applied?.undo();
    applied = null;
  }

  async function run(subject: Element) {
    const { signal } = (search = new AbortController());
    let found: Fix[] = [];
    try {
      found = await findFixes(subject, { signal });
    } catch (error) {
      if (!signal.aborted) console.error(error);
    }
    if (signal.aborted) return;
    fixes = found;
    reported = found.map((fix) => reportFix(fix, names));
    announce();
  }

  return {
    get applied() {
      return applied !== null;
    },

    /** Looks again. The list on show stays until then where the findings are the same. */
    search(subject: Element | null, sameFindings: boolean) {
      cancel();
      if (subject) timer = setTimeout(run, QUIET_MS, subject);
      if (sameFindings) return;
      fixes = [];
      reported = subject ? null : [];
      announce();
    },

    apply(index: number | null) {
      const fix = index === null ? undefined : fixes[index];
      if (!fix && !applied) return;
      cancel();
      undo();
      if (fix && index !== null) applied = { index, undo: fix.apply() };
      announce();
    },

    release() {
      cancel();
      if (!applied) return;
      undo();
      announce();
    },
  };
}
