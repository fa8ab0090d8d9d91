import { measuresOnce, usesAnchor } from '../../scenes/strategies';
import type { ExtraFinding, Session } from '../diagnosis/session';
import { wireControls } from './controls';
import { findDrift, scrolledOutOfView, takeBaseline } from './drift';
import type { SceneEvent, ShowCommand } from './messages';
import { follow, placeOnce } from './place';
import { asScrolled, nudge, scrollsAround, type Scrolls } from './scroll';
import { mountStage } from './stage';
import { traitsOf } from './traits';

export type Player = ReturnType<typeof createPlayer>;

/** Runs one scene, from its mounting until another takes its place. */
export function createPlayer(
  first: ShowCommand,
  session: Session,
  send: (event: SceneEvent) => void,
) {
  const { scene, visit } = first;
  const stage = mountStage(scene);
  const unwire = wireControls(stage, setOpen);
  let shown = first;
  let open = true;
  let scrollsOnOpening: Scrolls = new Map();
  let baseline = takeBaseline(stage);
  let drift: ExtraFinding | null = null;
  let stopFollowing: (() => void) | undefined;
  /** Counts renders, so that one which had to wait can tell that it is out of date. */
  let renders = 0;

  const rebase = () => (baseline = takeBaseline(stage));

  function place() {
    const { strategy } = shown.settings;
    if (strategy === 'floating-ui') {
      const following = follow(stage, { paused: () => session.fixApplied, onRearranged: rebase });
      stopFollowing = following.stop;
      return following.placed;
    }
    if (usesAnchor(scene, strategy)) return void rebase();
    // A switch must not pass for a cure of drift, so the overlay is placed as when it opened.
    // Without a script it is placed by layout, which knows nothing of scrolling.
    const scripted = measuresOnce(scene, strategy);
    asScrolled(stage.trigger, scripted ? scrollsOnOpening : new Map(), () => {
      if (scripted) placeOnce(stage, strategy === 'portal' ? 'document' : 'viewport');
      rebase();
    });
  }

  function halt() {
    session.release();
    stopFollowing?.();
    return ++renders;
  }

  async function render(reopen: boolean) {
    const turn = halt();
    if (reopen) {
      stage.setStrategy(shown.settings.strategy);
      scrollsOnOpening = scrollsAround(stage.trigger);
    }
    stage.setDeclarations(shown.settings.declarations);
    stage.setOpen(open);
    if (open) await place();
    if (turn !== renders) return;

    drift = findDrift(stage, baseline);
    const traits = [...stage.layers].map(([name, element]) => [name, traitsOf(element)] as const);
    send({ type: 'state', open, layers: Object.fromEntries(traits) });
    session.update({ subject: stage.overlay, revision: shown.revision });
  }

  function setOpen(next: boolean) {
    open = next;
    void render(next);
  }

  return {
    setOpen,
    plays: (command: ShowCommand) => command.scene.id === scene.id && command.visit === visit,
    extraFindings: () => (drift ? [drift] : []),
    scroll: () => nudge(stage.trigger),
    resize: () => void render(false),

    show(command: ShowCommand) {
      const reopen =
        renders === 0 || !open || command.settings.strategy !== shown.settings.strategy;
      shown = command;
      open = true;
      void render(reopen);
    },

    /** Call after the paint that follows a scroll: an anchored box only catches up in it. */
    checkDrift() {
      if (session.fixApplied) return;
      const before = drift?.message;
      drift = findDrift(stage, baseline);
      if (drift?.message !== before) session.refresh();
    },

    /** The engine takes a fixed box to be out of scrolling's reach, but this one follows. */
    followedOutOfView() {
      const { strategy } = shown.settings;
      const follows = strategy === 'floating-ui' || usesAnchor(scene, strategy);
      return follows && !drift && scrolledOutOfView(stage);
    },

    stop() {
      halt();
      unwire();
    },
  };
}
