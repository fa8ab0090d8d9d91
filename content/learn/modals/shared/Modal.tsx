import { useId, useLayoutEffect, useRef, type ReactNode, type RefObject } from 'react';
import { wrapTab } from './wrapTab';
import './modal.css';

interface Props {
  title: string;
  /** Must unmount the modal: it is open for as long as it is rendered. */
  onClose: () => void;
  /** What to focus on opening. The default is the Close button. */
  initialFocus?: RefObject<HTMLElement | null>;
  /** `alertdialog` is for a question that interrupts. Its backdrop does not close it. */
  role?: 'alertdialog';
  describedBy?: string;
  variant?: 'centred' | 'drawer';
  children: ReactNode;
}

/** Outermost first: a child's effect runs before its parent's, and the last one opened is on top. */
function show(dialog: HTMLDialogElement) {
  const outer = dialog.parentElement?.closest<HTMLDialogElement>('dialog.modal');
  if (outer) show(outer);
  if (!dialog.open) dialog.showModal();
}

export function Modal(props: Props) {
  const { title, onClose, initialFocus, role, describedBy, variant, children } = props;
  const ref = useRef<HTMLDialogElement>(null);
  const pressedBackdrop = useRef(false);
  const titleId = useId();

  // A layout effect is cleaned up while the dialog is still in the document,
  // which close() needs if it is to hand focus back.
  useLayoutEffect(() => {
    const dialog = ref.current;
    if (!dialog) return;

    const scrollbar = window.innerWidth - document.documentElement.offsetWidth;
    dialog.toggleAttribute('data-gutter', scrollbar > 1);
    show(dialog);
    initialFocus?.current?.focus();

    const onKeyDown = (event: KeyboardEvent) => wrapTab(dialog, event);
    document.addEventListener('keydown', onKeyDown);

    return () => {
      document.removeEventListener('keydown', onKeyDown);
      // Innermost first: until those close, this dialog's trigger is inert.
      [...dialog.querySelectorAll('dialog')].reverse().forEach((inner) => inner.close());
      dialog.close();
    };
  }, [initialFocus]);

  return (
    <dialog
      ref={ref}
      role={role}
      aria-labelledby={titleId}
      aria-describedby={describedBy}
      className="modal"
      data-variant={variant}
      // Also fires for a nested dialog, and after StrictMode's trial unmount.
      onClose={({ currentTarget }) => {
        if (!currentTarget.open) onClose();
      }}
      // The panel fills the dialog, so only the backdrop has the dialog as its target.
      onPointerDown={({ target, currentTarget }) => {
        pressedBackdrop.current = target === currentTarget;
      }}
      onClick={({ target, currentTarget }) => {
        const onBackdrop = pressedBackdrop.current && target === currentTarget;
        if (onBackdrop && role !== 'alertdialog') onClose();
      }}
    >
      <div className="panel modal-panel">
        <div className="modal-header">
          <h2 id={titleId}>{title}</h2>
          <button type="button" aria-label="Close" onClick={onClose}>
            ×
          </button>
        </div>
        {children}
      </div>
    </dialog>
  );
}
