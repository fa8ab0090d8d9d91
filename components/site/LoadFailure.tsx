import { Alert } from './Alert';
import { Button } from './Button';
import styles from './LoadFailure.module.css';

export function LoadFailure({ onRetry }: { onRetry: () => void }) {
  return (
    <Alert className={styles.failure}>
      <p>This could not be loaded. You may be offline, or the site may have been updated.</p>
      <Button onClick={onRetry}>Retry</Button>
    </Alert>
  );
}
