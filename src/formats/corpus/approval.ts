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
    for (const token of sentence.tokens) {
      const isLinguists = isTrusted ? token.origin !== 'draft' : token.checked !== undefined && !areDrafts;
      if (token.tag !== undefined) token.origin = isLinguists ? 'linguist' : 'draft';
      if (token.origin === 'linguist' && !sentence.approved) token.checked = 'imported';
      else if (token.checked) delete token.checked;
      if (!isTrusted || !isLinguists) markLayersAsDrafts(token);
    }
  }
}
