import { readFileSync } from 'node:fs';
import { join } from 'node:path';

/** What a benchmark imports and pastes. */
export interface BenchCorpus {
  title: string;
  fileName: string;
  /** A file of about so many approved tokens. */
  file: (tokens: number) => string;
  /** Running text of about so many words. */
  words: (tokens: number) => string;
}

/** A file's sentences as rows of cells, repeated or cut to about so many tokens. */
function sentencesOf(path: string, tokens: number): string[][][] {
  const all = readFileSync(path, 'utf8')
    .trim()
    .split('\n\n')
    .map((sentence) => sentence.split('\n').map((line) => line.split('\t')));
  const sentences: string[][][] = [];
  for (let count = 0; count < tokens; count += sentences[sentences.length - 1].length) {
    sentences.push(all[sentences.length % all.length]);
  }
  return sentences;
}

function joined(sentences: string[][][], between: string, lineOf: (cells: string[]) => string): string {
  return `${sentences.map((rows) => rows.map(lineOf).join(between)).join('\n\n')}\n\n`;
}

export function tagsAlone(folder: string): BenchCorpus {
  const path = join(folder, 'tagged', 'eng.train.tsv');
  return {
    title: 'tags alone',
    fileName: 'corpus.tsv',
    file: (tokens) => joined(sentencesOf(path, tokens), '\n', (cells) => cells.join('\t')),
    words: (tokens) => joined(sentencesOf(path, tokens), ' ', ([form]) => form),
  };
}

/** Hungarian has the most features. No set has glosses, so the lemma stands in for one. */
export function allLayers(folder: string): BenchCorpus {
  const pathOf = (part: string): string => join(folder, 'layers', `hun.${part}.conllu`);
  const withGloss = (cells: string[]): string => cells.with(9, `Gloss=${cells[2]}`).join('\t');
  return {
    title: 'all layers',
    fileName: 'corpus.conllu',
    file: (tokens) => joined(sentencesOf(pathOf('train'), tokens), '\n', withGloss),
    words: (tokens) => joined(sentencesOf(pathOf('test'), tokens), ' ', ([, form]) => form),
  };
}
