import type { Morpheme } from '../../corpus/word-lists';
import type { TaggedSentence } from '../../corpus/sentence';
import type { Statistics } from '../statistics';
import { NO_TAG } from '../lexicon/tags';
import { Casing, type Word } from '../lexicon/vocabulary';
import type { Attempt, Basis, Success } from './analyser';
import { splitAffix } from './morphemes';
import type { Part } from './verb-groups';
import { featuresOf } from './word-analyses';

export interface Analysis {
  root: string;
  prefix: string;
  suffix: string;
  paradigm: string;
  tag: string;
  features: string[];
  basis: Basis;
  /** The parts of the prefix and then of the suffix, where the morpheme table can spell them. */
  morphemes: Morpheme[];
}

export interface VerbGroup {
  /** The position of the main verb or copula. */
  head: number;
  /** The positions of all its verbs, in text order. */
  members: number[];
  /** The members' features together. Of a verb with several analyses, only what they agree on. */
  features: string[];
}

export interface Coverage {
  /** Tokens that are words, not numbers or punctuation, and how many of them have an analysis. */
  tokens: number;
  analysed: number;
  /** Commonest first. */
  unanalysed: { word: string; count: number }[];
}

/** What a tagger's roots, affix rules and morphemes say of words and sentences. */
export class Morphology {
  constructor(private readonly statistics: Statistics) {}

  get hasTables(): boolean {
    return this.statistics.analyses.hasTables;
  }

  analyse(form: string): Analysis[] {
    const { analyses, vocabulary } = this.statistics;
    const distinct = new Map<string, Analysis>();
    for (const success of analyses.all(vocabulary.word(form))) {
      const analysis = this.describe(success);
      // Induced roots fit many paradigms that agree on this word.
      const identity = JSON.stringify({ ...analysis, paradigm: '' });
      if (!distinct.has(identity)) distinct.set(identity, analysis);
    }
    return [...distinct.values()];
  }

  /** Every rule that fits the word's ends, those that succeed first. */
  tryWord(form: string): Attempt[] {
    const { analyses, vocabulary } = this.statistics;
    return analyses.analyser.attempts(analyses.spellingOf(vocabulary.word(form)));
  }

  verbGroups({ forms, tags }: TaggedSentence): VerbGroup[] {
    const { grouper } = this.statistics;
    return grouper.groups(tags.map((tag) => grouper.partOf(tag))).map((group) => {
      const members = group.toSorted((one, other) => one - other);
      const features = members.flatMap((position) => this.verbFeatures(forms[position], tags[position]));
      return { head: group[0], members, features: [...new Set(features)] };
    });
  }

  coverage(forms: Iterable<string>, mostUnanalysed: number): Coverage {
    const { analyses, vocabulary } = this.statistics;
    const missed = new Map<string, number>();
    let tokens = 0;
    let analysed = 0;
    for (const form of forms) {
      const word = vocabulary.word(form);
      if (word.casing === Casing.mark || word.casing === Casing.number) continue;
      tokens++;
      if (analyses.of(word).tags.length > 0) analysed++;
      else missed.set(word.key, (missed.get(word.key) ?? 0) + 1);
    }
    const commonest = [...missed].sort((one, other) => other[1] - one[1]).slice(0, mostUnanalysed);
    return { tokens, analysed, unanalysed: commonest.map(([word, count]) => ({ word, count })) };
  }

  /** Every tag of each word, looked up as it stands, with no affix removed. */
  lookUp(forms: readonly string[]): string[][] {
    const { analyses, vocabulary } = this.statistics;
    return vocabulary.sentence(forms).map((word) => {
      const asRoot = analyses
        .all(word)
        .filter(({ root, basis }) => basis === 'listed' && root === analyses.spellingOf(word));
      return this.candidates(word, asRoot);
    });
  }

  /** Every tag of each word that the analyser allows, narrowed only by the word's place in a verb group. */
  tagAlone(forms: readonly string[]): string[][] {
    const { analyses, vocabulary, grouper } = this.statistics;
    const { main, copula, auxiliary } = grouper.settings;
    const candidates = vocabulary.sentence(forms).map((word) => this.candidates(word, analyses.all(word)));
    const parts = candidates.map((tags): Part => {
      const possible = tags.map((tag) => grouper.partOf(tag));
      return possible.includes('verb') ? 'verb' : possible.includes('passed-over') ? 'passed-over' : 'other';
    });
    for (const [head, ...auxiliaries] of grouper.groups(parts)) {
      const asHead = candidates[head].filter((tag) => main.includes(tag) || copula.includes(tag));
      const asOther = candidates[head].filter((tag) => grouper.partOf(tag) !== 'verb');
      // Auxiliaries show that the head is a verb; alone, it may still be whatever else it can be.
      if (asHead.length > 0) candidates[head] = auxiliaries.length > 0 ? asHead : [...asHead, ...asOther];
      for (const position of auxiliary.length > 0 ? auxiliaries : []) {
        const asAuxiliary = candidates[position].filter((tag) => auxiliary.includes(tag));
        candidates[position] = asAuxiliary.length > 0 ? asAuxiliary : [auxiliary[0]];
      }
    }
    return candidates;
  }

  /** As in the paper, the corpus supplies only the words that the tables and the dictionary lack. */
  private candidates(word: Word, successes: readonly Success[]): string[] {
    const { lexicon, tags, defaults } = this.statistics;
    const listed = [...successes.map(({ rule }) => tags.id(rule.tag)), ...lexicon.dictionary.tagsOf(word)];
    const found = [listed, lexicon.tagsOf(word), [defaults.shapeTag(word)]].find((list) => list.length > 0) ?? [];
    return [...new Set(found)].filter((tag) => tag !== NO_TAG).map((tag) => tags.name(tag));
  }

  private verbFeatures(form: string, tag: string): string[] {
    const { analyses, vocabulary, grouper } = this.statistics;
    const asVerb = analyses.all(vocabulary.word(form)).filter(({ rule }) => grouper.partOf(rule.tag) === 'verb');
    const asTagged = asVerb.filter(({ rule }) => rule.tag === tag);
    const [first = [], ...others] = (asTagged.length > 0 ? asTagged : asVerb).map(featuresOf);
    return first.filter((feature) => others.every((features) => features.includes(feature)));
  }

  private describe(success: Success): Analysis {
    const { prefix, suffix, paradigm, tag } = success.rule;
    const table = this.statistics.setup.resources.morphemes;
    const morphemes = [prefix, suffix].flatMap((affix) => splitAffix(affix, tag, table));
    return {
      root: success.root,
      prefix,
      suffix,
      paradigm,
      tag,
      features: featuresOf(success),
      basis: success.basis,
      morphemes,
    };
  }
}
