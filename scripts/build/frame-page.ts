import { createHash } from 'node:crypto';

const NO_NETWORK =
  "default-src 'none'; style-src 'unsafe-inline'; img-src data: blob:; media-src data: blob:; font-src data:; form-action 'none'; base-uri 'none'";

/**
 * The page of one frame program. Only demos run the reader's scripts.
 *
 * In WebKit, `'self'` matches nothing from an opaque origin, and a build does not know its own
 * address. So the first policy leaves scripts' sources open, and the page's first act is to add a
 * second that names its own folder. A script must pass both.
 */
export function framePage(program: string, version: string): string {
  const inline = program === 'demo' ? " 'unsafe-inline' 'unsafe-eval'" : '';
  const narrow = `document.head.append(Object.assign(document.createElement('meta'), { httpEquiv: 'Content-Security-Policy', content: "script-src 'self'${inline} " + new URL('..', location.href) }))`;
  const hash = ` 'sha256-${createHash('sha256').update(narrow).digest('base64')}'`;
  return `<!doctype html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta http-equiv="Content-Security-Policy" content="${NO_NETWORK}; script-src *${inline || hash}">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta name="robots" content="noindex">
<title>Layer Lab frame</title>
<script>${narrow}</script>
<script defer src="../${program}.js?v=${version}"></script>
</head>
<body></body>
</html>
`;
}
