import { FloatingTree } from '@floating-ui/react';
import { Popover } from './Popover';

export default function App() {
  return (
    <FloatingTree>
      <div className="card toolbar">
        <Popover label="Filters">
          <label>
            <input type="checkbox" /> Overdue only
          </label>
          <Popover label="Amount">
            <input aria-label="At least" placeholder="At least" inputMode="decimal" size={10} />
          </Popover>
        </Popover>

        <Popover label="Columns" modal>
          <label>
            <input type="checkbox" /> Tax
          </label>
          <label>
            <input type="checkbox" /> Due date
          </label>
        </Popover>

        <button>Export</button>
      </div>
    </FloatingTree>
  );
}
