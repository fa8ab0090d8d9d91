let known: 'blink' | 'gecko' | 'webkit' | undefined;

/** Told from features, since the user agent string is often changed by device emulation. */
export function browserEngine() {
  return (known ??= CSS.supports('-moz-orient', 'inline')
    ? 'gecko'
    : CSS.supports('-webkit-nbsp-mode', 'space')
      ? 'webkit'
      : 'blink');
}
