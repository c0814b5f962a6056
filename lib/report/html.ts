/** Markup that is safe to put in a page as it is. */
export class Html {
  constructor(readonly markup: string) {}
}

export type Content = Html | string | number | false | undefined | readonly Content[];

function markupOf(content: Content): string {
  if (content instanceof Html) return content.markup;
  if (Array.isArray(content)) return content.map(markupOf).join('');
  if (content === false || content === undefined) return '';
  return String(content).replace(/[&<>"']/g, (character) => `&#${character.charCodeAt(0)};`);
}

/** A template that escapes every value but those that are Html already. */
export function html(parts: TemplateStringsArray, ...values: Content[]): Html {
  return new Html(parts.map((part, i) => part + markupOf(values[i])).join(''));
}

/** A message, with the names that it has in backticks as code. Text in quotes is the user's, and stays as it is. */
export function withCode(message: unknown): Content {
  return String(message)
    .split(/((?<!\w)'(?:[^'\\]|\\.)*'|`[^`]+`)/)
    .map((piece, i) => (i % 2 && piece[0] === '`' ? html`<code>${piece.slice(1, -1)}</code>` : piece));
}

export function card(title: string, caption: Content, body: Content, isWide = false): Html {
  return html`<section class="${isWide ? 'card wide' : 'card'}"><h2>${title}</h2><p>${caption}</p>${body}</section>\n`;
}

export function table(header: string[], rows: Content[][]): Html {
  const head = header.map((name) => html`<th scope="col">${name}</th>`);
  const body = rows.map((row) => html`<tr>${row.map((cell) => html`<td>${cell}</td>`)}</tr>`);
  return html`<div class="scroll"><table><thead><tr>${head}</tr></thead><tbody>${body}</tbody></table></div>`;
}
