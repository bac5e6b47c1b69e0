// The Shakti Standard Format of Indian treebanks: an address, a word, a tag and its features, inside chunks.
import type { Sentence } from '../../corpus/sentence';
import type { Format, Match, Sample } from '../format';
import { attributesOf, referenceIn } from './markup';
import { checkSize, tokenOf, type Parsed } from './parsed';
import { share } from './tag-shapes';

const SENTENCE = /^\s*<(\/?)Sentence\b/i;
const ROW = /^\s*\d+(?:\.\d+)*(?:\t+([^\t]+)(?:\t+([^\t<][^\t]*))?| +(\S+)(?: +([^\s<]\S*))?)(.*)$/;
const CHUNK_EDGE = /^\s*(?:[\d.]+\s+)?(?:\(\(|\)\))(?:\s|$)/;

function detect({ lines }: Sample): Match {
  const hasChunks =
    lines.some((line) => /^\s*[\d.]+\s+\(\((\s|$)/.test(line)) && lines.some((line) => /^\s*\)\)\s*$/.test(line));
  const rows = lines.filter((line) => !/^\s*</.test(line));
  const isNumbered = share(rows, (line) => /^\s*[\d.]+\t[^\t ]+(\t[^\t]*)?(\t<fs.*)?\t*$/.test(line)) >= 0.8;
  return hasChunks || (isNumbered && lines.some((line) => SENTENCE.test(line))) ? 'certain' : undefined;
}

function read(text: string): Parsed {
  checkSize(text, /^\s*[\d.]+\s+[^(\s]/gm);
  const hasElements = /<Sentence\b/i.test(text);
  const sentences: Sentence[] = [{ tokens: [], approved: true }];
  for (const line of text.split('\n')) {
    if (SENTENCE.test(line) || (!hasElements && line.trim() === '')) {
      const reference = referenceIn(attributesOf(line));
      sentences.push({ tokens: [], approved: true, ...(reference && { reference }) });
    }
    const [, tabbedForm, tabbedTag, spacedForm, spacedTag, rest] = (!CHUNK_EDGE.test(line) && ROW.exec(line)) || [];
    const form = (tabbedForm ?? spacedForm ?? '').trim();
    // NULL stands for a word that the annotators supplied and the text does not have.
    if (form === '' || form === 'NULL') continue;
    const token = tokenOf(form, (tabbedTag ?? spacedTag ?? '').trim());
    const lemma = /\baf=['"]([^,]+),/.exec(rest ?? '')?.[1];
    sentences[sentences.length - 1].tokens.push(lemma ? { ...token, lemma } : token);
  }
  const notices = ['The words, tags and roots of the SSF file are read; its chunks and other features are not kept.'];
  return { sentences: sentences.filter(({ tokens }) => tokens.length > 0), problems: [], notices };
}

export const ssf: Format = { name: 'ssf', label: 'Shakti Standard Format (SSF)', extensions: ['ssf'], detect, read };
