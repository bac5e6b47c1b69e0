import { InputError } from '../../../corpus/problem';
import { runningText, type Sentence } from '../../../corpus/sentence';
import { encode } from '../../bytes/encode';
import type { WriteOptions, Written } from '../../types';
import { quoted } from '../../wording';
import { element, renderDocument, type Markup } from '../xml/markup';
import { ANALYSIS_LANGUAGE, item, UNLISTED_LANGUAGE, WordWriter } from './words';

function paragraphOf({ tokens, speaker, reference, freeTranslation }: Sentence, writer: WordWriter): Markup {
  const phrase = element('phrase', { speaker }, [
    item('txt', writer.vernacular, runningText(tokens)),
    ...(reference ? [item('segnum', ANALYSIS_LANGUAGE, reference)] : []),
    element(
      'words',
      {},
      tokens.map((token) => writer.newWord(token)),
    ),
    ...(freeTranslation ? [item('gls', ANALYSIS_LANGUAGE, freeTranslation)] : []),
  ]);
  // FieldWorks divides a paragraph at its own end marks, so only a paragraph keeps a sentence apart for certain.
  return element('paragraph', {}, [element('phrases', {}, [phrase])]);
}

export function writeNewFlextext(sentences: readonly Sentence[], options: WriteOptions): Written {
  const language = options.language?.trim() || UNLISTED_LANGUAGE;
  if (!/^[a-z]{2,3}(-[a-z\d]{1,8})*$/i.test(language)) {
    throw new InputError(`${quoted(language)} is not the code of a writing system, such as "sw" or "qaa-x-abc".`);
  }
  const writer = new WordWriter(language, options);
  const languages = element('languages', {}, [
    element('language', { lang: language, vernacular: 'true' }),
    ...(language === ANALYSIS_LANGUAGE ? [] : [element('language', { lang: ANALYSIS_LANGUAGE })]),
  ]);
  let end = 0;
  const texts = (options.texts ?? [{ count: sentences.length }]).map(({ name, count }) => {
    const paragraphs = sentences.slice(end, (end += count)).map((sentence) => paragraphOf(sentence, writer));
    const title = name ? [item('title', ANALYSIS_LANGUAGE, name)] : [];
    return element('interlinear-text', {}, [...title, element('paragraphs', {}, paragraphs), languages]);
  });
  const warnings = writer.warnings();
  if (sentences.some(({ tokens }) => tokens.some((token) => token.morphemes))) {
    warnings.push('Morphemes are left out of a new FieldWorks file, where each would need an entry in the lexicon.');
  }
  return { bytes: encode(renderDocument(element('document', { version: '2' }, texts), '  ')), warnings };
}
