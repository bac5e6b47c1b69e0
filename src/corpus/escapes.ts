// For files whose items stand between spaces. Only `\uXXXX` is an escape, and only for the few characters that may
// need one, so a backslash in someone else's file is just a backslash.
const ESCAPE = /\\u([\dA-F]{4})/g;
const ESCAPABLE = /[\s/\\S]/;
const ALWAYS_ESCAPED = /\s|\\(?=u[\dA-F]{4})/g;

/** For a space of any kind, a slash, a backslash, or the S that starts Brill's reserved words. */
export function escapeOf(character: string): string {
  return `\\u${character.charCodeAt(0).toString(16).toUpperCase().padStart(4, '0')}`;
}

export function escaped(text: string): string {
  return text.replace(ALWAYS_ESCAPED, escapeOf);
}

export function unescaped(text: string): string {
  if (!text.includes('\\u')) return text;
  return text.replace(ESCAPE, (escape, hex: string) => {
    const character = String.fromCharCode(parseInt(hex, 16));
    return ESCAPABLE.test(character) ? character : escape;
  });
}
