import { featureName, joinFeatures, splitFeatures } from '../../../corpus/features';
import { foldedKey } from '../../../corpus/key';
import type { TagDefinition, Tagset } from '../../../corpus/tagset';
import type { FeatureUse } from '../../../tagging/layers/types';
import type { ShownValue } from '../../../workspace/shown';

/** A line of the list under the cursor's box. */
export interface Option {
  value: string;
  remark?: string;
  /** The project has no such tag yet. */
  isNewTag?: boolean;
}

export interface OptionContext {
  shown: ShownValue;
  /** The word's tag. */
  tag?: string;
  tagset: Tagset;
  inventory: readonly FeatureUse[];
}

/** What is typed for a value that is to be empty, as in CoNLL-U. */
const EMPTY = '_';
const MOST_FEATURES = 12;

export function likelyValues({ value, alternatives }: ShownValue): string[] {
  return [...(value === undefined ? [] : [value]), ...alternatives.map((choice) => choice.value)];
}

function ranked<Item>(items: readonly Item[], rankOf: (item: Item) => number): Item[] {
  return items
    .map((item) => ({ item, rank: rankOf(item) }))
    .filter(({ rank }) => rank < Infinity)
    .sort((first, second) => first.rank - second.rank)
    .map(({ item }) => item);
}

/** The tags with the typed letters anywhere in their name or description: the closer match first, then the likelier. */
export function matchingTags({ tags }: Tagset, typed: string, likely: readonly string[]): TagDefinition[] {
  const wanted = foldedKey(typed.trim());
  return ranked(tags, ({ name, description = '' }) => {
    const [key, words] = [foldedKey(name), foldedKey(description)];
    const closeness = [
      name === typed.trim(),
      key === wanted,
      key.startsWith(wanted),
      words.startsWith(wanted),
      words.includes(` ${wanted}`),
      key.includes(wanted),
      wanted.split(/\s+/).every((part) => `${key} ${words}`.includes(part)),
    ].indexOf(true);
    const likelihood = likely.includes(name) ? likely.indexOf(name) / likely.length : 1;
    return closeness < 0 ? Infinity : closeness + likelihood / 2;
  });
}

export function tagOptions(draft: string, { tagset, shown }: OptionContext): Option[] {
  const typed = draft.trim();
  const matches = matchingTags(tagset, typed, likelyValues(shown));
  const options = matches.map(({ name, description }) => ({ value: name, remark: description }));
  return typed === '' || matches[0]?.name === typed ? options : [...options, { value: typed, isNewTag: true }];
}

function withoutRepeats(options: Option[]): Option[] {
  return options.filter(({ value }, at) => options.findIndex((other) => other.value === value) === at);
}

/** For a lemma or a gloss: just what is typed, and then the choices that contain it. */
export function textOptions(draft: string, { shown }: OptionContext): Option[] {
  const typed = draft.trim() === EMPTY ? '' : draft.trim().replace(/\s+/g, ' ');
  const others = likelyValues(shown).filter(
    (value) => typed === shown.value || foldedKey(value).includes(foldedKey(typed)),
  );
  return withoutRepeats([typed, ...others].map((value) => ({ value })));
}

/** The project's features that a term may stand for: by value before name, and those of the word's tag first. */
function matchingFeatures(term: string, { inventory, tag }: OptionContext): string[] {
  const wanted = foldedKey(term);
  return ranked(inventory, ({ feature, tags }) => {
    const key = foldedKey(feature);
    const value = key.slice(key.indexOf('=') + 1);
    const closeness = [
      key === wanted || value === wanted,
      value.startsWith(wanted),
      key.startsWith(wanted),
      key.includes(wanted),
    ].indexOf(true);
    return closeness < 0 ? Infinity : closeness + (tags.includes(tag ?? '') ? 0 : 0.5);
  }).map(({ feature }) => feature);
}

/** A term that starts with `-` takes a feature out. Any other takes the place of the feature with its name. */
function withTerm(features: string[], term: string): string[] {
  if (!term.startsWith('-')) return [...features.filter((each) => featureName(each) !== featureName(term)), term];
  const wanted = foldedKey(term.slice(1));
  const gone = features.find((each) => [each, ...each.split('=')].some((part) => foldedKey(part).startsWith(wanted)));
  return features.filter((each) => each !== gone);
}

/**
 * Terms are parted by spaces or `|`, and the list completes the last. Short terms (`pl`) change the bundle that is
 * shown, and a bundle that is written out (`Case=Nom|Number=Plur`) replaces it; the other reading comes second.
 */
export function featureOptions(draft: string, context: OptionContext): Option[] {
  const terms = splitFeatures(draft.replace(/\s+/g, '|'));
  const last = terms.pop();
  if (last === undefined) return textOptions('', context);
  const completed = (term: string): string[] => {
    const matches = term.startsWith('-') ? [] : matchingFeatures(term, context).slice(0, MOST_FEATURES);
    return /=$/.test(term) ? matches : [...matches, term];
  };
  const earlier = terms.flatMap((term) => completed(term).slice(0, 1));
  const bundle = (start: string[], term: string): string => joinFeatures([...earlier, term].reduce(withTerm, start));
  const changed = (term: string): Option => ({ value: bundle(splitFeatures(context.shown.value ?? ''), term) });
  const replaced = (term: string): Option => ({ value: bundle([], term) });
  const isWrittenOut = /[=|]/.test(draft) && !/^\s*-/.test(draft);
  const [first, second] = isWrittenOut ? [replaced, changed] : [changed, replaced];
  const endings = completed(last);
  const others = draft.trim() === context.shown.value ? likelyValues(context.shown).map((value) => ({ value })) : [];
  return withoutRepeats([
    ...endings.slice(0, 1).flatMap((term) => [first(term), second(term)]),
    ...others,
    ...endings.slice(1).map(first),
  ]);
}
