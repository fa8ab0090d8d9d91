import { expect, type Frame, type Locator } from '@playwright/test';
import { rectOf } from '../../support/hit';

/** A point of the frame in the page's coordinates. Negative values count from the far edge. */
export async function pointIn(frame: Frame, x: number, y: number): Promise<[number, number]> {
  const box = (await (await frame.frameElement()).boundingBox())!;
  return [box.x + (x < 0 ? box.width + x : x), box.y + (y < 0 ? box.height + y : y)];
}

/** For raw mouse input at an element that Playwright would refuse to click. */
export async function centreOf(frame: Frame, locator: Locator) {
  const { left, top, width, height } = await rectOf(locator);
  return pointIn(frame, left + width / 2, top + height / 2);
}

/** The overlay hangs just below the trigger, and the two share this edge or their centres. */
export async function expectBelow(
  overlay: Locator,
  trigger: Locator,
  aligned: 'left' | 'right' | 'centre',
) {
  const edge = (box) => (aligned === 'centre' ? box.left + box.width / 2 : box[aligned]);
  const error = async () => {
    const [a, b] = await Promise.all([rectOf(overlay), rectOf(trigger)]);
    return Math.max(Math.abs(a.top - b.bottom - 4), Math.abs(edge(a) - edge(b)));
  };
  await expect.poll(error, 'distance from its place by the trigger').toBeLessThan(1.5);
}
