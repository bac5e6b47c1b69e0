import { formsOf, type Sentence } from '../corpus/sentence';
import { joinEdgeApostrophes } from './apostrophes';
import { endMarkTest } from './end-marks';
import { Habits } from './habits';
import { joinKnownForms } from './known-forms';
import { listItemStarts } from './list-items';
import { scanTokens } from './scan';
import { findSentenceEnds } from './sentence-ends';
import { completeSettings, DEFAULT_TOKENIZER_SETTINGS, type TokenizerSettings } from './settings';
import { breakWords, UNSPACED_SCRIPT } from './word-breaker';
import { joinEdgeMarks } from './word-edges';
import { joinWordStops } from './word-stops';

/**
 * Splits running text into untagged sentences. Forms and the gaps after them add up to the text again.
 * `knownForms` come from `learnKnownForms`.
 */
export function tokenize(text: string, stored: TokenizerSettings, knownForms: readonly string[] = []): Sentence[] {
  const settings = completeSettings(stored);
  let tokens = scanTokens(text, settings);
  if (UNSPACED_SCRIPT.test(text)) tokens = breakWords(tokens, settings.wordBreaker);
  tokens = joinKnownForms(tokens, knownForms);
  const habits = new Habits(text, tokens);
  const clues = { habits, isEndMark: endMarkTest(settings, habits), listItems: listItemStarts(tokens) };
  tokens = joinWordStops(tokens, clues);
  tokens = joinEdgeMarks(joinEdgeApostrophes(tokens), settings, habits);
  return findSentenceEnds(tokens, settings, clues).map((end, index, ends) => ({
    tokens: tokens.slice(ends[index - 1] ?? 0, end),
    approved: false,
  }));
}

/** The tokens of one sentence in a language that has no settings of its own, such as a translation. */
export function formsOfLine(line: string): string[] {
  return tokenize(line, DEFAULT_TOKENIZER_SETTINGS).flatMap(formsOf);
}
