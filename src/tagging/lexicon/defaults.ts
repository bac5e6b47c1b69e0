import type { Tagset, UniversalTag } from '../../corpus/tagset';
import type { Lexicon } from './lexicon';
import { NO_TAG, type Tags } from './tags';
import { Casing, type Word } from './vocabulary';

/** Universal Dependencies' tag for "other", given when there is no tag at all to choose from. */
const LAST_RESORT = 'X';

/** The tag of a word about which nothing is known but how it is written. */
export class Defaults {
  private readonly noun: number;
  private readonly properNoun: number;
  private readonly number: number;
  private readonly marks: Map<string, number>;

  /** Brill's rules expect every unknown word to start as a noun, so with his files `byShape` is off. */
  constructor(
    private readonly tagset: Tagset,
    private readonly tags: Tags,
    private readonly lexicon: Lexicon,
    private readonly byShape: boolean,
  ) {
    this.noun = tagset.noun === undefined ? NO_TAG : tags.id(tagset.noun);
    this.properNoun = tagset.properNoun === undefined ? NO_TAG : tags.id(tagset.properNoun);
    this.number = this.firstOfKind('NUM');
    const marks = tagset.tags.filter((tag) => tag.universal === 'PUNCT');
    this.marks = new Map(marks.map(({ name }) => [name, tags.id(name)]));
  }

  tagOf(word: Word): number {
    const byShape = this.shapeTag(word);
    if (byShape !== NO_TAG) return byShape;
    if (word.capitalised && this.properNoun !== NO_TAG) return this.properNoun;
    return this.commonTag();
  }

  reasonFor(word: Word): 'noun' | 'proper-noun' | 'default' {
    if (this.shapeTag(word) !== NO_TAG) return 'default';
    if (word.capitalised && this.properNoun !== NO_TAG) return 'proper-noun';
    return this.noun === NO_TAG ? 'default' : 'noun';
  }

  /** The tag of an unknown word in lower case. */
  commonTag(): number {
    if (this.noun !== NO_TAG) return this.noun;
    const openClassTag = this.lexicon.openClassTag();
    if (openClassTag !== NO_TAG) return openClassTag;
    const noun = this.firstOfKind('NOUN');
    return noun === NO_TAG ? this.tags.id(this.tags.names[0] ?? LAST_RESORT) : noun;
  }

  /** The tagset's tag for a number or a punctuation mark, if the word is one. */
  shapeTag(word: Word): number {
    if (!this.byShape) return NO_TAG;
    if (word.casing === Casing.number) return this.number;
    if (word.casing === Casing.mark) return this.marks.get(word.key) ?? this.firstOfKind('PUNCT');
    return NO_TAG;
  }

  private firstOfKind(kind: UniversalTag): number {
    const definition = this.tagset.tags.find((tag) => tag.universal === kind);
    return definition ? this.tags.id(definition.name) : NO_TAG;
  }
}
