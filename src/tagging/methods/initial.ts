import type { BrillFiles } from '../../rules/brill-files';
import type { HmmOutput } from '../crf/facts';
import type { Statistics } from '../statistics';
import { NO_TAG } from '../lexicon/tags';
import type { Word } from '../lexicon/vocabulary';
import { NO_WORD, WordPairs } from '../lexicon/word-pairs';
import { RuleSequence } from '../rules/rule-sequence';
import { certainty, likeliest, weightOf, withWeight, type Distribution } from '../tables/distribution';
import type { Stages, Step } from '../tagger';
import type { Query, Trace } from './sentence-tagger';

export const ALL_STAGES: Stages = { lexical: true, contextual: true };

/**
 * The weight that the HMM gives an imported tagger's choice falls from the first to the second as the corpus grows.
 * No benchmark covers it: set by judgement.
 */
const FIRST_IMPORTED_WEIGHT = 20;
const LAST_IMPORTED_WEIGHT = 1;
const IMPORTED_HALF_LIFE_TOKENS = 2000;

function importedRules(files: BrillFiles, statistics: Statistics): Record<keyof Stages, RuleSequence> {
  const bigrams = new WordPairs();
  const spelling = (form: string | null): number => (form === null ? NO_WORD : statistics.vocabulary.word(form).keyId);
  for (const [left, right] of files.bigrams) bigrams.add(spelling(left), spelling(right));
  return {
    lexical: new RuleSequence('imported-lexical', files.lexicalRules, statistics, { bigrams }),
    contextual: new RuleSequence('imported-contextual', files.contextualRules, statistics, { bigrams }),
  };
}

/** `imported` is `lexicon`, and then the rules of Brill's files if the project has any. */
export type InitialTagger = 'lexicon' | 'imported' | 'hmm';

/** The two initial-state taggers, which need nothing but the counts and the project's resources. */
export class InitialTaggers {
  private readonly imported?: Record<keyof Stages, RuleSequence>;

  constructor(
    private readonly statistics: Statistics,
    readonly kind: InitialTagger,
  ) {
    const { brill } = statistics.setup.resources;
    if (brill) this.imported = importedRules(brill, statistics);
  }

  /** The chosen method's tags before any learned rule. */
  start(query: Query, stages: Stages, trace?: Trace): number[] {
    switch (this.kind) {
      case 'lexicon':
        return this.lookUp(query, trace);
      case 'imported':
        return this.applyImported(query, this.lookUp(query, trace), stages, trace);
      case 'hmm': {
        const tags = this.statistics.decoder.bestPath(this.columns(query, trace, this.statistics.likelyEmissions));
        if (trace) this.recordHmm(query, tags[trace.position], trace);
        return tags;
      }
    }
  }

  /** Each word's commonest tag. */
  lookUp({ words, fixed }: Query, trace?: Trace): number[] {
    const tags = words.map((word, at) => (fixed[at] === NO_TAG ? this.tagOf(word) : fixed[at]));
    if (trace) {
      const reason = this.reasonFor(words[trace.position]);
      trace.steps.push({ stage: 'lexicon', tag: this.statistics.tags.name(tags[trace.position]), reason });
    }
    return tags;
  }

  /** Runs the rules of Brill's files, if there are any, over the tags of `lookUp`. */
  applyImported(query: Query, tags: number[], stages: Stages, trace?: Trace): number[] {
    if (stages.lexical) this.imported?.lexical.apply(query, tags, trace);
    if (stages.contextual) this.imported?.contextual.apply(query, tags, trace);
    return tags;
  }

  /** The HMM's candidates for each token, in which an imported tagger has its say. */
  columns(query: Query, trace?: Trace, emissions = this.statistics.emissions): Distribution[] {
    const { words, fixed } = query;
    const columns = new Array<Distribution>(words.length);
    for (let at = 0; at < words.length; at++) {
      columns[at] = fixed[at] === NO_TAG ? emissions.of(words[at]) : certainty(fixed[at]);
    }
    if (this.imported) this.favourImported(query, columns, trace);
    return columns;
  }

  /** All that the HMM has to say of a sentence. With the probabilities at hand, the likeliest tags serve as its path. */
  runHmm(query: Query, trace?: Trace): HmmOutput {
    const columns = this.columns(query, trace);
    const marginals = this.statistics.decoder.marginals(columns);
    const path = marginals.map(likeliest);
    if (trace) this.recordHmm(query, path[trace.position], trace);
    return { words: query.words, columns, path, marginals };
  }

  private favourImported(query: Query, columns: Distribution[], trace?: Trace): void {
    const { lexicon } = this.statistics;
    const imported = this.applyImported(query, this.lookUp(query, trace), ALL_STAGES, trace);
    const trust = LAST_IMPORTED_WEIGHT + FIRST_IMPORTED_WEIGHT / (1 + lexicon.tokenCount / IMPORTED_HALF_LIFE_TOKENS);
    query.words.forEach((word, at) => {
      if (query.fixed[at] !== NO_TAG) return;
      const column = columns[at];
      const weighted = withWeight(
        column,
        imported[at],
        weightOf(column, imported[at]) + trust / (1 + lexicon.frequency(word)),
      );
      const total = weighted.weights.reduce((sum, weight) => sum + weight);
      columns[at] = { tags: weighted.tags, weights: weighted.weights.map((weight) => weight / total) };
    });
  }

  private recordHmm(query: Query, tag: number, { position, steps }: Trace): void {
    const { decoder, guesser, lexicon, tags } = this.statistics;
    const word = query.words[position];
    const probability = weightOf(decoder.marginals(this.columns(query))[position], tag);
    const affixes = lexicon.isKnown(word)
      ? {}
      : { prefix: guesser.evidence(word, 'prefix', tag), suffix: guesser.evidence(word, 'suffix', tag) };
    steps.push({ stage: 'hmm', tag: tags.name(tag), probability, ...affixes });
  }

  private tagOf(word: Word): number {
    const { lexicon, defaults, analyses, emissions } = this.statistics;
    const commonest = lexicon.commonestTag(word);
    if (commonest !== NO_TAG) return commonest;
    const listed = lexicon.dictionary.tagsOf(word);
    if (listed.length > 0) return listed[0];
    const allowed = analyses.of(word).tags;
    if (allowed.length === 0) return defaults.tagOf(word);
    return emissions.of(word).tags.find((tag) => allowed.includes(tag)) ?? allowed[0];
  }

  private reasonFor(word: Word): Extract<Step, { stage: 'lexicon' }>['reason'] {
    const { lexicon, defaults, analyses } = this.statistics;
    if (lexicon.isKnown(word)) return lexicon.frequency(word) > 0 ? 'commonest' : 'dictionary';
    return analyses.of(word).tags.length > 0 ? 'analyser' : defaults.reasonFor(word);
  }
}
