// The first cut of a text into tokens: whatever can be told from the neighbouring characters alone.
import type { Token } from '../corpus/sentence';
import { APOSTROPHES, NO_APOSTROPHES } from './apostrophes';
import { SCRIPT_END } from './end-marks';
import type { TokenizerSettings } from './settings';

const { raw } = String;
const ETHIOPIC = raw`[\u1200-\u135F\u1380-\u138F\u2D80-\u2DDE\uAB01-\uAB2E]`;

// The Ethiopic word space, also typed as a colon, separates words. Two of them are a full stop.
const GAP = raw`(?:[\s\p{Cc}\p{Default_Ignorable_Code_Point}]+|(?<!፡ )፡(?![፡:]| ፡)|(?<=${ETHIOPIC}):(?=${ETHIOPIC}))*`;

/** Digits, and raised or other numerals. U+09F7 is left out: it is a Bengali numeral that people type for a danda. */
const NUMERALS = raw`\p{Nd}\p{Nl}²³¹¼-¾\u09F4-\u09F6\u0F2A-\u0F33\u1369-\u137C\u2070-\u2089\u2150-\u215F`;
/** Modifier symbols and tone bars; private and unassigned characters, which older fonts and newer scripts use. */
const LETTER_LIKE = raw`\u02C2-\u02FF\uA700-\uA721\uA789\uA78A\uAB5B\p{Co}\p{Cn}\uFFFD`;
/** Armenian marks of tone, the Tibetan syllable dot, geresh, and signs of abbreviation. They may also end a word. */
const AFTER_LETTER = raw`(?<=[\p{L}\p{M}\p{N}])[՚՛՜՞՟་༌׳॰૰৽੶]`;
const INSIDE = [
  raw`[\u00AD\u070F\u180E\u200C-\u200F\u2060\uFEFF]+`,
  raw`(?<=\p{Nd})[.,:/٫٬．](?=\p{Nd})`,
  // Middle dots, ties, and marks of tone or reduplication. Greek and Korean use the dot as punctuation.
  raw`(?<=[\p{sc=Latn}\p{sc=Cyrl}\p{sc=Cans}\p{M}])[·‧∙⋅‿⁀~^↓↑](?=\p{L})`,
  raw`(?<=[aeiou]l)[.•](?=l[aeiouàèéíòó])`,
  raw`(?<=\p{No})[⁻˙](?=\p{No})`,
  // Gershayim. Between a one-letter prefix and a whole word, the mark opens a quotation.
  raw`(?<=\p{sc=Hebr}\p{M}*)(?!(?<=(?<![\p{L}\p{M}])[והבלמשכ]).[א-ת]{4})["״”“](?=\p{sc=Hebr})`,
  raw`(?<=\p{sc=Mong})\u202F(?=\p{sc=Mong})`,
  // A colon before a suffix (EU:n, 5:ttä, S:t), or after a long vowel.
  raw`(?<=[\p{Lu}\p{Nd}\p{M}aeiouæøœɐ-ɘɛɜɤɨɪɯɵʉʊʌà-åè-ïò-öù-üāēīōūąęįųǫ]):(?=[\p{Ll}ʔʼ])|(?<=\p{Ll}):(?=\p{Ll}{1,3}(?!\p{L}))`,
  raw`(?<=(?<![\p{L}\p{M}])[b-df-hj-np-tv-xz]{1,4}):(?=\p{Ll})|(?<=[aeiou]):['’](?=[aeiou])`,
  // A slash in an abbreviation, one of whose sides is a single letter: c/o, km/h, ዶ/ር, የት/ቤት.
  raw`(?<=(?<![\p{L}\p{M}])[የበለከ]?${ETHIOPIC})/(?=${ETHIOPIC})|(?<=${ETHIOPIC})/(?=${ETHIOPIC}(?!\p{L}))`,
  raw`(?<=(?<![\p{L}\p{M}])[\p{Lu}\p{Ll}])/(?=[\p{Lu}\p{Ll}]{1,2}(?!\p{L}))|(?<=(?<![\p{L}\p{M}])\p{Ll}{2})/(?=\p{Ll}(?!\p{L}))`,
  raw`(?<=\p{Lu})&(?=\p{Lu}(?!\p{Ll}))`,
  raw`\.(?=[ºª])`,
].join('|');
/** The hyphens of other scripts join whenever the plain one does. */
const SCRIPT_HYPHENS = '־֊᠆⸗゠';

