import type { ReportedFix } from '../frame/diagnosis/messages';
import type { Scene, Strategy } from './scene';
import { withStrategy, type Settings } from './settings';
import { isInModalDialog } from './source';
import { setValue } from './switches';

const FOLLOWING: Strategy[] = ['anchor', 'popover', 'floating-ui'];

/** The other strategies that keep an overlay at its trigger while something scrolls. */
export function followingStrategies(scene: Scene, settings: Settings) {
  return scene.strategies.filter((each) => FOLLOWING.includes(each) && each !== settings.strategy);
}

/** The settings that make a fix, or undefined where settings cannot say it. */
export function withFix(scene: Scene, settings: Settings, { declarations, moves }: ReportedFix) {
  if (!declarations?.every(({ id }) => scene.layers.some(({ name }) => name === id))) return;
  // The portal strategy goes to the body, and this fix stays in the dialog.
  if (moves === 'portal' && isInModalDialog(scene)) return;

  const strategy = moves === 'top-layer' ? 'popover' : moves;
  if (strategy && !scene.strategies.includes(strategy)) return;
  return declarations
    .filter(({ id, property }) => !(strategy && id === scene.overlay && property === 'position'))
    .reduce(
      (next, { id, property, value }) => setValue(scene, next, { layer: id, property, value }),
      strategy ? withStrategy(scene, settings, strategy) : settings,
    );
}
