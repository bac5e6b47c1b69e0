import { Interner } from '../../tagging/tables/interner';
import type { Block, Grid, Side } from './grid';

// These constants were chosen on the first 500 sentences of the parallel treebanks in docs/projection.md.

/** How many links' worth of belief goes to a word's having a partner that it has not had before. */
const NOVELTY = 2;
const NO_PAIR = 0;

/** Gives the part of a word that its other forms are likely to have too. */
export type Stemmer = (key: string) => string;

/** The tokens of one language by their stems, so that the forms of a word share what is learned. */
class Stems {
  /** By token. */
  readonly stems: Int32Array;
  /** By stem: the inverse of its share of the tokens, and the links that it has. */
  readonly rarity: Float32Array;
  readonly links: Float64Array;

  constructor({ keys, words }: Side, stemOf: Stemmer) {
    const interner = new Interner();
    const stemOfWord = keys.map((key) => interner.intern(stemOf(key)));
    this.stems = words.map((word) => stemOfWord[word]);
    const counts = new Float32Array(interner.size);
    for (const stem of this.stems) counts[stem] += 1;
    this.rarity = counts.map((count) => words.length / count);
    this.links = new Float64Array(interner.size);
  }
}

/** How much likelier than chance each cell's target word is given its source word, and the other way about. */
export interface Odds {
  ofTarget: Float64Array;
  ofSource: Float64Array;
}

/**
 * Counts the links between stems. A sentence is scored with its own links taken out, so that a rare word cannot talk
 * itself into a link. Stems that meet in one sentence only therefore need no count, which saves most of the memory.
 */
export class WordTable {
  private readonly target: Stems;
  private readonly source: Stems;
  private readonly pairOfCell: Int32Array;
  private readonly pairLinks: Float32Array;

  constructor(grid: Grid, stemOf: Stemmer) {
    this.target = new Stems(grid.target, stemOf);
    this.source = new Stems(grid.source, stemOf);
    this.pairOfCell = new Int32Array(grid.cellCount);
    this.pairLinks = new Float32Array(this.numberPairs(grid));
  }

  /** Adds a sentence's links to the counts or, with a sign of -1, takes them out. */
  count({ rows, columns, firstRow, firstColumn, firstCell }: Block, links: Float32Array, sign: 1 | -1): void {
    const { target, source, pairOfCell, pairLinks } = this;
    for (let row = 0, cell = firstCell; row < rows; row++) {
      for (let column = 0; column < columns; column++, cell++) {
        if (links[cell] === 0) continue;
        const amount = sign * links[cell];
        if (pairOfCell[cell] !== NO_PAIR) pairLinks[pairOfCell[cell]] += amount;
        target.links[target.stems[firstRow + row]] += amount;
        source.links[source.stems[firstColumn + column]] += amount;
      }
    }
  }

  /** `prior` is what the odds of each of the block's cells would be if nothing had been counted. */
  addOdds({ rows, columns, firstRow, firstColumn, firstCell }: Block, prior: Float64Array, odds: Odds): void {
    const { target, source, pairOfCell, pairLinks } = this;
    for (let row = 0, cell = 0; row < rows; row++) {
      const targetStem = target.stems[firstRow + row];
      const targetRarity = target.rarity[targetStem];
      const perTargetLink = 1 / (target.links[targetStem] + NOVELTY);
      for (let column = 0; column < columns; column++, cell++) {
        const sourceStem = source.stems[firstColumn + column];
        // Rounding can leave a count just below zero.
        const together = Math.max(pairLinks[pairOfCell[firstCell + cell]], 0);
        const novel = NOVELTY * prior[cell];
        odds.ofTarget[cell] += (together * targetRarity + novel) / (source.links[sourceStem] + NOVELTY);
        odds.ofSource[cell] += (together * source.rarity[sourceStem] + novel) * perTargetLink;
      }
    }
  }

  /** Works through one target stem at a time, so that arrays by source stem can stand in for a hash table. */
  private numberPairs({ blocks }: Grid): number {
    const { target, source, pairOfCell } = this;
    const uses = Array.from(target.links, (): { block: Block; row: number }[] => []);
    for (const block of blocks) {
      for (let row = 0; row < block.rows; row++) uses[target.stems[block.firstRow + row]].push({ block, row });
    }
    const lastMetBy = new Int32Array(source.links.length).fill(-1);
    const firstMetAt = new Int32Array(source.links.length);
    const pairs = new Int32Array(source.links.length);
    let pairCount = NO_PAIR + 1;
    uses.forEach((places, targetStem) => {
      for (const { block } of places) {
        for (let column = 0; column < block.columns; column++) {
          const stem = source.stems[block.firstColumn + column];
          if (lastMetBy[stem] !== targetStem) {
            lastMetBy[stem] = targetStem;
            firstMetAt[stem] = block.firstCell;
            pairs[stem] = NO_PAIR;
          } else if (pairs[stem] === NO_PAIR && firstMetAt[stem] !== block.firstCell) pairs[stem] = pairCount++;
        }
      }
      for (const { block, row } of places) {
        const firstCell = block.firstCell + row * block.columns;
        for (let column = 0; column < block.columns; column++) {
          pairOfCell[firstCell + column] = pairs[source.stems[block.firstColumn + column]];
        }
      }
    });
    return pairCount;
  }
}
