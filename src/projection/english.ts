import type { WinkMethods } from 'wink-nlp';
import type { Progress } from '../corpus/problem';
import type { TaggedSentence } from '../corpus/sentence';
import { isUniversalTag } from '../corpus/tagset';
import { withUniversalConventions } from './english-conventions';
import { englishWords, inEnglishLetters } from './english-words';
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

/** wink cannot be given tokens, so each word takes the tag of the longest of wink's tokens that start inside it. */
function tagWords(wink: WinkMethods, forms: string[]): TaggedSentence {
  const spellings = forms.map(inEnglishLetters);
  // wink knows a clitic best on its host, but takes "I'm" for a name.
  const text = spellings.join(' ').replace(/ (?=(?:n['’]t|['’](?:s|d|ll|re|ve))(?: |$))/gi, '');
  const tokens = wink.readDoc(text).tokens();
  const [pieces, pieceTags] = [tokens.out(), tokens.out(wink.its.pos)];
  let [piece, piecesEnd, wordEnd] = [0, 0, 0];
  const tags = spellings.map((spelling) => {
    // A word that starts no token is the rest of the last one.
    let best = piecesEnd > wordEnd ? piece - 1 : piece;
    wordEnd += spelling.length;
    for (; piece < pieces.length && piecesEnd < wordEnd; piecesEnd += pieces[piece++].length) {
      if (pieces[piece].length >= pieces[best].length) best = piece;
    }
    return isUniversalTag(pieceTags[best]) ? pieceTags[best] : 'X';
  });
  return { forms, tags };
}

/** Gives Universal tags to English sentences. Their tokens stay whole, but for clitics and plain compounds. */
export async function tagEnglish(
  lines: readonly (readonly string[])[],
  progress?: Progress,
): Promise<TaggedSentence[]> {
  const wink = await loadWink();
  const tagAlone = memoised((word) => tagWords(wink, [word]).tags[0]);
  const sentences = lines.map((line, index) => {
    if (index % 100 === 0) progress?.(index / lines.length);
    return tagWords(wink, englishWords(line));
  });
  progress?.(1);
  return sentences.map((sentence) => withUniversalConventions(sentence, tagAlone));
}
