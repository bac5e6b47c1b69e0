import type { UniversalTag } from '../../corpus/tagset';
import { NO_TAG, type Grid, type Side } from '../alignment/grid';
import { spellingOf } from '../alignment/likeness';
import { dice } from '../similarity';
import { votesByShape } from './shape-votes';
import { TagAmounts, total } from './tag-amounts';

// These constants were chosen on the first 500 sentences of the parallel treebanks in docs/projection.md.

const LEAST_LINK = 0.01;
/** Every word is assumed to have this many linked uses, so that a rare word is trusted. */
const ASSUMED_LINKS = 2;
const TRUST_POWER = 2;
/** Common words are quietened a little, or their spelling would be taken for that of their whole class. */
const FREQUENCY_POWER = -0.2;
/** How far a name's word, when it is translated rather than copied, votes as it does outside names. */
const COMMON_USE_SHARE = 0.6;
const COPIED_LIKENESS = 0.8;

interface TokenLink {
  target: number;
  source: number;
  chance: number;
}

export interface Votes {
  /** By target token. */
  tokens: TagAmounts;
  /** By target word: the share of its uses that are linked to a word of each tag. */
  words: TagAmounts;
}

function listLinks({ blocks, sourceTags }: Grid, chances: Float32Array): TokenLink[] {
  const links: TokenLink[] = [];
  for (const { rows, columns, firstRow, firstColumn, firstCell } of blocks) {
    for (let target = firstRow, cell = firstCell; target < firstRow + rows; target++) {
      for (let source = firstColumn; source < firstColumn + columns; source++, cell++) {
        if (chances[cell] >= LEAST_LINK && sourceTags[source] !== NO_TAG)
          links.push({ target, source, chance: chances[cell] });
      }
    }
  }
  return links;
}

/**
 * By source word: the share of its uses that are linked. An article, facing a language without any, scores low; the
 * links that it does get are then mostly to whichever small word was left over.
 */
function linkRates(source: Side, links: readonly TokenLink[]): Float32Array {
  const linked = new Float32Array(source.counts.length);
  for (const link of links) linked[source.words[link.source]] += link.chance;
  return linked.map((amount, word) => (amount + ASSUMED_LINKS) / (source.counts[word] + ASSUMED_LINKS));
}

/** Turns links into votes for tags. */
export class Voting {
  /** By source word: its tags where it is written in lower case. */
  private readonly commonUses: TagAmounts;
  private readonly shapeVotes: TagAmounts;
  private readonly properNoun: number;

  constructor(
    private readonly grid: Grid,
    private readonly kinds: readonly (UniversalTag | undefined)[],
  ) {
    const { source, sourceTags, tagNames } = grid;
    this.commonUses = new TagAmounts(source.counts.length, tagNames.length);
    sourceTags.forEach((tag, token) => {
      if (tag !== NO_TAG && source.shapes[token] === 'plain') this.commonUses.add(source.words[token], tag, 1);
    });
    this.commonUses.normaliseRows();
    this.shapeVotes = votesByShape(grid);
    this.properNoun = kinds.indexOf('PROPN');
  }

  count(chances: Float32Array): Votes {
    const { target, source, sourceTags, tagNames } = this.grid;
    const tokens = new TagAmounts(target.size, tagNames.length);
    const words = new TagAmounts(target.counts.length, tagNames.length);
    tokens.amounts.set(this.shapeVotes.amounts);
    const links = listLinks(this.grid, chances);
    const rates = linkRates(source, links);
    for (const link of links) {
      const word = target.words[link.target];
      const rate = rates[source.words[link.source]];
      this.cast(link, link.chance * rate ** TRUST_POWER * target.counts[word] ** FREQUENCY_POWER, tokens);
      words.add(word, sourceTags[link.source], (link.chance * rate) / target.counts[word]);
    }
    return { tokens, words };
  }

  private cast(link: TokenLink, weight: number, votes: TagAmounts): void {
    const { target, source, sourceTags } = this.grid;
    const tag = sourceTags[link.source];
    if (source.shapes[link.source] === 'plain') return votes.add(link.target, tag, weight);

    // A capitalised word that stands for "European" is more often the name of the place than an adjective.
    const isName = this.kinds[tag] === 'ADJ' && target.shapes[link.target] === 'capital' && this.properNoun >= 0;
    if (isName) return votes.add(link.target, this.properNoun, weight);

    const commonUse = this.commonUses.row(source.words[link.source]);
    const share = total(commonUse) > 0 && !this.isCopied(link) ? COMMON_USE_SHARE : 0;
    votes.add(link.target, tag, weight * (1 - share));
    votes.addRow(link.target, commonUse, weight * share);
  }

  private isCopied(link: TokenLink): boolean {
    const { target, source } = this.grid;
    const [first, second] = [target.keys[target.words[link.target]], source.keys[source.words[link.source]]];
    return dice(spellingOf(first), spellingOf(second)) >= COPIED_LIKENESS;
  }
}
