import { expect, type Frame } from '@playwright/test';

/**
 * Takes over the frame's timeouts of these lengths, so that the test decides when they fire and a
 * slow machine cannot.
 */
export async function holdTimers(frame: Frame, ...delays: number[]) {
  const held = await frame.evaluateHandle((delays) => {
    const timers = new Map();
    const { setTimeout, clearTimeout } = window;
    let last = 0;
    window.setTimeout = (run, delay, ...rest) => {
      if (!delays.includes(delay)) return setTimeout(run, delay, ...rest);
      timers.set(--last, { run, delay });
      return last;
    };
    window.clearTimeout = (id) => timers.delete(id) || clearTimeout(id);
    return timers;
  }, delays);

  const pending = () => held.evaluate((timers) => [...timers.values()].map(({ delay }) => delay));
  const expectPending = (...expected: number[]) =>
    expect.poll(pending, 'timeouts waiting').toEqual(expected);

  return {
    expectPending,
    /** Waits until exactly these timeouts are pending, then fires them. */
    async fire(...expected: number[]) {
      await expectPending(...expected);
      await held.evaluate((timers) => {
        const due = [...timers.values()];
        timers.clear();
        due.forEach(({ run }) => run());
      });
    },
  };
}
