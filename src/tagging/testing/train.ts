import { NO_RESOURCES, type Resources } from '../resources';
import type { Rule } from '../../rules/rule';
import { parseRules } from '../../rules/text';
import { DEFAULT_TAGGER_SETTINGS, type TaggerSettings } from '../settings';
import type { MethodName } from '../methods/labels';
import type { Tagset } from '../../corpus/tagset';
import { fixedTags, formsOf } from '../../corpus/sentence';
import { sentence, tagged } from '../../testing/notation';
import type { WordClasses } from '../classes/word-classes';
import type { SentenceToTag, Tagger } from '../tagger';
import { trainTagger } from '../train';

interface Given {
  /** Lines in which only some words have tags, and lines with none. */
  partial?: readonly string[];
  untagged?: readonly string[];
  classes?: WordClasses;
  tagset?: Tagset;
  settings?: Partial<TaggerSettings>;
  resources?: Partial<Resources>;
}

const times = (count: number, lines: string[]): string[] => Array.from({ length: count }, () => lines).flat();
const STEMS = ['bim', 'dor', 'fal', 'gux', 'hep', 'jiv', 'kol', 'lum', 'mab', 'nof', 'pir', 'quv', 'ros', 'taz'];

/** Words in -ed are verbs, other new words are nouns, and "walk" is a noun except after "to". */
export const TOY_CORPUS = STEMS.flatMap((stem) => [
  `the/D ${stem}/N ${stem}ed/V ./P`,
  `a/D ${stem}o/N wants/V to/T walk/V ./P`,
  ...times(2, ['the/D walk/N ends/V ./P']),
]);

export function trained(
  method: MethodName,
  lines: readonly string[],
  { partial, untagged, classes, tagset, settings, resources }: Given = {},
): Tagger {
  return trainTagger(
    {
      goal: lines.map(tagged),
      partial: partial?.map(tagged),
      untagged: untagged?.map((line) => line.split(' ')),
      classes,
    },
    {
      tagset: tagset ?? { tags: [] },
      settings: { ...DEFAULT_TAGGER_SETTINGS, ...settings, method },
      resources: { ...NO_RESOURCES, ...resources },
    },
  );
}

/** In `the dog/N`, the tags that are given are fixed points. */
export function toTag(line: string): SentenceToTag {
  return { forms: formsOf(sentence(line)), fixed: fixedTags(sentence(line)) };
}

export function tagsOf(tagger: Tagger, line: string): string {
  return tagger.tag(toTag(line)).join(' ');
}

export function rule(text: string): Rule {
  const { rules, problems } = parseRules(text);
  if (problems.length > 0) throw new Error(problems[0].message);
  return rules[0];
}
