// The vocabulary of the rules' text form, which its printer and its parser share.
import type { Feature } from './rule';

/** Stands for the condition's value in a phrase. */
export const VALUE = '_';
export const ANY_TAG = 'any';
export const EDGE = 'edge';

/** Each condition is a subject, then a place if it is not the word itself, then a predicate. The first is printed. */
export const PHRASES: Record<Feature, { subject: string; predicates: string[] }> = {
  reduplicated: { subject: 'word', predicates: ['is reduplicated'] },
  capitalised: { subject: 'word', predicates: ['is capitalised', 'is capitalized'] },
  seenAfter: { subject: 'word', predicates: ['was seen after _'] },
  seenBefore: { subject: 'word', predicates: ['was seen before _'] },
  word: { subject: 'word', predicates: ['is _'] },
  tag: { subject: 'tag', predicates: ['is _'] },
  prefix: { subject: 'word', predicates: ['starts with _', 'begins with _', 'has prefix _'] },
  suffix: { subject: 'word', predicates: ['ends with _', 'ends in _', 'has suffix _'] },
  infix: { subject: 'word', predicates: ['has infix _'] },
  contains: { subject: 'word', predicates: ['contains _'] },
  deletePrefix: { subject: 'word', predicates: ['without prefix _ is known'] },
  deleteSuffix: { subject: 'word', predicates: ['without suffix _ is known'] },
  addPrefix: { subject: 'word', predicates: ['with prefix _ is known'] },
  addSuffix: { subject: 'word', predicates: ['with suffix _ is known'] },
  stemTag: { subject: 'stem', predicates: ['can be _', 'is _'] },
};

/** Linguists write affixes as ma-, -um- and -te. Outside quotation marks those hyphens are not part of the affix. */
export function withoutAffixHyphens(feature: Feature, text: string): string {
  if (/prefix/i.test(feature)) return text.replace(/(?<=.)-$/, '');
  if (/suffix/i.test(feature)) return text.replace(/^-(?=.)/, '');
  return feature === 'infix' ? text.replace(/^-(.+)-$/, '$1') : text;
}
