import { useId, useLayoutEffect, useRef, useState, type ReactNode } from 'react';
import { useSpotlight } from './useSpotlight';

export interface TourStep {
  /** A selector, looked up when the step is reached. */
  target: string;
  title: string;
  content: ReactNode;
}

/** Runs for as long as it is mounted. */
export function Tour({ steps, onEnd }: { steps: TourStep[]; onEnd: () => void }) {
  const [index, setIndex] = useState(0);
  const dialog = useRef<HTMLDialogElement>(null);
  const heading = useRef<HTMLHeadingElement>(null);
  const id = useId();
  const step = steps[index];
  const isLast = index >= steps.length - 1;

  // A layout effect, so that `close()` runs before React removes the node and can return focus.
  useLayoutEffect(() => {
    const element = dialog.current;
    element?.showModal();
    return () => element?.close();
  }, []);

  // Each step is read from its title, and focus never rests on a button that has gone.
  useLayoutEffect(() => {
    heading.current?.focus({ preventScroll: true });
  }, [index]);

  const { card, spotlight } = useSpotlight(step?.target);

  return (
    <dialog
      ref={dialog}
      className="tour"
      aria-labelledby={`${id}-title`}
      aria-describedby={`${id}-content`}
      // StrictMode closes and reopens it, and that `close` event arrives when it is open again.
      onClose={(event) => !event.currentTarget.open && onEnd()}
    >
      <div className="tour-spotlight" style={spotlight} />
      <div className="tour-card panel" {...card}>
        <h2 ref={heading} id={`${id}-title`} tabIndex={-1}>
          {step?.title}{' '}
          <small className="muted">
            Step {index + 1} of {steps.length}
          </small>
        </h2>
        <div id={`${id}-content`}>{step?.content}</div>
        <div className="tour-buttons">
          <button
            type="button"
            className="primary"
            onClick={isLast ? onEnd : () => setIndex(index + 1)}
          >
            {isLast ? 'Done' : 'Next'}
          </button>
          {index > 0 && (
            <button type="button" onClick={() => setIndex(index - 1)}>
              Back
            </button>
          )}
          {!isLast && (
            <button type="button" onClick={onEnd}>
              Skip
            </button>
          )}
        </div>
      </div>
    </dialog>
  );
}
