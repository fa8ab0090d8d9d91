import type { Page } from '@playwright/test';
import { expect } from './test';

/** Gives each quiz on the page the answer that its explanation opens with. Returns their number. */
export async function expectExplanationsRight(page: Page) {
  const claims = await page.locator('[data-quiz]').evaluateAll((quizzes) =>
    quizzes.map((quiz) => ({
      id: quiz.id,
      box: quiz.querySelector('details strong')!.textContent!,
    })),
  );
  for (const { id, box } of claims) {
    const quiz = page.locator(`#${id}`);
    await quiz.locator('button:enabled', { hasText: new RegExp(`^${box}$`) }).press('Enter');
    await expect(quiz.locator('[role="status"]'), id).toHaveText(
      `Right. Your browser found ${box}.`,
    );
  }
  return claims.length;
}
