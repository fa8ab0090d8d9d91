import { Layers3D } from './Layers3D';
import styles from './LayerViews.module.css';
import { StackTree } from './StackTree';
import type { Diagnosis } from './useDiagnosis';

/** The 3D view and the tree, side by side where there is room. */
export function LayerViews({ diagnosis }: { diagnosis: Diagnosis }) {
  return (
    <div className={styles.views}>
      <Layers3D diagnosis={diagnosis} />
      <StackTree diagnosis={diagnosis} />
    </div>
  );
}
