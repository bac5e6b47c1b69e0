// Finds the words of scripts that are written without spaces.
import type { Token } from '../corpus/sentence';
import { scanTokens } from './scan';
import type { TokenizerSettings, WordBreakerMode } from './settings';
import { countLetters, endsLine } from './tokens';

interface Script {
  letter: RegExp;
  /** In letters: what few words exceed, and a mean length that only words have. */
  longestWord: number;
  shortMean: number;
  cut(run: string): string[];
}

export function hasWordBreaker(): boolean {
  return typeof Intl.Segmenter === 'function';
}

/** Intl.Segmenter takes quadratic time on a long string, so it is given this many characters at a time. */
const SEGMENTER_WINDOW = 400;
let segmenter: Intl.Segmenter | undefined;

function dictionaryWords(run: string): string[] {
  // With no word breaker, a Chinese character is the nearest thing to a word; other scripts stay as they are.
  if (!hasWordBreaker()) return run.split(/(?=\p{sc=Han})|(?<=\p{sc=Han})(?!\p{M})/u);
  segmenter ??= new Intl.Segmenter('und', { granularity: 'word' });
  const words: string[] = [];
  for (let start = 0; start < run.length;) {
    const window = run.slice(start, start + SEGMENTER_WINDOW);
    const found = Array.from(segmenter.segment(window), (part) => part.segment);
    // The window may have cut its last word, which the next window then starts with.
    if (start + window.length < run.length && found.length > 1) found.pop();
    words.push(...found);
    start += found.join('').length;
  }
  return words;
}

/** The lengths were tuned on translated program messages, as they are and with spaces put between their words. */
const SCRIPTS: Script[] = [
  { letter: /[\p{sc=Han}\p{sc=Hira}\p{sc=Kana}]/u, longestWord: 6, shortMean: 2, cut: dictionaryWords },
  { letter: /[\p{sc=Thai}\p{sc=Laoo}]/u, longestWord: 9, shortMean: 4.5, cut: dictionaryWords },
  { letter: /\p{sc=Khmr}/u, longestWord: 8, shortMean: 3.5, cut: dictionaryWords },
  { letter: /\p{sc=Mymr}/u, longestWord: 7, shortMean: 2.5, cut: dictionaryWords },
  // No browser knows Tibetan words, so a clause is cut into its syllables.
  { letter: /\p{sc=Tibt}/u, longestWord: 10, shortMean: 6, cut: (run) => run.split(/(?<=[་༌])/) },
];
/** None of them comes before Thai in Unicode, and saying so first makes the test of other text several times as quick. */
export const UNSPACED_SCRIPT = new RegExp(
  `(?=[^\\0-\\u0DFF])(?:${SCRIPTS.map(({ letter }) => letter.source).join('|')})`,
  'u',
);
/** An address, or a listed or usual abbreviation. */
const NOT_A_RUN = /:\/\/|^www\.|@.*\.|\.$|^[។ฯຯ].[។ฯຯ]$/;
/** The least share of a spaced text's letters that stand in word-sized runs. */
const SPACED_SHARE = 0.6;
/** A run this many times longer than a word is cut even in a spaced text. */
const SURELY_UNSPACED = 4;

/** Letters of Mon, Shan, Karen and their neighbours, whose words the Burmese dictionary cannot judge. */
const NOT_BURMESE = /[\u1033-\u1035\u1022\u1028\u105A-\u109D\uA9E0-\uA9FE\uAA60-\uAA7F]/;
const SAMPLED_RUNS = 300;

/** Whether the writer put spaces between words, and not only between phrases. */
function isSpaced(tokens: readonly Token[], runs: readonly number[], script: Script): boolean {
  let [letters, lettersInWords, spaces] = [0, 0, 0];
  runs.forEach((at, index) => {
    const count = countLetters(tokens[at].form);
    letters += count;
    if (count <= script.longestWord) lettersInWords += count;
    if (runs[index + 1] === at + 1 && tokens[at].after !== '' && !endsLine(tokens[at])) spaces++;
  });
  if (spaces * 3 < runs.length || lettersInWords < SPACED_SHARE * letters) return false;
  const sample = runs.slice(0, SAMPLED_RUNS).map((at) => tokens[at].form);
  if (letters <= script.shortMean * runs.length || NOT_BURMESE.test(sample.join(''))) return true;
  return sample.filter((run) => script.cut(run).length === 1).length * 2 >= sample.length;
}

/** How each run that needs it is to be cut, by the run's index. */
function unspacedRuns(tokens: readonly Token[], mode: WordBreakerMode): Map<number, Script> {
  const chosen = new Map<number, Script>();
  if (mode === 'off') return chosen;
  const candidates: number[] = [];
  tokens.forEach(({ form }, at) => {
    if (UNSPACED_SCRIPT.test(form) && /\p{L}/u.test(form) && !NOT_A_RUN.test(form)) candidates.push(at);
  });
  for (const script of SCRIPTS) {
    const runs = candidates.filter((at) => script.letter.test(tokens[at].form));
    const longestKept = mode === 'auto' && isSpaced(tokens, runs, script) ? SURELY_UNSPACED * script.longestWord : 0;
    for (const at of runs) if (countLetters(tokens[at].form) > longestKept) chosen.set(at, script);
  }
  return chosen;
}

/** Says what was done, unasked, with a script that is usually written without spaces. */
export function wordBreakerNotice(text: string, settings: Required<TokenizerSettings>): string | undefined {
  if (settings.wordBreaker === 'off' || !UNSPACED_SCRIPT.test(text)) return undefined;
  const runs = unspacedRuns(scanTokens(text, settings), settings.wordBreaker);
  if (!hasWordBreaker() && [...runs.values()].some(({ cut }) => cut === dictionaryWords)) {
    return 'This browser has no word breaker for text written without spaces. Put spaces between the words, or use a newer browser.';
  }
  if (settings.wordBreaker === 'on') return undefined;
  return runs.size > 0
    ? 'Text written without spaces was cut by the word breaker, which can be turned off.'
    : 'The spaces were taken to mark the words, so the word breaker was not used.';
}

export function breakWords(tokens: Token[], mode: WordBreakerMode): Token[] {
  const runs = unspacedRuns(tokens, mode);
  return tokens.flatMap((token, at) => {
    const forms = runs.get(at)?.cut(token.form);
    return forms?.map((form, index) => ({ form, after: index === forms.length - 1 ? token.after : '' })) ?? token;
  });
}
