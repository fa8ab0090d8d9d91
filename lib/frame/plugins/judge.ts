import type { JudgeCommand, Judgement } from '@/lib/challenges/rubric';
import { judge } from '../judge/judge';
import { definePlugin } from '../plugin';

definePlugin<JudgeCommand, Judgement>('judge', ({ send, show }) => {
  let queue = Promise.resolve();
  return (command) => {
    queue = queue.then(async () => {
      const checks = await judge(show, command);
      send({ request: command.request, checks });
    });
  };
});
