// The vocabulary of the rules' text form, which its printer and its parser share.
import { typedAffix } from '../corpus/typed-affix';
import type { Condition, Feature } from './rule';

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
  shorterThan: { subject: 'word', predicates: ['has fewer than _ letters'] },
  casing: { subject: 'word', predicates: ['has casing _'] },
  verbGroup: { subject: 'word', predicates: ['has verb group place _'] },
  possibleTag: { subject: 'word', predicates: ['can be _'] },
  commonestTag: { subject: 'word', predicates: ['has commonest tag _'] },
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

/** The features whose value is one of a few names, with what each says of a word. */
export const NAMED_VALUES: Partial<Record<Feature, ReadonlyMap<string, string>>> = {
  casing: new Map([
    ['plain', 'has no capital'],
    ['capital', 'is capitalised inside the sentence'],
    ['opening', 'opens the sentence with a capital'],
    ['upper', 'is all in capitals'],
    ['number', 'is a number'],
    ['mark', 'has no letter or digit'],
  ]),
  verbGroup: new Map([
    ['none', 'is outside any verb group'],
    ['alone', 'is the only verb of its group'],
    ['head', 'heads a group of verbs'],
    ['auxiliary', 'stands as an auxiliary in a verb group'],
  ]),
};

/**
 * Linguists write affixes as ma-, -um- and -te. Outside quotation marks those hyphens are not part of the affix. A
 * hyphen at the word's own edge stays, since some words have one: Maltese il- ends with l-.
 */
export function withoutAffixHyphens(feature: Feature, text: string): string {
  const affix = typedAffix(text);
  if (!affix) return text;
  const kind = /prefix|suffix|infix/i.exec(feature)?.[0].toLowerCase();
  const isMarked = affix.kind === kind || (kind !== undefined && (kind === 'infix' || affix.kind === 'infix'));
  return isMarked ? affix.letters : text;
}

/** The test that is meant: "contains -tti" is "ends with tti". */
export function typedTest(feature: Feature, text: string): Pick<Condition, 'feature'> & { value: string } {
  const affix = feature === 'contains' ? typedAffix(text) : undefined;
  return affix ? { feature: affix.kind, value: affix.letters } : { feature, value: withoutAffixHyphens(feature, text) };
}
