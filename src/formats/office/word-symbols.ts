// Letters that Word stores as a place in a font, and not as themselves.
import { codePoint } from 'dingbat-to-unicode';

/** Word moves the 256 places of a symbol font to here, among the private characters. */
const SYMBOL_PAGE = 0xf000;
const IN_SYMBOL_PAGE = /[\uF020-\uF0FF]/;
const MAPPED_FONT = /^(?:symbol|webdings|wingdings(?: [23])?)$/i;
/** The phonetic fonts from before Unicode, which also store their letters as plain ones. */
const OLD_PHONETIC_FONT = /^sil ?(?:doulos|sophia|manuscript) ?ipa|^ipa ?(?:kiel|phon|times|samd)|^wp /i;

/** Text in a font, as Unicode. What has no known meaning stays as it is, so that it can be found and mended. */
export function inUnicode(text: string, font: string): string {
  if (!MAPPED_FONT.test(font)) return text;
  return text.replace(
    /[!-\xFF\uF020-\uF0FF]/g,
    (character) => codePoint(font, character.charCodeAt(0) % SYMBOL_PAGE)?.string ?? character,
  );
}

/** The character of an inserted symbol, from its code in hexadecimal. */
export function symbolOf(code: string | undefined, font: string): string {
  const value = parseInt(code ?? '', 16);
  return value >= 0x20 && value <= 0x10ffff ? inUnicode(String.fromCodePoint(value), font) : '\uFFFD';
}

/** Whether text that has been through `inUnicode` still depends on its font. */
export function needsFont(text: string, font: string): boolean {
  return IN_SYMBOL_PAGE.test(text) || text === '\uFFFD' || (OLD_PHONETIC_FONT.test(font) && text.trim() !== '');
}

/** The character of a field such as `SYMBOL 98 \f "Symbol"`, which stores no result. */
export function symbolField(instruction: string, runFont: string): { text: string; font: string } | undefined {
  const code = /^\s*SYMBOL\s+(0x[\da-f]+|\d+)/i.exec(instruction)?.[1];
  if (code === undefined) return undefined;
  const named = /\\f\s*(?:"([^"]*)"|(\S+))/.exec(instruction);
  const font = named?.[1] ?? named?.[2] ?? runFont;
  return { text: symbolOf(Number(code).toString(16), font), font };
}
