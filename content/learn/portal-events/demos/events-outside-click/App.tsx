import { useState } from 'react';
import { useChoice } from '../../../portals/shared/controls';
import { Popover } from './Popover';

export default function App() {
  const [tree, treeChoice] = useChoice('Inside means', ['DOM tree', 'React tree']);
  const [status, setStatus] = useState('Any');

  return (
    <>
      <div className="toolbar">{treeChoice}</div>
      <p role="status">Showing: {status}</p>

      <Popover label="Filters" className="panel" tree={tree}>
        {() => (
          // A portal inside a portal: in the DOM, the two are siblings.
          <Popover label={`Status: ${status}`} className="menu" tree={tree}>
            {(close) =>
              ['Any', 'Paid', 'Overdue'].map((option) => (
                <button
                  key={option}
                  className="menu-item"
                  onClick={() => {
                    setStatus(option);
                    close();
                  }}
                >
                  {option}
                </button>
              ))
            }
          </Popover>
        )}
      </Popover>
    </>
  );
}
