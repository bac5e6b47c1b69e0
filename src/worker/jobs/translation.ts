import { tagsUsed } from '../../corpus/decisions';
import { foldedKey } from '../../corpus/key';
import { InputError, type Progress } from '../../corpus/problem';
import { formsOf, runningText, toTagged, type Sentence, type TaggedSentence, type Token } from '../../corpus/sentence';
import { withTags, type Tagset } from '../../corpus/tagset';
import { tokenize } from '../../tokenizer/tokenize';
import { DEFAULT_TOKENIZER_SETTINGS, type TokenizerSettings } from '../../tokenizer/settings';
import { stepProgress } from '../../evaluation/progress';
import { writeBilingualDictionary } from '../../formats/lists/dictionary';
import type { ListFormat } from '../../formats/lists/list';
import { readCorpus } from '../../formats/read';
import type { ProjectedToken } from '../../projection/bitext';
import { tagEnglish } from '../../projection/english';
import { project, PROJECTION_METHODS, type ProjectionMethod } from '../../projection/project';
import { scoreProjection, type ProjectionScores } from '../../projection/scores';
import { defaultTagTable } from '../../projection/tag-table';
import { toDictionary, wordPairs, type WordPair } from '../../projection/word-pairs';
import { commitUnlessChanged } from '../../storage/commit';
import type { Patch } from '../../project/patch';
import type { StoredSentence } from '../../project/stored-sentence';
import { Mirror, type StoredSnapshot } from '../../storage/mirror';
import { newText, orderAfter } from '../../project/new-text';
import type { ProjectData } from '../../project/parts';
import { inputFile, type OutputFile } from './files';
import { snapshotOf, type InProject } from './project';
import { taggerOf } from './relearn';
import { newId } from '../../storage/rows';

/** One side of a sentence pair. A line from a corpus file keeps its words, and any tags. */
export interface Line {
  text: string;
  words?: TaggedSentence;
}

export async function readLines({ file }: { file: File }): Promise<Line[]> {
  const tokenizer = { ...DEFAULT_TOKENIZER_SETTINGS, sentencePerLine: true };
  const { sentences, detected } = await readCorpus(await inputFile(file), { tokenizer });
  const isRaw = detected.format === 'text' || detected.format === 'docx';
  return sentences.map((sentence) => ({
    text: runningText(sentence.tokens),
    ...(!isRaw && { words: toTagged(sentence) }),
  }));
}

function tokensOf({ text, words }: Line, tokenizer: TokenizerSettings): Token[] {
  if (words) return words.forms.map((form) => ({ form, after: ' ' }));
  return tokenize(`${text}\n`, { ...tokenizer, sentencePerLine: true }).flatMap(({ tokens }) => tokens);
}

/** The built-in English tagger, the file's own tags, or the tagger of the project with this id. */
type TagSource = 'english' | 'file' | { projectId: string };

async function tagSource(
  lines: Line[],
  source: TagSource,
  progress: Progress,
): Promise<{ sentences: TaggedSentence[]; tagset?: Tagset }> {
  if (source === 'english')
    return {
      sentences: await tagEnglish(
        lines.map(({ text }) => text),
        progress,
      ),
    };
  if (source === 'file') return { sentences: lines.map(({ words }) => words ?? { forms: [], tags: [] }) };
  const other = await new Mirror(source.projectId).current();
  const { tagger } = await taggerOf(other);
  const forms = lines.map((line) => tokensOf(line, other.parts.tokenizer).map(({ form }) => form));
  return {
    sentences: forms.map((each) => ({ forms: each, tags: each.length > 0 ? tagger.tag({ forms: each }) : [] })),
    tagset: other.parts.tagset,
  };
}

type Translated<S extends Sentence> = S & { translation: TaggedSentence };

function translatedOf<S extends Sentence>(sentences: S[]): Translated<S>[] {
  return sentences.filter((sentence): sentence is Translated<S> => sentence.translation !== undefined);
}

function projectOnto(
  sentences: Translated<Sentence>[],
  parts: ProjectData,
  method: ProjectionMethod,
  progress: Progress,
): ProjectedToken[][] {
  if (sentences.length === 0)
    throw new InputError('No text has a translation. Add one under Texts, With a translation.');
  const { bilingual, affixes, tagset, tagMap } = parts;
  const tagTable = tagMap.map(([source, tag]) => ({ source, tag }));
  const source = sentences.map(({ translation }) => translation);
  return project(
    { target: sentences.map(formsOf), source, method, dictionary: bilingual, affixes, tagset, tagTable },
    progress,
  ).sentences;
}

/** Whatever the linguist or a file has decided stays. */
function withProjected<S extends Sentence>(sentence: S, projected: ProjectedToken[]): S {
  const tokens = sentence.tokens.map((token, at): Token => {
    const { tag, link } = projected[at];
    if (token.link?.chosen) return token;
    if (token.origin === 'linguist' || token.origin === 'draft') return { ...token, link };
    return { ...token, link, tag: tag || undefined, origin: tag ? 'projected' : undefined };
  });
  return { ...sentence, tokens };
}

