// How much a decoded sample looks like text, as a rough logarithm of its probability. The weights were tuned on
// the translated messages of free programs in 44 languages, and on Maltese, Wolof and Gaelic training text.
import { decodeAs, type Script } from './code-pages';
import { LANGUAGES, LARGE_SCRIPTS, type Language, type LargeScript } from './languages';

type Clue = readonly [pattern: RegExp, weight: number];

const UNDECODABLE = -18;
const FOREIGN_LETTER = { Latin: -8, other: -11 };
const COMMON_MARK = -4.5;
const RARE_SYMBOL = -10;
const CHARACTER = { frequent: -5.3, common: -8.7, rare: -14, mark: -3.5 };
const KNOWN_WORD = { ascii: 1.2, other: 2.5 };
/** A language that is not listed may use any of Windows-1252's letters. */
const ANY_WESTERN_LETTER = /[àáâãäåæçèéêëìíîïñòóôõöøùúûüÿœß]/;
const UNLISTED = { eachKind: -2.2, eachUse: -1.1 };
const UNLIKELY_SPELLING = -2.5;

const HIGH = String.raw`(?:(?![\0-\x7F])[\p{L}\p{M}])`;
const VOWEL = '[aeiouyàáâãäåæèéêëìíîïòóôõöøùúûüýăąāēėęěīįıőūůűųơưœаеёиоуыэюяіїєαεηιουωάέήίόύώ]';
const CONSONANT = `(?:(?!${VOWEL}|[ьъ])[\\p{Ll}\\p{Lu}])`;
const clue = (source: string, weight: number, flags = ''): Clue => [new RegExp(source, `gu${flags}`), weight];
/** Two letters side by side, at least one of them outside ASCII. */
const pair = (first: string, second: string): string => `(?![a-z]{2})${first}(?=${second})`;

const CLUES: readonly Clue[] = [
  clue(String.raw`(?![a-z][A-Z])\p{Ll}(?=\p{Lu})`, -6),
  clue(String.raw`(?![A-Z]{2}[a-z])\p{Lu}(?=\p{Lu}\p{Ll})`, -4),
  clue(String.raw`(?<!\p{L})(?![A-Z])\p{Lu}`, -1.5),
  clue(String.raw`(?<=\p{Lu})(?![A-Z])\p{Lu}`, -0.7),
  clue(String.raw`(?<![\p{L}\p{M}])\p{M}`, -7),
  clue(String.raw`(?<=\p{L})’|“(?=\p{L})|(?<=[\p{L}.,!?])”`, 2.5),
  clue(String.raw`(?<=\p{L})(?![\0-\x7F’´·–—\xAD\u200C\xA0\u3000-\u303F\uFF00-\uFF65・])[^\p{L}\p{M}](?=\p{L})`, -5),
  clue(String.raw`(?<=\p{L})[¿¡„‚§£€©•№]|[»”®°…§£©™](?=[\p{Ll}\p{Lu}])`, -3),
];
const ALTERNATION: readonly Clue[] = [
  clue(`${pair(VOWEL, CONSONANT)}|${pair(CONSONANT, VOWEL)}`, 0.3, 'i'),
  clue(`${pair(VOWEL, VOWEL)}|${pair(CONSONANT, CONSONANT)}`, -0.5, 'i'),
];
const BESIDE_LATIN = String.raw`[A-Za-z](?=${HIGH})|${HIGH}(?=[A-Za-z])`;
const SPACED_OUT = clue(String.raw`(?<=[a-z])${HIGH}|${HIGH}(?=[a-z])`, -3);

const SCRIPT_CLUES: Record<Script, readonly Clue[]> = {
  // Accented letters stand among plain ones, whereas another script's letters stand in runs.
  Latin: [
    ...ALTERNATION,
    clue(String.raw`${HIGH}(?=${HIGH})(?!.\p{M})`, -1.5),
    clue(`${HIGH}(?=${HIGH}{2})`, -3),
    clue(String.raw`(?<![aăâeêioôơuưy])\p{M}`, -6, 'i'),
  ],
  Cyrillic: [
    ...ALTERNATION,
    clue(BESIDE_LATIN, -6),
    clue(String.raw`(?<!\p{L})[ьъ]|[аеиоуыэюя][ьы]|${CONSONANT}й|й[йь]`, -4, 'i'),
  ],
  Greek: [
    ...ALTERNATION,
    clue(BESIDE_LATIN, -6),
    clue(String.raw`ς(?=\p{L})|σ(?!\p{L})|[άέήίόύώ]\p{L}*[άέήίόύώ]`, -5),
    clue(String.raw`(?<!\p{L})[α-ω]{5,}(?!\p{L})`, -3),
    clue(String.raw`(?<!\p{L})\p{L}*[άέήίόύώ][α-ω]*(?<=[αεηιουωςνάέήίόύώ])(?!\p{L})`, 1.5),
  ],
  Hebrew: [
    clue(BESIDE_LATIN, -6),
    clue(String.raw`[ךםןףץ](?=\p{L})`, -6),
    clue(String.raw`\p{L}[כמנפצ](?![\p{L}\p{M}'"])`, -4),
    clue(String.raw`\p{L}[ךםןףץתה](?!\p{L})`, 1.2),
  ],
  Arabic: [
    clue(BESIDE_LATIN, -6),
    clue(String.raw`[ةى](?=\p{L})|(?<!\p{L})[ةىئؤء]`, -5),
    clue(String.raw`(?<!\p{L})ال|\p{L}ة(?!\p{L})`, 2),
  ],
  Thai: [
    clue(BESIDE_LATIN, -5),
    clue('(?<![ก-ฮ])[ัิ-ฺ็]|(?<![ก-ฮัิ-ู])[่-์]|[เ-ไ](?![ก-ฮ])|(?<![ก-ฮ่-๋า])[ะาำ]|[ก-ฮ]{5}', -6),
    clue('[ก-ฮ][ัิ-ู็-๋ะาำ]|[เ-ไ][ก-ฮ]', 0.7),
  ],
  Simplified: [SPACED_OUT],
  Traditional: [SPACED_OUT],
  Japanese: [SPACED_OUT],
  Korean: [SPACED_OUT],
};

