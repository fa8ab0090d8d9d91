import { useChoice, useSwitch } from '../../../portals/shared/controls';
import { Layer } from '../../shared/Layer';
import { LayersManager } from '../../shared/LayersManager';

export default function App() {
  const [place, placeChoice] = useChoice('Manager', ['at the root', 'mid-tree', 'none']);
  const [lift, liftSwitch] = useSwitch('zIndex={1001}');
  const zIndex = lift ? 1001 : undefined;

  const drawer = (
    <Layer>
      <div className="drawer panel">
        <h2>Invoice 1042</h2>
        Paid on 3 March
      </div>
    </Layer>
  );

  const page = (
    <>
      <header>Header, z-index: 999</header>
      <div className="card">
        Card, with a transform
        {place === 'mid-tree' ? <LayersManager zIndex={zIndex}>{drawer}</LayersManager> : drawer}
      </div>
    </>
  );

  return (
    <>
      <div className="toolbar">
        {placeChoice}
        {liftSwitch}
      </div>
      {place === 'at the root' ? <LayersManager zIndex={zIndex}>{page}</LayersManager> : page}
    </>
  );
}
