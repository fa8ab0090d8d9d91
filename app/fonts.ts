import localFont from 'next/font/local';

const text = localFont({
  src: '../node_modules/@fontsource-variable/inter/files/inter-latin-wght-normal.woff2',
  variable: '--font-inter',
  weight: '100 900',
  preload: false,
});

const display = localFont({
  src: '../node_modules/@fontsource-variable/bricolage-grotesque/files/bricolage-grotesque-latin-wght-normal.woff2',
  variable: '--font-bricolage',
  weight: '200 800',
  preload: false,
});

const mono = localFont({
  src: '../node_modules/@fontsource-variable/jetbrains-mono/files/jetbrains-mono-latin-wght-normal.woff2',
  variable: '--font-jetbrains',
  weight: '100 800',
  preload: false,
  adjustFontFallback: false,
});

export const fontVariables = [text, display, mono].map((font) => font.variable).join(' ');

const fallbackOf = (font: typeof text) => font.style.fontFamily.split(',')[1] ?? 'sans-serif';

const STAND_INS = `--font-inter:${fallbackOf(text)};--font-bricolage:${fallbackOf(display)};--font-jetbrains:monospace`;

/**
 * The fonts weigh as much as the scripts. For a reader who arrives over a slow line, they wait until
 * the rest has loaded. One who comes from another page of the site has them already.
 */
export const FONTS_LAST = `{const n=performance.getEntriesByType('navigation')[0],s=document.documentElement.style;if(n?.type==='navigate'&&n.responseStart-n.requestStart>100&&!document.referrer.startsWith(location.origin)){s.cssText=${JSON.stringify(STAND_INS)};addEventListener('load',()=>{s.cssText=''})}}`;
