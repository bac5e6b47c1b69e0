import { tagsUsed } from '../corpus/decisions';
import { InputError, type Progress } from '../corpus/problem';
import type { Sentence, TaggedSentence } from '../corpus/sentence';
import { withTags } from '../corpus/tagset';
import { stepProgress } from '../evaluation/progress';
import { isEnglish } from '../formats/field/tier-values';
import { tagEnglish } from '../projection/english';
import { formsOfLine } from '../tokenizer/tokenize';
import { tagMapWith } from './bitext';
import type { Patch } from './patch';
import { projectTagsOnto, translatedOf, withProjected } from './projection';
import type { Snapshot } from './snapshot';

/** Each sentence's free translation as tagged English; one that has none gets no words. */
export async function tagFreeTranslations(
  sentences: readonly Sentence[],
  progress?: Progress,
): Promise<TaggedSentence[]> {
  const lines = sentences.map(({ freeTranslation = '' }) => freeTranslation);
  if (!lines.some(Boolean)) throw new InputError('The text has no free translations to project tags from.');
  if (!isEnglish(lines.filter(Boolean))) {
    throw new InputError(
      'The free translations do not seem to be in English, the one language that is tagged for this.',
    );
  }
  return tagEnglish(lines.map(formsOfLine), progress);
}

/** Projects tags onto a text from its own free translations. The project's other translated sentences help to align it. */
export async function freeTranslationPatch(
  { parts, sentences }: Snapshot,
  textId: string,
  progress: Progress,
): Promise<Patch> {
  const own = sentences.filter((sentence) => sentence.textId === textId);
  const tagged = await tagFreeTranslations(own, stepProgress(progress, 0, 2));
  const translated = translatedOf(
    own.flatMap((sentence, at) =>
      tagged[at].forms.length > 0 && !sentence.translation ? { ...sentence, translation: tagged[at] } : sentence,
    ),
  );
  const others = translatedOf(sentences.filter((sentence) => sentence.textId !== textId));
  const tagMap = tagMapWith(parts, tagged);
  const projected = projectTagsOnto(
    [...translated, ...others],
    { ...parts, tagMap },
    'full',
    stepProgress(progress, 1, 2),
  );
  const changed = translated.map((sentence, at) => withProjected(sentence, projected[at]));
  return { sentences: changed, parts: { tagMap, tagset: withTags(parts.tagset, tagsUsed(changed)) } };
}
