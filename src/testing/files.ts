import type { Sentence } from '../corpus/sentence';
import type { InputFile } from '../formats/types';

export function textFile(text: string, name = 'file.txt'): InputFile {
  return { name, bytes: new TextEncoder().encode(text) };
}

export function textOf(bytes: Uint8Array): string {
  return new TextDecoder().decode(bytes);
}

/** Each sentence as `the/D dog/N`. */
export function notated(sentences: readonly Sentence[]): string[] {
  return sentences.map(({ tokens }) => tokens.map(({ form, tag }) => (tag ? `${form}/${tag}` : form)).join(' '));
}

/** CoNLL-U typed with spaces between its fields. Comments keep their spaces. */
export function conllu(...lines: string[]): string {
  return `${lines.map((line) => (line.startsWith('#') ? line : line.replaceAll(' ', '\t'))).join('\n')}\n\n`;
}

/** A sentence with a range, an empty node, a tree and an enhanced graph. */
export const TREEBANK = conllu(
  '# sent_id = a',
  "# text = I don't go.",
  '1 I I PRON PRP Case=Nom 4 nsubj 4:nsubj|4.1:nsubj _',
  "2-3 don't _ _ _ _ _ _ _ _",
  '2 do do AUX VBP _ 4 aux 4:aux _',
  "3 n't not PART RB _ 4 advmod 4:advmod _",
  '4 go go VERB VB _ 0 root 0:root Gloss=go|SpaceAfter=No',
  '4.1 go go VERB VB _ _ _ 4:conj CopyOf=4',
  '5 . . PUNCT . _ 4 punct 4:punct _',
);
