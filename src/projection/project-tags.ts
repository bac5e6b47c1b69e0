import { InputError, type Progress } from '../corpus/problem';
import type { AffixRule, BilingualEntry } from '../corpus/word-lists';
import type { TaggedSentence } from '../corpus/sentence';
import type { Tagset } from '../corpus/tagset';
import { BilingualDictionary } from './bilingual';
import type { ProjectedToken } from './bitext';
import { projectByAlignment } from './by-alignment';
import { mewa } from './mewa';
import type { TagMapping } from './tag-table';

export const PROJECTION_METHODS = ['full', 'mewa'] as const;
export type ProjectionMethod = (typeof PROJECTION_METHODS)[number];

export interface ProjectionInput {
  /** The forms of each sentence in the project's language. */
  target: readonly (readonly string[])[];
  /** Sentence n translates sentence n of the target. It is empty where there is no translation. */
  source: readonly TaggedSentence[];
  method: ProjectionMethod;
  dictionary?: readonly BilingualEntry[];
  /** The project's affix rules, through which a word finds its root in the dictionary. */
  affixes?: readonly AffixRule[];
  /** A source tag that the table does not list is kept as it is. */
  tagTable?: readonly TagMapping[];
  /** Says what the projected tags mean, when they are not Universal or Penn tags. */
  tagset?: Tagset;
}

/** Drafts tags for a text from its tagged translation: an entry for each token of the target. */
export function projectTags(input: ProjectionInput, progress?: Progress): ProjectedToken[][] {
  const { target, source, method } = input;
  if (target.length !== source.length) {
    throw new InputError(
      `The text and its translation must have the same number of sentences, but have ${target.length} and ${source.length}.`,
    );
  }
  const table = new Map(input.tagTable?.map((row) => [row.source, row.tag]));
  const pairs = source.map(({ forms, tags }, index) => ({
    forms: target[index],
    source: { forms, tags: tags.map((tag) => table.get(tag) ?? tag) },
  }));
  if (pairs.every((pair) => pair.source.tags.every((tag) => tag === ''))) {
    throw new InputError('The translation has no tags to project.');
  }
  const dictionary = new BilingualDictionary(input.dictionary ?? [], input.affixes ?? []);
  const sentences =
    method === 'mewa'
      ? mewa(pairs, dictionary, progress)
      : projectByAlignment(pairs, { dictionary, tagset: input.tagset }, progress);
  progress?.(1);
  return sentences;
}
