import { readFileSync } from 'node:fs';
import type { Frame, Page } from '@playwright/test';
import { expect, frameOf } from './test';

const EMBED = /<Sandbox\s+link="([^"]+)"\s+switches="([^"]+)"\s+title="([^"]+)"/g;
const OVERLAY = '.menu, .tooltip, .child, .list, .modal';

type State = 'whole' | 'clipped' | 'covered' | 'unreachable';

/** What hit-testing finds over a grid of points on the overlay. Runs in the scene. */
function stateOf(selector: string): State {
  const overlay = document.querySelector(selector)!;
  const { left, top, width, height } = overlay.getBoundingClientRect();
  const shares = [0.08, 0.3, 0.5, 0.7, 0.92];
  const stacks = shares.flatMap((x) =>
    shares.map((y) => document.elementsFromPoint(left + width * x, top + height * y)),
  );
  const present = stacks.filter((stack) => stack.includes(overlay));
  if (present.length === 0) return 'unreachable';
  if (present.length < stacks.length) return 'clipped';
  return stacks.every(([hit]) => overlay.contains(hit)) ? 'whole' : 'covered';
}

/**
 * Plays a chapter's `<Sandbox>` embeds, named by their titles, in the full sandbox. They are
 * judged by hit-testing and geometry, never by the verdict.
 */
export async function openEmbeds(page: Page, slug: string) {
  const source = readFileSync(`content/learn/${slug}/index.mdx`, 'utf8');
  const embeds = [...source.matchAll(EMBED)];
  let frame: Frame;

  /** `changes` is what the reader is told to switch, so the embed must offer it. */
  function fragmentOf(title: string, changes: string) {
    const embed = embeds.find((match) => match[3] === title);
    if (!embed) throw new Error(`${slug} has no embed titled "${title}".`);
    const settings = new URLSearchParams(`v=1&${embed[1]}`);
    for (const [name, value] of new URLSearchParams(changes)) {
      expect(embed[2].split(' '), `switches of "${title}"`).toContain(name);
      settings.set(name, value);
    }
    return `#${settings}`;
  }

  async function show(title: string, changes = '') {
    const fragment = fragmentOf(title, changes);
    if (frame) {
      await page.evaluate(async (hash) => {
        if (location.hash === hash) return;
        location.hash = hash;
        await new Promise((resolve) => addEventListener('hashchange', resolve, { once: true }));
        await new Promise((resolve) => setTimeout(resolve));
      }, fragment);
    } else await page.goto(`sandbox/${fragment}`);
    await page.locator('[aria-label="Diagnosis"][aria-busy="false"]').waitFor();
    frame ??= await frameOf(page.locator('iframe[title="Scene"]'));
    if (fragment.includes('scene=modal')) {
      await frame.evaluate(() => document.getAnimations().forEach((slide) => slide.finish()));
    }
  }

  const state = () => frame.evaluate(stateOf, OVERLAY);

  return {
    show,
    state,

    async expect(title: string, expected: State, changes = '') {
      await show(title, changes);
      await expect.poll(state, `${title} ${changes}`).toBe(expected);
    },

    top: (layer: string) =>
      frame.evaluate(
        (name) => document.querySelector(`.${name}`)!.getBoundingClientRect().top,
        layer,
      ),

    /** Which of the two layers is hit first, at the first one's top left corner. */
    frontOf: (...layers: [string, string]) =>
      frame.evaluate((names) => {
        const { left, top } = document.querySelector(`.${names[0]}`)!.getBoundingClientRect();
        return document
          .elementsFromPoint(left + 12, top + 12)
          .map((hit) => hit.getAttribute('data-layer')!)
          .find((name) => names.includes(name));
      }, layers),

    /** The layer whose box the overlay fills, or else the viewport if it fills that. */
    filled: () =>
      frame.evaluate((selector) => {
        const overlay = document.querySelector(selector)!;
        const { top, height } = overlay.getBoundingClientRect();
        const matches = (box) => Math.abs(box.top - top) + Math.abs(box.height - height) < 4;
        if (matches({ top: 0, height: innerHeight })) return 'viewport';
        return [...document.querySelectorAll('[data-layer]')]
          .find((layer) => layer !== overlay && matches(layer.getBoundingClientRect()))
          ?.getAttribute('data-layer');
      }, OVERLAY),

    /** Scrolls by 30 px, checks how far the overlay parts from its trigger, and scrolls back. */
    async expectDrift(scroller: string, expected: number) {
      const gap = () =>
        frame.evaluate((selector) => {
          const top = (name) => document.querySelector(name)!.getBoundingClientRect().top;
          return top(selector) - top('.trigger');
        }, OVERLAY);
      const scrollTo = (top: number) =>
        frame.evaluate(
          ({ scroller, top }) => {
            const element = document.querySelector(scroller)!;
            element.scrollTo({ top, behavior: 'instant' });
            return element.scrollTop;
          },
          { scroller, top },
        );
      const before = await gap();
      expect(await scrollTo(30)).toBeCloseTo(30, 0);
      await expect.poll(gap, `gap after scrolling ${scroller}`).toBeCloseTo(before + expected, 0);
      await scrollTo(0);
      await expect.poll(gap).toBeCloseTo(before, 0);
    },
  };
}
