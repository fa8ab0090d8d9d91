import type { Locator } from '@playwright/test';

/** Replaces the text of one file in a demo's editor, as pasting over it would. */
export async function setCode(figure: Locator, file: string, code: string) {
  await figure.getByRole('tab', { name: file }).click();
  const content = figure.locator(`.cm-content[aria-label$=" ${file}"]`);
  await content.focus();
  await figure.page().keyboard.press('ControlOrMeta+a');
  await content.evaluate((element, text) => {
    const event = new Event('paste', { bubbles: true, cancelable: true });
    element.dispatchEvent(
      Object.assign(event, {
        clipboardData: {
          getData() {
            return text;
          },
        },
      }),
    );
  }, code);
}
