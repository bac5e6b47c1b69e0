import type { WinkMethods } from 'wink-nlp';
import type { Progress } from '../corpus/problem';
import type { TaggedSentence } from '../corpus/sentence';
import { isUniversalTag } from '../corpus/tagset';
import { withUniversalConventions } from './english-conventions';
import { memoised } from './memo';

let loading: Promise<WinkMethods> | undefined;

/** The model is large, so it is fetched on demand and set up once. A failed fetch can be tried again. */
function loadWink(): Promise<WinkMethods> {
  loading ??= Promise.all([import('wink-nlp'), import('wink-eng-lite-web-model')]).then(
    ([wink, model]) => wink.default(model.default, ['pos']),
    (error: unknown) => {
      loading = undefined;
      throw error;
    },
  );
  return loading;
}

function tagText(wink: WinkMethods, text: string): TaggedSentence {
  // wink makes a token of a tab or a line break, and takes "I'm" for a name.
  const spaced = text.replace(/\s+/g, ' ').replace(/\bI(['’]m)\b/g, 'I $1');
  const tokens = wink.readDoc(spaced.trim()).tokens();
  const tags = tokens.out(wink.its.pos).map((tag) => (isUniversalTag(tag) ? tag : 'X'));
  return { forms: tokens.out(), tags };
}

/** Splits each line, as one English sentence, into words with Universal tags. A blank line gives an empty sentence. */
export async function tagEnglish(lines: readonly string[], progress?: Progress): Promise<TaggedSentence[]> {
  const wink = await loadWink();
  const tagAlone = memoised((word) => tagText(wink, word).tags[0]);
  const sentences = lines.map((line, index) => {
    if (index % 100 === 0) progress?.(index / lines.length);
    return tagText(wink, line);
  });
  progress?.(1);
  return sentences.map((sentence) => withUniversalConventions(sentence, tagAlone));
}
