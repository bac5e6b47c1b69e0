import { foldedKey } from '../corpus/key';
import { InputError, type Progress } from '../corpus/problem';
import { formsOf, toTagged, type Sentence, type TaggedSentence, type Token } from '../corpus/sentence';
import type { BilingualEntry } from '../corpus/word-lists';
import { stepProgress } from '../evaluation/progress';
import type { ProjectedToken } from '../projection/bitext';
import { projectTags, PROJECTION_METHODS, type ProjectionMethod } from '../projection/project-tags';
import { scoreProjection, type ProjectionScores } from '../projection/scores';
import { toDictionary, wordPairs, type WordPair } from '../projection/word-pairs';
import type { ProjectData } from './parts';
import type { Patch } from './patch';
import type { Snapshot } from './snapshot';

type Translated<S extends Sentence> = S & { translation: TaggedSentence };

export function translatedOf<S extends Sentence>(sentences: S[]): Translated<S>[] {
  return sentences.filter((sentence): sentence is Translated<S> => sentence.translation !== undefined);
}

export function projectTagsOnto(
  sentences: Translated<Sentence>[],
  parts: ProjectData,
  method: ProjectionMethod,
  progress?: Progress,
): ProjectedToken[][] {
  if (sentences.length === 0)
    throw new InputError('No text has a translation. Add one under Texts, With a translation.');
  const { bilingual, affixes, tagset, tagMap } = parts;
  const tagTable = tagMap.map(([source, tag]) => ({ source, tag }));
  const source = sentences.map(({ translation }) => translation);
  return projectTags(
    { target: sentences.map(formsOf), source, method, dictionary: bilingual, affixes, tagset, tagTable },
    progress,
  );
}

/** Whatever the linguist or a file has decided stays. */
export function withProjected<S extends Sentence>(sentence: S, projected: ProjectedToken[]): S {
  const tokens = sentence.tokens.map((token, at): Token => {
    const { tag, link } = projected[at];
    if (token.link?.chosen) return token;
    if (token.origin === 'linguist' || token.origin === 'draft') return { ...token, link };
    return { ...token, link, tag: tag || undefined, origin: tag ? 'projected' : undefined };
  });
  return { ...sentence, tokens };
}

export function projectTagsAgainPatch(
  { parts, sentences }: Snapshot,
  method: ProjectionMethod,
  progress?: Progress,
): Patch {
  const translated = translatedOf(sentences);
  const projected = projectTagsOnto(translated, parts, method, progress);
  const changed = translated
    .map((sentence, at) => withProjected(sentence, projected[at]))
    .filter(({ approved }) => !approved);
  return { sentences: changed, parts: { tagMap: parts.tagMap } };
}

/** The word pairs that the stored links amount to. */
export function linkedPairs({ sentences }: Snapshot): WordPair[] {
  const translated = translatedOf(sentences);
  const pairs = translated.map((sentence) => ({ forms: formsOf(sentence), source: sentence.translation }));
  return wordPairs(
    pairs,
    translated.map(({ tokens }) => tokens.map(({ tag = '', link = { confidence: 0 } }) => ({ tag, link }))),
  );
}

/** The linguist's own entry for a word stands in place of the learned one. */
export function bilingualDictionary(snapshot: Snapshot): BilingualEntry[] {
  const { bilingual } = snapshot.parts;
  const corrected = new Set(bilingual.map(({ word }) => foldedKey(word)));
  return [...bilingual, ...toDictionary(linkedPairs(snapshot)).filter(({ word }) => !corrected.has(word))];
}

export type MethodScores = ProjectionScores & { method: ProjectionMethod };

/** Projects afresh, with none of the linguist's tags or links in sight, and scores that on the approved sentences. */
export function projectionScores({ parts, sentences }: Snapshot, progress: Progress): MethodScores[] {
  const translated = translatedOf(sentences);
  if (!translated.some(({ approved }) => approved))
    throw new InputError('No sentence with a translation is approved yet, so there is nothing to score.');
  const right = translated.map((sentence) => (sentence.approved ? toTagged(sentence).tags : []));
  return PROJECTION_METHODS.map((method, step) => {
    const projected = projectTagsOnto(
      translated,
      parts,
      method,
      stepProgress(progress, step, PROJECTION_METHODS.length),
    );
    return {
      method,
      ...scoreProjection(
        projected.map((tokens) => tokens.map(({ tag }) => tag)),
        right,
        parts.tagset,
      ),
    };
  });
}
