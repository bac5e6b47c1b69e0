import type { TokenizerSettings } from './settings';

// The Ethiopic word space separates words, but two of them are a full stop.
const GAP = String.raw`(?:[\s\p{Cc}\p{Default_Ignorable_Code_Point}]+|፡(?!፡))*`;
const APOSTROPHES = "'`´‘’‛′＇";
const INVISIBLE_JOINERS = String.raw`[\u00AD\u180E\u200C-\u200F\u2060\uFEFF]+`;
const NUMBER_MARK = String.raw`(?<=\p{Nd})[.,:/٫٬](?=\p{Nd})`;
const URL = String.raw`(?:https?://|ftp://|www\.)[^\s<>"“”«»。，]*[\p{L}\p{M}\p{N}/=#_]`;
// The bounds keep a long run of letters and dots from being scanned once for each of its words.
const EMAIL = String.raw`\w[\w.+\-]{0,63}@[\p{L}\p{N}\-]{1,63}(?:\.[\p{L}\p{N}\-]{1,63})+`;
const INITIALISM = String.raw`(?:\p{Lu}\.){2,}`;
const PICTURE = String.raw`\p{Extended_Pictographic}[\p{M}\p{Emoji_Modifier}\u{E0020}-\u{E007F}]*`;
const EMOJI = String.raw`\p{Regional_Indicator}{2}|${PICTURE}(?:\u200D${PICTURE})*`;

export interface TokenPatterns {
  /** Sticky. What lies between tokens; it may be empty. */
  gap: RegExp;
  /** Sticky. It matches wherever a gap ends, and its first group is set for an ordinary word. */
  token: RegExp;
  /** Whether a whole token ends a sentence. */
  sentenceEnd: RegExp;
}

function escaped(text: string): string {
  return [...text].map((character) => `\\u{${character.codePointAt(0)?.toString(16)}}`).join('');
}

/** A setting's marks, for use inside a character class. People type spaces between them. */
function marks(setting: string): string {
  return escaped(setting.replace(/\s/g, ''));
}

function abbreviationPatterns(abbreviations: readonly string[]): string[] {
  return abbreviations
    .map((abbreviation) => abbreviation.trim())
    .filter((abbreviation) => abbreviation !== '')
    .map((abbreviation) => (abbreviation.includes('.') ? abbreviation : `${abbreviation}.`))
    .flatMap((abbreviation) => [abbreviation, abbreviation.charAt(0).toUpperCase() + abbreviation.slice(1)])
    .sort((first, second) => second.length - first.length)
    .map((abbreviation) => escaped(abbreviation) + (abbreviation.endsWith('.') ? '' : String.raw`(?!\p{L})`));
}

function compile(settings: TokenizerSettings): TokenPatterns {
  const letters = String.raw`[\p{L}\p{M}\p{N}${marks(settings.letters)}]+`;
  const joiner = `[${marks(APOSTROPHES + settings.joiners)}]{1,2}`;
  const inside = `(?!--)${joiner}|${INVISIBLE_JOINERS}|${NUMBER_MARK}`;
  const word = String.raw`${letters}(?:(?:${inside})${letters})*[\u200C\u200D]?`;
  const ends = `[${marks(settings.sentenceEnds)}]+`;
  const wholes = [URL, EMAIL, ...abbreviationPatterns(settings.abbreviations), INITIALISM, EMOJI];
  const punctuation = [String.raw`\.{2,}`, '፡፡', '-{2,}', ends, String.raw`[^]\p{M}*`];
  return {
    gap: new RegExp(GAP, 'uy'),
    token: new RegExp([...wholes, `(${word})`, ...punctuation].join('|'), 'uy'),
    sentenceEnd: new RegExp(`^(?:${ends}${settings.sentenceEnds.includes('።') ? '|፡፡' : ''})$`, 'u'),
  };
}

let latest: { key: string; patterns: TokenPatterns } | undefined;

/** Compiling takes milliseconds, which would add up for a caller that tokenises line by line. */
export function tokenPatterns(settings: TokenizerSettings): TokenPatterns {
  const key = JSON.stringify(settings);
  if (latest?.key !== key) latest = { key, patterns: compile(settings) };
  return latest.patterns;
}
