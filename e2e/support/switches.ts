import type { Frame } from '@playwright/test';

/**
 * Chooses each option of a demo's `<select>` in turn, and gives the probe's answer by option.
 * The probe runs in the frame, so it can use nothing from the test's scope.
 */
export function sweep<T>(
  demo: Frame,
  select: string,
  probe: string | (() => T),
): Promise<Record<string, T>> {
  return demo.evaluate(`(async () => {
    const select = document.querySelector(${JSON.stringify(select)});
    const answers = {};
    for (const option of select.options) {
      option.selected = true;
      select.dispatchEvent(new Event('change', { bubbles: true }));
      // content-visibility: auto shows its contents only once a frame has found them on screen.
      if (option.value.startsWith('content-visibility')) {
        for (let frame = 0; frame < 3; frame++) await new Promise(requestAnimationFrame);
      }
      answers[option.text] = (${probe})();
    }
    return answers;
  })()`);
}

/** For `sweep`: the answer that each of these options should give. */
export function each<T>(answer: T, options: string[]) {
  return Object.fromEntries(options.map((option) => [option, answer]));
}
