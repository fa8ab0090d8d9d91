import type { Change, Fix } from '@/lib/engine/types';
import { selectorOf, sourceOf } from '@/lib/engine/views';
import type { ReportedFix } from './messages';
import type { Names } from './names';

type StyleChange = Extract<Change, { kind: 'style' }>;

const isStyle = (change: Change): change is StyleChange => change.kind === 'style';

const needsMarkup = (change: Change) =>
  change.kind === 'attribute' || (change.kind === 'portal' && change.container !== document.body);

function ruleDiff(element: Element, changes: StyleChange[]) {
  let selector: string | undefined;
  const lines = changes.flatMap(({ property, to }) => {
    const source = sourceOf(element, property);
    const added = `+  ${property}: ${to};`;
    if (source.kind === 'utility') return [`-  /* class="${source.className}" */`, added];
    // A shorthand holds other values too, so it stays and is overridden.
    if (source.kind === 'unknown' || source.property !== property) return [added];
    selector ??= source.selector;
    return [`-  ${property}: ${source.value};`, added];
  });
  const layer = element.getAttribute('data-layer');
  if (layer && element.classList.contains(layer)) selector = `.${CSS.escape(layer)}`;
  return [` ${selector ?? selectorOf(element)} {`, ...lines, ' }'];
}

/** The fix as the lines of a diff. Call it while the fix is not applied. */
function diffOf({ changes, code }: Fix) {
  const styles = changes.filter(isStyle);
  if (styles.length < changes.length) return code.replace(/^/gm, '+');
  return [...new Set(styles.map(({ element }) => element))]
    .flatMap((element) =>
      ruleDiff(
        element,
        styles.filter((change) => change.element === element),
      ),
    )
    .join('\n');
}

export function reportFix(fix: Fix, names: Names): ReportedFix {
  const { title, code, tradeOff, changes } = fix;
  const kinds = changes.map(({ kind }) => kind);
  const declarations = changes
    .filter(isStyle)
    .map(({ element, property, to }) => ({ id: names.idOf(element), property, value: to }));
  return {
    title,
    code,
    tradeOff,
    diff: diffOf(fix),
    declarations: changes.some(needsMarkup) ? undefined : declarations,
    moves: kinds.find((kind) => kind === 'top-layer' || kind === 'portal'),
  };
}
