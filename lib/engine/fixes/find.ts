import { detailedFindings } from '../diagnose';
import { boxOf, expectElement } from '../dom/box';
import { containerOf, traitsWith } from '../dom/traits';
import type { DetailedFinding, Fix } from '../types';
import { applyChanges } from './apply';
import { codeFor } from './code';
import { relocations } from './relocate';
import { resetOf, restylings } from './restyle';
import { isNear, measure, Trial, type Step } from './trial';

/** The most steps in one fix, and the most that are tried on the way to it. */
const MAX_STEPS = 6;
const MAX_TRIES = 16;

/** How long trials may keep the page from responding, in milliseconds. */
const TIME_SLICE = 30;

const isSame = (a: DetailedFinding, b: DetailedFinding) =>
  a.symptom === b.symptom &&
  a.culprit === b.culprit &&
  a.property.replace(/-[xy]$/, '') === b.property.replace(/-[xy]$/, '') &&
  a.by === b.by;

/** Where a captured fixed box would be with nothing to capture it. */
function findHome(trial: Trial) {
  try {
    for (let depth = 0; depth < MAX_STEPS; depth++) {
      const captor = containerOf(boxOf(trial.subject));
      if (!captor) return measure(trial.subject);
      const resets = traitsWith(captor, 'holdsFixed').map((trait) => resetOf(captor, trait) ?? {});
      trial.set(captor.element, Object.assign({}, ...resets));
    }
    return undefined;
  } finally {
    trial.rewind();
  }
}

/** Takes a step, then the cheapest ones that cure what is left. */
function pursue(trial: Trial, first: Step, target?: DetailedFinding) {
  let tries = 0;
  function take(
    step: Step,
    depth: number,
    aim?: DetailedFinding,
  ): (Step & { title: string })[] | undefined {
    if (tries++ >= MAX_TRIES) return undefined;
    const mark = trial.changes.length;
    const done = { ...step, title: step.run(trial) };
    const left = !trial.rewrites(mark) && trial.isInPlace() ? trial.findings() : undefined;
    if (left && !left[0]) return [done];
    if (left?.[0] && depth < MAX_STEPS && !left.some((finding) => aim && isSame(finding, aim))) {
      for (const next of restylings(trial.subject, left[0])) {
        const rest = take(next, depth + 1, left[0]);
        if (rest) return [done, ...rest];
      }
    }
    trial.rewind(mark);
    return undefined;
  }
  return take(first, 1, target);
}

/** Tries a fix and takes it back, all before the browser can paint or the page can run. */
function attempt(element: Element, findings: DetailedFinding[], step: Step, moves: boolean) {
  const trial = new Trial(
    element,
    findings.some(({ symptom }) => symptom === 'displaced'),
  );
  try {
    if (moves && trial.isDisplaced) trial.home = findHome(trial);
    const steps = pursue(trial, step, findings[0]);
    const strayed =
      moves && trial.home && !isNear(measure(element), trial.home, trial.isDisplaced ? 1 : 20);
    return steps && !strayed ? { steps, changes: [...trial.changes] } : undefined;
  } catch (error) {
    // The browser may refuse a step, as it does `showPopover()` on an open dialog.
    if (/^(InvalidState|NotSupported|HierarchyRequest)Error$/.test((error as Error).name))
      return undefined;
    throw error;
  } finally {
    trial.rewind();
  }
}

/**
 * Best first; empty when healthy. Each was tried on the page, cured every finding, kept the overlay
 * where it belongs, and was undone. An aborted search resolves with what it had found.
 */
export async function findFixes(
  element: Element,
  { signal }: { signal?: AbortSignal } = {},
): Promise<Fix[]> {
  expectElement(element, 'findFixes');
  const findings = detailedFindings(boxOf(element));
  const [first] = findings;
  if (!first || first.symptom === 'offscreen') return [];
  const moves = first.symptom === 'hidden' ? [] : relocations(element);
  const found = new Map<string, { cost: number; fix: Fix }>();

  let since = performance.now();
  for (const step of [...restylings(element, first), ...moves]) {
    if (performance.now() - since > TIME_SLICE) {
      await new Promise((resume) => setTimeout(resume));
      since = performance.now();
    }
    if (signal?.aborted || !element.isConnected) break;
    const result = attempt(element, findings, step, moves.includes(step));
    if (!result) continue;
    const { steps, changes } = result;
    const code = codeFor(changes);
    const fix: Fix = {
      title: steps
        .map(({ title }, at) => (at ? title.replace(/^./, (c) => c.toLowerCase()) : title))
        .join(', and '),
      code,
      tradeOff: [...new Set(steps.map((each) => each.tradeOff))].join(' '),
      changes,
      apply: () => applyChanges(element, changes),
    };
    // A fix that only adds to one already found is not worth reading.
    const adds = [...found.values()].some((known) => fix.title.startsWith(`${known.fix.title},`));
    if (!adds && !found.has(code))
      found.set(code, { fix, cost: steps.reduce((sum, { cost }) => sum + cost, 0) });
  }
  return [...found.values()].sort((a, b) => a.cost - b.cost).map(({ fix }) => fix);
}
