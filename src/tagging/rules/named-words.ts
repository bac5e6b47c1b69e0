import type { Condition, Rule } from '../../rules/rule';
import type { Statistics } from '../statistics';
import type { Word } from '../lexicon/vocabulary';
import { withRoom } from '../tables/grow';
import { ANY_TAG } from './pattern-counts';

export const NO_LINK = 0;

/** A word that the rule names, if it names any: the token's own for choice, since that is met least often. */
export function namedWordIn({ conditions }: Rule): Condition | undefined {
  const named = conditions.filter(({ feature, value }) => feature === 'word' && value);
  return named.find(({ offsets }) => offsets.join() === '0') ?? named.at(0);
}

/** Most contextual rules name a word, and need be tried only near it. This lists them for each token of a sentence. */
export class NamedWords {
  /** For each token, where its first link starts. */
  heads = new Int32Array(64);
  /** Three numbers a link: a rule, a tag that it changes (or ANY_TAG), and where the next link starts. */
  links = new Int32Array(768);
  /** By `Word.foldedId`, three numbers a mention: the rule, a tag that it changes, and the word's offset. */
  private readonly mentions: (number[] | undefined)[] = [];

  constructor(rules: readonly Rule[], { vocabulary, tags }: Statistics) {
    rules.forEach((rule, index) => {
      const named = namedWordIn(rule);
      if (!named) return;
      const { foldedId } = vocabulary.word(named.value ?? '');
      while (this.mentions.length <= foldedId) this.mentions.push(undefined);
      const mentions = (this.mentions[foldedId] ??= []);
      for (const from of rule.from.length === 0 ? [ANY_TAG] : rule.from.map((name) => tags.id(name))) {
        for (const offset of named.offsets) mentions.push(index, from, offset);
      }
    });
  }

  describe(words: readonly Word[]): void {
    const heads = (this.heads = withRoom(this.heads, words.length));
    for (let position = 0; position < words.length; position++) heads[position] = NO_LINK;
    let link = 3;
    for (let position = 0; position < words.length; position++) {
      const { foldedId } = words[position];
      const mentions = foldedId < this.mentions.length ? this.mentions[foldedId] : undefined;
      if (!mentions) continue;
      const links = (this.links = withRoom(this.links, link + mentions.length));
      for (let at = 0; at < mentions.length; at += 3) {
        const token = position - mentions[at + 2];
        if (token < 0 || token >= words.length) continue;
        links[link] = mentions[at];
        links[link + 1] = mentions[at + 1];
        links[link + 2] = heads[token];
        heads[token] = link;
        link += 3;
      }
    }
  }
}