const commonCharacters = new Map<LargeScript, Set<string>>();

function commonIn(script: LargeScript): Set<string> {
  const known = commonCharacters.get(script);
  if (known) return known;
  const [encoding, first, last] = script.common;
  const bytes: number[] = [];
  for (let lead = first; lead <= last; lead++) {
    for (let trail = encoding === 'big5' ? 0x40 : 0xa1; trail < 0xff; trail++) bytes.push(lead, trail, 0x20);
  }
  const characters = new Set(decodeAs(Uint8Array.from(bytes), encoding));
  commonCharacters.set(script, characters);
  return characters;
}

function largeScriptScore(character: string, script: LargeScript): number {
  if (script.frequent.test(character)) return CHARACTER.frequent;
  return commonIn(script).has(character) ? CHARACTER.common : CHARACTER.rare;
}

function symbolScore(character: string): number {
  if (/[\uFFFD\p{Cc}\p{Co}\p{Cn}]/u.test(character)) return UNDECODABLE;
  if (/[。、，：；！？（）「」『』《》\u3000]/.test(character)) return CHARACTER.mark;
  return /[’‘“”„«»–—…\xA0·´¿¡°€£№،؛؟\u200C]/.test(character) ? COMMON_MARK : RARE_SYMBOL;
}

/** Each letter is taken to be a fixed share rarer than the one before it. */
function languageScore(
  counts: ReadonlyMap<string, number>,
  words: ReadonlySet<string>,
  [letters, known]: Language,
  foreign: number,
): number {
  const step = Math.min(0.45, 3.6 / letters.length);
  const first = Math.log(1 - Math.exp(-step));
  let score = 0;
  for (const [letter, count] of counts) {
    const rank = letters.indexOf(letter);
    score += count * (rank < 0 ? foreign : first - step * rank);
  }
  for (const word of known.split(' '))
    if (words.has(word)) score += /^[a-z]+$/.test(word) ? KNOWN_WORD.ascii : KNOWN_WORD.other;
  return score;
}

export function plausibility(text: string, script: Script): number {
  const letters = new Map<string, number>();
  let score = 0;
  for (const [character] of text.matchAll(/[^\0-\x7F]/gu)) {
    const letter = character === 'İ' ? 'ı' : character.toLowerCase();
    if (/[\p{L}\p{M}]/u.test(character) && !/[ªºµˆˇ]/.test(character))
      letters.set(letter, (letters.get(letter) ?? 0) + 1);
    else score += symbolScore(character);
  }
  for (const [pattern, weight] of [...CLUES, ...SCRIPT_CLUES[script]])
    score += weight * (text.match(pattern)?.length ?? 0);

  const sum = (scoreOf: (letter: string) => number): number =>
    [...letters].reduce((total, [letter, count]) => total + count * scoreOf(letter), 0);
  const large = LARGE_SCRIPTS[script];
  if (large) return score + sum((character) => largeScriptScore(character, large));
  // Tags are in capitals, and would pass for short words.
  const words = new Set(
    text.match(/[\p{L}\p{M}]+/gu)?.flatMap((word) => (/^[A-Z]+$/.test(word) ? [] : word.toLowerCase())),
  );
  const foreign = script === 'Latin' ? FOREIGN_LETTER.Latin : FOREIGN_LETTER.other;
  const accented = ` ${[...words].filter((word) => /[^a-z]/.test(word)).join(' ')} `;
  const fits = Object.values(LANGUAGES[script] ?? {}).map(
    (language) =>
      languageScore(letters, words, language, foreign) +
      UNLIKELY_SPELLING * (language[2] ? (accented.match(language[2])?.length ?? 0) : 0),
  );
  if (script === 'Latin') {
    const total = sum(() => 1);
    const scoreOf = (letter: string): number => Math.log((letters.get(letter) ?? 0) / total) + UNLISTED.eachUse;
    fits.push(
      UNLISTED.eachKind * letters.size + sum((letter) => (ANY_WESTERN_LETTER.test(letter) ? scoreOf(letter) : foreign)),
    );
  }
  return score + Math.max(...fits);
}
