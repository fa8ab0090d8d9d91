// In an app, load this with import() inside the `else`, so that most users never fetch it.
import polyfill from '@oddbird/css-anchor-positioning/fn';

const say = (text: string) => document.querySelector('[role=status]')?.replaceChildren(text);

if (CSS.supports('anchor-name: --a')) {
  say('This browser anchors both by itself.');
} else {
  const elements = [...document.querySelectorAll<HTMLElement>('#polyfilled')];
  polyfill({ elements }).then(() => say('This browser is using the fallbacks.'));
}