/** Most of most texts, tried first for speed. */
const PLAIN_WORD = '[a-zA-Z]+(?= )';
const URL = raw`(?:https?://|ftp://|www\.)[^\s<>"“”«»。，]*[\p{L}\p{M}\p{N}/=#_]`;
// The bounds keep a long run of letters and dots from being scanned once for each of its words.
const EMAIL = raw`\w[\w.+\-]{0,63}@[\p{L}\p{N}\-]{1,63}(?:\.[\p{L}\p{N}\-]{1,63})+`;
const SITE = raw`\w[\w\-]{0,63}\.(?:com|org|net|edu|gov)(?:\.[a-z]{2})?(?![\p{L}\p{N}])`;
const PICTURE = raw`\p{Extended_Pictographic}[\p{M}\p{Emoji_Modifier}\u{E0020}-\u{E007F}]*`;
const EMOJI = raw`\p{Regional_Indicator}{2}|(?![‼⁉])${PICTURE}(?:\u200D${PICTURE})*`;
/** "Et cetera" in Khmer, Thai and Lao, and a sign that takes a suffix. */
const SIGNS = raw`។ល។|ฯลฯ|ຯລຯ|[§%€$£]:\p{Ll}{1,5}(?!\p{L})`;
const PUNCTUATION = raw`\.{2,}(?![!?])|…+|[፡:]{2}|၊၊|-{2,}|''|\x60\x60|<<|>>`;

interface Patterns {
  /** Sticky. What lies between tokens; it may be empty. */
  gap: RegExp;
  /** Sticky. It matches wherever a gap ends. */
  token: RegExp;
}

function escaped(text: string): string {
  return [...text].map((character) => `\\u{${character.codePointAt(0)?.toString(16)}}`).join('');
}

/** A setting's marks, for use inside a character class. People type spaces between them. */
function marks(setting: string): string {
  return escaped(setting.replace(/\s/g, ''));
}

/** The listed abbreviations as they may stand in a text. */
export function abbreviationForms(abbreviations: readonly string[]): string[] {
  return abbreviations
    .map((abbreviation) => abbreviation.trim())
    .filter((abbreviation) => abbreviation !== '')
    .map((abbreviation) => (abbreviation.includes('.') ? abbreviation : `${abbreviation}.`))
    .flatMap((abbreviation) => [abbreviation, abbreviation.charAt(0).toUpperCase() + abbreviation.slice(1)]);
}

function compile(settings: Required<TokenizerSettings>): Patterns {
  const letter = raw`[\p{L}\p{M}${NUMERALS}${LETTER_LIKE}${marks(settings.letters)}]`;
  const joiners = APOSTROPHES + settings.joiners + (settings.joiners.includes('-') ? SCRIPT_HYPHENS : '');
  // A mark that the user has listed as a sentence end is not taken into a word by a rule of ours.
  const listedEnds = marks(settings.sentenceEnds.replace('.', ''));
  const quote = `(?<=${NO_APOSTROPHES.source})[${APOSTROPHES}]|[${APOSTROPHES}]${NO_APOSTROPHES.source}`;
  const inside = `(?!--|${quote})[${marks(joiners)}]{1,2}|(?![${listedEnds}](?!\\p{Nd}))(?:${INSIDE})`;
  const word = raw`(?:(?<!\S)[#@](?=\p{L}))?${letter}+(?:(?! )(?:(?:${inside})${letter}|${AFTER_LETTER})${letter}*)*[\u200C\u200D]?`;
  const abbreviations = abbreviationForms(settings.abbreviations)
    .sort((first, second) => second.length - first.length)
    .map((abbreviation) => escaped(abbreviation) + (abbreviation.endsWith('.') ? '' : raw`(?!\p{L})`));
  const end = `[${marks(settings.sentenceEnds)}]${settings.scriptEnds ? `|${SCRIPT_END}` : ''}`;
  const choices = [PLAIN_WORD, URL, EMAIL, SITE, ...abbreviations, SIGNS, EMOJI, word, PUNCTUATION, `(?:${end})+`];
  return { gap: new RegExp(GAP, 'uy'), token: new RegExp([...choices, raw`[^]\p{M}*`].join('|'), 'uy') };
}

let latest: { key: string; patterns: Patterns } | undefined;

/** Compiling takes milliseconds, which would add up for a caller that tokenises line by line. */
function patternsFor(settings: Required<TokenizerSettings>): Patterns {
  const key = JSON.stringify({ ...settings, sentencePerLine: undefined });
  if (latest?.key !== key) latest = { key, patterns: compile(settings) };
  return latest.patterns;
}

export function scanTokens(text: string, settings: Required<TokenizerSettings>): Token[] {
  const { gap, token } = patternsFor(settings);
  const gapAt = (position: number): string => {
    if (text[position] === ' ' && text[position + 1] > ' ' && text[position + 1] < '~') return ' ';
    gap.lastIndex = position;
    return gap.exec(text)?.[0] ?? '';
  };
  const tokens: Token[] = [];
  token.lastIndex = gapAt(0).length;
  for (let match = token.exec(text); match; match = token.exec(text)) {
    const after = gapAt(token.lastIndex);
    token.lastIndex += after.length;
    tokens.push({ form: match[0], after });
  }
  return tokens;
}
