import { useWidth } from '@/components/diagnosis/useWidth';
import { Frame } from '@/components/frame/Frame';
import type { FrameHandle } from '@/components/frame/useFrame';
import styles from './Results.module.css';

const TALLEST = 600;

/** The pasted page at its own viewport's size, scaled down to fit. */
export function Stage({ frame, viewport }: { frame: FrameHandle; viewport: [number, number] }) {
  const [room, measure] = useWidth();
  const [width, height] = viewport;
  const scale = Math.min(1, (room || width) / width, TALLEST / height);
  return (
    <div ref={measure} className={styles.stage}>
      <div className={styles.window} style={{ width: width * scale, height: height * scale }}>
        <Frame frame={frame} program="page" title="Your page" style={{ width, height, scale }} />
      </div>
    </div>
  );
}
