// How accurate a corpus is, by a random sample of the words that the linguist has not decided.
import { countTokens, type Sentence } from '../../corpus/sentence';
import { Random } from '../tables/random';
import { isOpen, shownSuggestions, type SuggestionSource } from './suggestions';
import type { WordPlace } from './use-table';

/** The normal quantile for a two-sided interval of 95%. */
const Z = 1.959964;

export interface Audit {
  seed: number;
  /** All the words of the corpus when the sample was drawn, and the unchecked ones among them. */
  words: number;
  unchecked: number;
  /**
   * In random order, so that an audit which stops early is still a random sample. `tag` is what was suggested at the
   * draw: later suggestions have learned from the audit's own answers.
   */
  sample: (WordPlace & { tag: string })[];
}

export interface AuditResult {
  answered: number;
  wrong: number;
  /** Of the whole corpus, from 0 to 1, with the ends of its 95% confidence interval. Checked words count as right. */
  accuracy: number;
  low: number;
  high: number;
  /** For a paper. */
  statement: string;
}

/** The same corpus, size and seed give the same words. */
export function drawAudit(
  sentences: readonly Sentence[],
  source: SuggestionSource,
  { size, seed }: { size: number; seed: number },
): Audit {
  const open = sentences.flatMap(({ tokens }, sentence) =>
    tokens.flatMap((token, position) => (isOpen(token) ? [{ sentence, position }] : [])),
  );
  new Random(seed).shuffle(open);
  const sample = open
    .slice(0, size)
    .map((place) => ({ ...place, tag: shownSuggestions(sentences[place.sentence], source)[place.position].tag }));
  return { seed, words: countTokens(sentences), unchecked: open.length, sample };
}

/** Wilson's score interval, narrowed as the sample comes to be the whole population. */
function wilsonInterval(right: number, sampled: number, population: number): [low: number, high: number] {
  const share = right / sampled;
  const zSquared = sampled < population ? (Z * Z * (population - sampled)) / (population - 1) : 0;
  const centre = right + zSquared / 2;
  const reach = Math.sqrt(zSquared * (right * (1 - share) + zSquared / 4));
  return [Math.max(0, (centre - reach) / (sampled + zSquared)), Math.min(1, (centre + reach) / (sampled + zSquared))];
}

function statementOf({ words, unchecked }: Audit, result: Omit<AuditResult, 'statement'>): string {
  const count = (number: number): string => number.toLocaleString('en');
  const percent = (share: number): string => `${(100 * share).toFixed(1)}%`;
  return (
    `Of the corpus’s ${count(words)} tokens, ${count(words - unchecked)} were checked by hand and the other ` +
    `${count(unchecked)} tagged automatically. In a random sample of ${count(result.answered)} of the latter, ` +
    `${count(result.answered - result.wrong)} had the right tag. Taking the checked tags as right, the accuracy of the ` +
    `corpus is an estimated ${percent(result.accuracy)} (95% Wilson confidence interval ${percent(result.low)} to ` +
    `${percent(result.high)}).`
  );
}

/** `answers` are the linguist's tags for the first words of the sample. There is no result without any. */
export function auditResult(audit: Audit, answers: readonly string[]): AuditResult | null {
  const { words, unchecked, sample } = audit;
  const answered = Math.min(answers.length, sample.length);
  if (answered === 0) return null;
  const right = sample.slice(0, answered).filter(({ tag }, at) => tag === answers[at]).length;
  const ofCorpus = (share: number): number => 1 - (unchecked * (1 - share)) / words;
  const [low, high] = wilsonInterval(right, answered, unchecked).map(ofCorpus);
  const result = { answered, wrong: answered - right, accuracy: ofCorpus(right / answered), low, high };
  return { ...result, statement: statementOf(audit, result) };
}
