// Whose a file's values are, on the way in and on the way out.
import { WORD_LAYERS } from '../../corpus/layers';
import type { Sentence, Token } from '../../corpus/sentence';

function markLayersAsDrafts(token: Token): void {
  const drafts = WORD_LAYERS.filter((layer) => token[layer] !== undefined);
  if (drafts.length > 0) token.draftLayers = drafts;
}

/** Decides, in place, whose the values are and which sentences are approved. */
export function settleApproval(sentences: readonly Sentence[], areDrafts: boolean): void {
  for (const sentence of sentences) {
    const isTrusted = sentence.approved && !areDrafts;
    sentence.approved =
      isTrusted && sentence.tokens.every(({ tag, origin }) => tag !== undefined && origin !== 'draft');
    for (let at = 0; at < sentence.tokens.length; at++) {
      const token = sentence.tokens[at];
      const isLinguists = isTrusted ? token.origin !== 'draft' : token.checked !== undefined && !areDrafts;
      if (token.tag !== undefined) token.origin = isLinguists ? 'linguist' : 'draft';
      if (token.origin === 'linguist' && !sentence.approved) token.checked = 'imported';
      else if (token.checked) delete token.checked;
      if (!isTrusted || !isLinguists) markLayersAsDrafts(token);
    }
  }
}

export const isMarkedChecked = ({ checked, tag, origin }: Token): boolean =>
  checked !== undefined && tag !== undefined && origin !== 'draft';

/** A sentence with no values reads back as unapproved without any mark. */
export function needsMarks({ approved, tokens }: Sentence): boolean {
  return (
    !approved && tokens.some((token) => token.tag !== undefined || token.draftLayers?.some((layer) => token[layer]))
  );
}

/** For a column that says whose each tag is. */
export function checkedCell({ approved }: Sentence, token: Token): string {
  if (token.tag === undefined) return '';
  return approved || isMarkedChecked(token) ? 'yes' : 'no';
}

/** Leaves an unapproved sentence only what the linguist has decided word by word. */
export function withoutUnapprovedValues(sentence: Sentence): Sentence {
  if (sentence.approved) return sentence;
  const tokens = sentence.tokens.map((token): Token => {
    const { form, after, carried, tag, origin, checked } = token;
    if (tag === undefined && !token.draftLayers) return token;
    const decided = WORD_LAYERS.filter((layer) => token[layer] !== undefined && !token.draftLayers?.includes(layer));
    const layers = Object.fromEntries(decided.map((layer) => [layer, token[layer]]));
    return { form, after, carried, ...layers, ...(isMarkedChecked(token) && { tag, origin, checked }) };
  });
  return { ...sentence, tokens };
}
