import type { ReportedFix } from '../frame/diagnosis/messages';
import type { Scene, Strategy } from './scene';
import { withStrategy, type Declaration, type Settings } from './settings';
import { setValue } from './switches';

const FOLLOWING: Strategy[] = ['anchor', 'popover', 'floating-ui'];

/** The other strategies that keep an overlay at its trigger while something scrolls. */
export function followingStrategies(scene: Scene, settings: Settings) {
  return scene.strategies.filter((each) => FOLLOWING.includes(each) && each !== settings.strategy);
}

/** The settings that make a fix, or undefined where settings cannot say it. */
export function withFix(scene: Scene, settings: Settings, { declarations, moves }: ReportedFix) {
  if (!declarations?.every(({ id }) => scene.layers.some(({ name }) => name === id))) return;
  const changes = declarations.map(({ id, ...style }): Declaration => ({ layer: id, ...style }));
  const position = changes.find(
    ({ layer, property }) => layer === scene.overlay && property === 'position',
  );

  // A fix that moves the overlay was tried with coordinates, which only a strategy can supply.
  let strategy: Strategy | undefined = moves === 'top-layer' ? 'popover' : moves;
  if (position?.value === 'fixed' && settings.strategy === 'absolute') strategy ??= 'fixed';
  if (strategy && !scene.strategies.includes(strategy)) return;

  return changes
    .filter((change) => !strategy || change !== position)
    .reduce(
      (next, change) => setValue(scene, next, change),
      strategy ? withStrategy(scene, settings, strategy) : settings,
    );
}
