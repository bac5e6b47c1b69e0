import type { WinkMethods } from 'wink-nlp';
import type { Progress } from '../corpus/problem';
import type { TaggedSentence } from '../corpus/sentence';
import { isUniversalTag } from '../corpus/tagset';

let loading: Promise<WinkMethods> | undefined;

/** The model is large, so it is fetched on demand; and it can be set up only once, as doing so alters it. */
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

function tagLine(wink: WinkMethods, line: string): TaggedSentence {
  // wink makes a token of a tab or a line break, and takes "I'm" for a name.
  const text = line.replace(/\s+/g, ' ').replace(/\bI(['’]m)\b/g, 'I $1');
  const tokens = wink.readDoc(text.trim()).tokens();
  const tags = tokens.out(wink.its.pos).map((tag) => (isUniversalTag(tag) ? tag : 'X'));
  return { forms: tokens.out(), tags };
}

/** Splits each line, as one English sentence, into words with Universal tags. A blank line gives an empty sentence. */
export async function tagEnglish(lines: readonly string[], progress?: Progress): Promise<TaggedSentence[]> {
  const wink = await loadWink();
  return lines.map((line, index) => {
    if (index % 100 === 0) progress?.(index / lines.length);
    return tagLine(wink, line);
  });
}
