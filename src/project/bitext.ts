import { tagsUsed } from '../corpus/decisions';
import { InputError, type Progress } from '../corpus/problem';
import type { Sentence, TaggedSentence, Token } from '../corpus/sentence';
import { withTags, type Tagset } from '../corpus/tagset';
import { stepProgress } from '../evaluation/progress';
import { tagEnglish } from '../projection/english';
import type { ProjectionMethod } from '../projection/project-tags';
import { defaultTagTable } from '../projection/tag-table';
import type { Tagger } from '../tagging/tagger';
import type { TokenizerSettings } from '../tokenizer/settings';
import { formsOfLine, tokenize } from '../tokenizer/tokenize';
import { knownFormsOf } from './known-forms';
import { newText, orderAfter } from './new-text';
import type { ProjectData } from './parts';
import type { Patch } from './patch';
import { projectTagsOnto, translatedOf, withProjected } from './projection';
import type { Snapshot } from './snapshot';
import type { StoredSentence } from './stored-sentence';

/** One side of a sentence pair. A line from a corpus file keeps its words, and any tags. */
export interface Line {
  text: string;
  words?: TaggedSentence;
}

function tokensOf({ text, words }: Line, tokenizer: TokenizerSettings, knownForms?: string[]): Token[] {
  if (words) return words.forms.map((form) => ({ form, after: ' ' }));
  return tokenize(`${text}\n`, { ...tokenizer, sentencePerLine: true }, knownForms).flatMap(({ tokens }) => tokens);
}

/** The built-in English tagger, the file's own tags, or another project's tagger. */
export type TagSource = 'english' | 'file' | { tagger: Tagger; parts: ProjectData };

async function tagTranslation(
  lines: Line[],
  source: TagSource,
  progress: Progress,
): Promise<{ sentences: TaggedSentence[]; tagset?: Tagset }> {
  if (source === 'english')
    return {
      sentences: await tagEnglish(
        lines.map(({ text, words }) => words?.forms ?? formsOfLine(text)),
        progress,
      ),
    };
  if (source === 'file') return { sentences: lines.map(({ words }) => words ?? { forms: [], tags: [] }) };
  const { tagger, parts } = source;
  const forms = lines.map((line) => tokensOf(line, parts.tokenizer).map(({ form }) => form));
  return {
    sentences: forms.map((each) => ({ forms: each, tags: each.length > 0 ? tagger.tag({ forms: each }) : [] })),
    tagset: parts.tagset,
  };
}

/** The project's tag table, with a default for each tag of the translations that it lacks. */
export function tagMapWith(
  parts: ProjectData,
  translations: readonly TaggedSentence[],
  theirs?: Tagset,
): ProjectData['tagMap'] {
  const defaults = defaultTagTable(
    translations.flatMap(({ tags }) => tags),
    parts.tagset,
    theirs,
  );
  return [...new Map([...defaults.map(({ source, tag }): [string, string] => [source, tag]), ...parts.tagMap])];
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
  before: Snapshot,
  bitext: Bitext,
  textId: string,
  progress: Progress,
): Promise<Patch & { sentences: StoredSentence[] }> {
  const { name, target, source, method } = bitext;
  if (target.length !== source.length)
    throw new InputError(
      `The text has ${target.length} lines and the translation ${source.length}. Mend the pairing first.`,
    );
  const tagged = await tagTranslation(source, bitext.tagSource, stepProgress(progress, 0, 2));
  const knownForms = knownFormsOf(before);
  const sentences = target
    .map((line, at): Sentence => {
      const translation = tagged.sentences[at];
      return {
        tokens: tokensOf(line, before.parts.tokenizer, knownForms),
        approved: false,
        ...(translation.forms.length > 0 && { translation }),
      };
    })
    .filter(({ tokens }) => tokens.length > 0);
  const tagMap = tagMapWith(before.parts, tagged.sentences, tagged.tagset);
  const translated = translatedOf(sentences);
  const projected = projectTagsOnto(
    [...translated, ...translatedOf(before.sentences)],
    { ...before.parts, tagMap },
    method,
    stepProgress(progress, 1, 2),
  );
  const drafts = new Map<Sentence, Sentence>(
    translated.map((sentence, at) => [sentence, withProjected(sentence, projected[at])]),
  );
  const added = newText(
    { id: textId, name, role: 'training', order: orderAfter(before.texts) },
    sentences.map((sentence) => drafts.get(sentence) ?? sentence),
  );
  return {
    texts: [added.text],
    sentences: added.sentences,
    parts: { tagMap, tagset: withTags(before.parts.tagset, tagsUsed(added.sentences)) },
  };
}
