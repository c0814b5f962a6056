import { createHash } from 'node:crypto';
import { type Content, Html, html } from './html.js';
import { STYLE } from './style.js';

export interface Script {
  code: string;
  /** Its data, in base 64. */
  packed: string;
}

/** The policy forbids requests, and any script but ours, which is a second guard for users' text. */
export function page(
  title: string,
  body: Content,
  script?: Script,
  ownStyle?: Html,
  remark = 'Communities have the numbers that they have in the labels.',
): string {
  const allowed =
    script && new Html(`; script-src 'sha256-${createHash('sha256').update(script.code).digest('base64')}'`);
  const scripts =
    script &&
    new Html(
      `<script id="atlas" type="text/plain">${script.packed}</script>\n<script>${script.code}</script>`,
    );
  return html`<!doctype html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta http-equiv="Content-Security-Policy" content="default-src 'none'; img-src data:; style-src 'unsafe-inline'${allowed}">
<meta name="viewport" content="width=device-width, initial-scale=1">
<link rel="icon" href="data:,">
<title>${title}</title>
<style>${STYLE}${ownStyle}</style>
</head>
<body><main>
${body}
<footer>Made with blockfit. ${remark}</footer>
</main>${scripts}</body>
</html>
`.markup;
}
