import type { Sentence } from '../corpus/sentence';
import { rejoinHyphenated } from './clean-ups/hyphens';
import { CLEAN_UPS, type CleanUpChoices, type CleanUpName, type FoundCleanUp } from './clean-ups/list';
import { addReferences, findLabels, withoutLabels } from './clean-ups/numbers';
import { findPageNumbers, findRunningHeads, linesOf, withoutLines } from './clean-ups/pages';
import { completeSettings, DEFAULT_TOKENIZER_SETTINGS, type TokenizerSettings } from './settings';
import { tokenize } from './tokenize';
import { wordBreakerNotice } from './word-breaker';

export interface SplitOptions {
  tokenizer?: TokenizerSettings;
  /** Forms to keep whole, from `learnKnownForms`. */
  knownForms?: readonly string[];
  cleanUps?: CleanUpChoices;
}

interface SplitText {
  sentences: Sentence[];
  /** Each is counted in the text as the earlier ones leave it. */
  cleanUps: FoundCleanUp[];
  notices: string[];
}

const EXAMPLES = 3;

/** Cleans up running text as asked, and splits it. */
export function splitText(pasted: string, options: SplitOptions = {}): SplitText {
  const { knownForms = [], cleanUps: choices = {} } = options;
  const settings = completeSettings(options.tokenizer ?? DEFAULT_TOKENIZER_SETTINGS);
  const cleanUps: FoundCleanUp[] = [];
  /** Records what a clean-up would change, and says whether to make it. */
  const offer = (name: CleanUpName, changes: readonly string[]): boolean => {
    if (changes.length === 0) return false;
    const isApplied = choices[name] ?? CLEAN_UPS[name].isDefault;
    cleanUps.push({ name, count: changes.length, examples: [...new Set(changes)].slice(0, EXAMPLES), isApplied });
    return isApplied;
  };

  const lines = linesOf(pasted);
  const offerLines = (name: CleanUpName, found: number[]): number[] =>
    offer(
      name,
      found.map((at) => lines[at].trim()),
    )
      ? found
      : [];
  const dropped = [
    ...offerLines('runningHeads', findRunningHeads(lines)),
    ...offerLines('pageNumbers', findPageNumbers(lines)),
  ];
  let text = dropped.length > 0 ? withoutLines(lines, new Set(dropped)) : pasted;

  if (!settings.sentencePerLine) {
    const rejoined = rejoinHyphenated(text, knownForms);
    if (offer('hyphens', rejoined.words)) text = rejoined.text;
  }

  const labels = findLabels(text);
  const unlabelled = withoutLabels(
    text,
    offer(
      'numbers',
      labels.map(({ reference }) => reference),
    )
      ? labels
      : [],
  );
  const sentences = tokenize(unlabelled.text, settings, knownForms);
  if (unlabelled.labels.length > 0) addReferences(sentences, unlabelled.text.length, unlabelled.labels);

  const notice = wordBreakerNotice(unlabelled.text, settings);
  return { sentences, cleanUps, notices: notice ? [notice] : [] };
}
