'use client';

import { Figure } from '@/components/demo/Figure';
import { Placeholder } from '@/components/demo/Placeholder';
import { Lazy } from '@/components/site/Lazy';
import type { Task } from './Attempt';

const load = () => import('./Attempt');

export function ChallengeFigure(task: Task) {
  return (
    <Figure demo={task.demo}>
      <Lazy load={load} props={task} fallback={<Placeholder demo={task.demo} layout="split" />} />
    </Figure>
  );
}
