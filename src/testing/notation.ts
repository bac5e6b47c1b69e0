import type { Sentence, TaggedSentence, Token } from '../corpus/sentence';

function tokenOf(item: string): Token {
  const slash = item.lastIndexOf('/');
  if (slash < 1) return { form: item, after: ' ' };
  return { form: item.slice(0, slash), after: ' ', tag: item.slice(slash + 1), origin: 'linguist' };
}

/** `the/D dog/N` as a sentence, approved when every word has a tag. */
export function sentence(line: string): Sentence {
  const tokens = line.split(' ').map(tokenOf);
  return { tokens, approved: tokens.every((token) => token.tag !== undefined) };
}

/** `the/D dog/N` as the tagger learns it. */
export function tagged(line: string): TaggedSentence {
  const { tokens } = sentence(line);
  return { forms: tokens.map((token) => token.form), tags: tokens.map((token) => token.tag ?? '') };
}
