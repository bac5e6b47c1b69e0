// Where wink's English tags depart from the Universal Dependencies guidelines in a regular way. Each departure would
// otherwise be projected on to every translation of the word.
import type { TaggedSentence } from '../corpus/sentence';

const HAVE_OR_DO = /^(?:have|has|had|having|do|does|did|doing|done)$/i;
const BE = /^(?:be|is|are|was|were|been|['’]s)$/i;
const CLITIC_AM = /^['’]m$/;
/** What may stand between an auxiliary and its verb. */
const INSIDE_VERB_GROUP = new Set(['ADV', 'PART', 'PRON', 'PUNCT']);

function helpsVerb({ forms, tags }: TaggedSentence, at: number): boolean {
  let next = at + 1;
  while (INSIDE_VERB_GROUP.has(tags[next]) && forms[next] !== 'to') next += 1;
  return tags[next] === 'VERB' || tags[next] === 'AUX' || /^n(?:o|['’])t$/.test(forms[at + 1] ?? '');
}

function auxiliaryOrVerb(sentence: TaggedSentence, at: number): string {
  const { forms } = sentence;
  const isExistential = BE.test(forms[at]) && forms[at - 1]?.toLowerCase() === 'there';
  return isExistential || (HAVE_OR_DO.test(forms[at]) && !helpsVerb(sentence, at)) ? 'VERB' : 'AUX';
}

/** wink calls most capitalised words names, but "European" and the "New" of "New York" stay adjectives. */
function nameOrWord({ forms, tags }: TaggedSentence, at: number, tagAlone: (word: string) => string): string {
  const plainTag = tagAlone(forms[at].toLowerCase());
  return plainTag === 'ADJ' && (tags[at + 1] === 'NOUN' || tags[at + 1] === 'PROPN' || at === 0) ? 'ADJ' : 'PROPN';
}

/** `tagAlone` gives the tag that a word has out of context. */
export function withUniversalConventions(sentence: TaggedSentence, tagAlone: (word: string) => string): TaggedSentence {
  const { forms } = sentence;
  const tags = sentence.tags.map((tag, at) => {
    if (CLITIC_AM.test(forms[at])) return 'AUX';
    if (tag === 'AUX') return auxiliaryOrVerb(sentence, at);
    if (tag === 'PROPN') return nameOrWord(sentence, at, tagAlone);
    const opensClause = tag === 'ADP' && sentence.tags[at + 1] === 'VERB' && forms[at + 1].endsWith('ing');
    return opensClause ? 'SCONJ' : tag;
  });
  return { forms, tags };
}
