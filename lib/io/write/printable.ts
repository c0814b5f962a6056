/** Spells out whatever could move the cursor or reorder the line. The escapes are JSON's, so JSON stays valid. */
export function printable(text: string): string {
  return text.replace(
    /[\p{Cc}\p{Bidi_Control}\u2028\u2029]/gu,
    (character) => `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`,
  );
}

/** The same for a file's text, which keeps its lines and tabs. */
export function printableText(text: string): string {
  return text.replace(/[^\n\t]+/g, printable);
}
