export interface PickerProps {
  role: string;
  onPick: (role: string) => void;
  /** Where to render the list: `body`, or an element inside the table's card. */
  container: HTMLElement;
}

/** The list that every picker shows. It has no behaviour of its own but the click. */
export function Roles({ onPick }: Pick<PickerProps, 'onPick'>) {
  return (
    <div className="menu roles" role="group" aria-label="Roles">
      {['Owner', 'Admin', 'Editor', 'Viewer'].map((role) => (
        <button key={role} className="menu-item" onClick={() => onPick(role)}>
          {role}
        </button>
      ))}
    </div>
  );
}
