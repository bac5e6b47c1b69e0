import type { Resources } from '../resources';
import type { Tags } from '../lexicon/tags';
import type { Word } from '../lexicon/vocabulary';
import { WordCache } from '../lexicon/word-cache';
import { hashText } from '../tables/hash';
import { Analyser, type Success } from './analyser';

/** What the learners use of a word's analyses. */
export interface Summary {
  /** In rising order. */
  tags: readonly number[];
  /** The hash of each tag with each of its grammatical features, once. */
  features: readonly number[];
}

const UNANALYSED: Summary = { tags: [], features: [] };

export function featuresOf({ rule }: Success): string[] {
  return rule.features
    .split('|')
    .map((feature) => feature.trim())
    .filter((feature) => feature !== '');
}

/** The analyser, for interned words. */
export class WordAnalyses {
  readonly hasTables: boolean;
  readonly analyser: Analyser;
  private readonly summaries = new WordCache((word) => this.summarise(word));

  constructor(
    resources: Resources,
    private readonly tags: Tags,
  ) {
    this.hasTables = resources.roots.length + resources.affixes.length > 0;
    this.analyser = new Analyser(resources);
    for (const { tag } of resources.affixes) tags.id(tag);
    for (const { tag } of resources.roots) tags.id(tag);
  }

  /** The spelling to analyse: the word's own, unless its lower case fares better. */
  spellingOf({ key, folded }: Word): string {
    if (key === folded) return key;
    return this.analyser.analyse(key).some(({ basis }) => basis === 'listed') ? key : folded;
  }

  all(word: Word): Success[] {
    return this.analyser.analyse(this.spellingOf(word));
  }

  of(word: Word): Summary {
    return this.hasTables ? this.summaries.get(word) : UNANALYSED;
  }

  /** Notes that a word has gained a tag in the goal corpus (1) or lost it (-1). */
  note(word: Word, tag: number, amount: 1 | -1): void {
    if (!this.hasTables || !this.analyser.inducesRoots) return;
    this.analyser.induce(word.folded, this.tags.name(tag), amount);
    this.summaries.clear();
  }

  private summarise(word: Word): Summary {
    const rules = this.all(word);
    if (rules.length === 0) return UNANALYSED;
    const tags = new Set(rules.map(({ rule }) => this.tags.id(rule.tag)));
    const features = rules.flatMap((success) =>
      featuresOf(success).map((name) => hashText(`${success.rule.tag}|${name}`)),
    );
    return { tags: [...tags].sort((one, other) => one - other), features: [...new Set(features)] };
  }
}