export interface Bitext {
  name: string;
  target: Line[];
  source: Line[];
  tagSource: TagSource;
  method: ProjectionMethod;
}

/** The bitext as a new text with projected tags. The project's other translated sentences help to align it. */
export async function bitextPatch(
  before: Pick<StoredSnapshot, 'parts' | 'texts' | 'sentences'>,
  bitext: Bitext,
  progress: Progress,
): Promise<Patch & { sentences: StoredSentence[] }> {
  const { name, target, source, method } = bitext;
  if (target.length !== source.length)
    throw new InputError(
      `The text has ${target.length} lines and the translation ${source.length}. Mend the pairing first.`,
    );
  const tagged = await tagSource(source, bitext.tagSource, stepProgress(progress, 0, 2));
  const sentences = target
    .map((line, at): Sentence => {
      const translation = tagged.sentences[at];
      return {
        tokens: tokensOf(line, before.parts.tokenizer),
        approved: false,
        ...(translation.forms.length > 0 && { translation }),
      };
    })
    .filter(({ tokens }) => tokens.length > 0);
  const defaults = defaultTagTable(
    tagged.sentences.flatMap(({ tags }) => tags),
    before.parts.tagset,
    tagged.tagset,
  );
  const tagMap = [
    ...new Map([...defaults.map(({ source: from, tag }): [string, string] => [from, tag]), ...before.parts.tagMap]),
  ];
  const translated = translatedOf(sentences);
  const projected = projectOnto(
    [...translated, ...translatedOf(before.sentences)],
    { ...before.parts, tagMap },
    method,
    stepProgress(progress, 1, 2),
  );
  const drafts = new Map<Sentence, Sentence>(
    translated.map((sentence, at) => [sentence, withProjected(sentence, projected[at])]),
  );
  const added = newText(
    { id: newId(), name, role: 'training', order: orderAfter(before.texts) },
    sentences.map((sentence) => drafts.get(sentence) ?? sentence),
  );
  return {
    texts: [added.text],
    sentences: added.sentences,
    parts: { tagMap, tagset: withTags(before.parts.tagset, tagsUsed(added.sentences)) },
  };
}

/** Gives the id of the first new sentence. */
export async function addTranslated({ projectId, ...bitext }: InProject & Bitext, progress: Progress): Promise<string> {
  const prepare = async (): Promise<Patch> => bitextPatch(await snapshotOf(projectId), bitext, progress);
  return (await commitUnlessChanged(projectId, `add “${bitext.name}”`, prepare)).inverse.removeSentences[0];
}

export async function projectAgain(
  { projectId, method }: InProject & { method: ProjectionMethod },
  progress: Progress,
): Promise<void> {
  await commitUnlessChanged(projectId, 'project the tags again', async () => {
    const { parts, sentences } = await snapshotOf(projectId);
    const translated = translatedOf(sentences);
    const projected = projectOnto(translated, parts, method, progress);
    const changed = translated
      .map((sentence, at) => withProjected(sentence, projected[at]))
      .filter(({ approved }) => !approved);
    return { sentences: changed, parts: { tagMap: parts.tagMap } };
  });
}

/** The word pairs that the stored links amount to. */
export async function learnedPairs({ projectId }: InProject): Promise<WordPair[]> {
  const translated = translatedOf((await snapshotOf(projectId)).sentences);
  const pairs = translated.map((sentence) => ({ forms: formsOf(sentence), source: sentence.translation }));
  return wordPairs(
    pairs,
    translated.map(({ tokens }) => tokens.map(({ tag = '', link = { confidence: 0 } }) => ({ tag, link }))),
  );
}

/** The linguist's own entry for a word stands in place of the learned one. */
export async function exportPairs(input: InProject & { format: ListFormat }): Promise<OutputFile> {
  const { bilingual } = (await snapshotOf(input.projectId)).parts;
  const corrected = new Set(bilingual.map(({ word }) => foldedKey(word)));
  const learned = toDictionary(await learnedPairs(input)).filter(({ word }) => !corrected.has(word));
  return {
    name: `Word pairs.${input.format}`,
    bytes: await writeBilingualDictionary([...bilingual, ...learned], input.format),
  };
}

/** Projects afresh, with none of the linguist's tags or links in sight, and scores that on the approved sentences. */
export async function scoreProjections(
  { projectId }: InProject,
  progress: Progress,
): Promise<(ProjectionScores & { method: ProjectionMethod })[]> {
  const { parts, sentences } = await snapshotOf(projectId);
  const translated = translatedOf(sentences);
  if (!translated.some(({ approved }) => approved))
    throw new InputError('No sentence with a translation is approved yet, so there is nothing to score.');
  const right = translated.map((sentence) => (sentence.approved ? toTagged(sentence).tags : []));
  return PROJECTION_METHODS.map((method, step) => {
    const projected = projectOnto(translated, parts, method, stepProgress(progress, step, PROJECTION_METHODS.length));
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
