// Two versions of the same words, brought together word by word wherever they do not contradict each other.
import { WORD_LAYERS, type WordLayer } from '../corpus/layers';
import { fixedLayers, fixedTags, type Sentence, type Token } from '../corpus/sentence';
import { winnerOf, type Base } from './three-way';

/** `token` with the value that `source` has in the layer, and that value's marks. */
export function withValueOf(token: Token, source: Token, layer: WordLayer): Token {
  const copy = { ...token, [layer]: source[layer] };
  if (source[layer] === undefined) Reflect.deleteProperty(copy, layer);
  for (const marks of ['draftLayers', 'editedLayers'] as const) {
    copy[marks] = WORD_LAYERS.filter((each) => (each === layer ? source : token)[marks]?.includes(each));
    if (copy[marks].length === 0) Reflect.deleteProperty(copy, marks);
  }
  return copy;
}

interface Combined<S> {
  mine: S;
  theirs: S;
  /** The sides that changed a value which the other version could not be given. */
  unshared: Set<'mine' | 'theirs'>;
}

/**
 * Gives both versions each lemma, feature bundle and gloss that only one side changed. A value goes with its word's
 * tag, so it does not pass to a version that tags the word otherwise.
 */
export function withBothValues<S extends Sentence>(base: Base<Sentence> | undefined, mine: S, theirs: S): Combined<S> {
  const [sent, ours, yours] = [base?.value, mine, theirs].map((version) => version && fixedLayers(version));
  const [myTags, theirTags] = [mine, theirs].map(fixedTags);
  const tokens = { mine: [...mine.tokens], theirs: [...theirs.tokens] };
  const unshared: Combined<S>['unshared'] = new Set();
  myTags.forEach((tag, at) => {
    const tagsDiffer = tag !== undefined && tag !== (theirTags[at] ?? tag);
    for (const layer of WORD_LAYERS) {
      const [myValue, theirValue] = [ours?.[layer]?.[at], yours?.[layer]?.[at]];
      if (myValue === theirValue) continue;
      const winner = winnerOf(base && { ...base, value: sent?.[layer]?.[at] }, myValue, theirValue);
      const loser = winner === 'mine' ? 'theirs' : 'mine';
      if (winner === 'clash') unshared.add('mine').add('theirs');
      else if (tagsDiffer) unshared.add(winner);
      else tokens[loser][at] = withValueOf(tokens[loser][at], tokens[winner][at], layer);
    }
  });
  return { mine: { ...mine, tokens: tokens.mine }, theirs: { ...theirs, tokens: tokens.theirs }, unshared };
}

/** Where the versions have the same tag, a check that one side made or took back holds for both. */
export function withBothChecks<S extends Sentence>(base: Base<Sentence> | undefined, mine: S, theirs: S): S[] {
  const [myTags, theirTags] = [mine, theirs].map(fixedTags);
  const markOf = (version: Sentence, at: number): string | undefined => version.tokens[at].checked && myTags[at];
  const sentTags = base ? fixedTags(base.value) : [];
  return [mine, theirs].map((version) => ({
    ...version,
    tokens: version.tokens.map((token, at) => {
      if (myTags[at] === undefined || myTags[at] !== theirTags[at]) return token;
      const sent = base && { ...base, value: base.value.tokens[at].checked && sentTags[at] };
      const isTheirs = winnerOf(sent, markOf(mine, at), markOf(theirs, at)) === 'theirs';
      const { checked } = (isTheirs ? theirs : mine).tokens[at];
      return checked === token.checked ? token : { ...token, checked };
    }),
  }));
}

/**
 * One version with the tags of both, if each side only added tags and they agree wherever both did. That is usual when
 * two people check words in one text.
 */
export function withBothTags<S extends Sentence>(sent: Sentence | undefined, mine: S, theirs: S): S | undefined {
  const [myTags, theirTags] = [mine, theirs].map(fixedTags);
  const sentTags = sent ? fixedTags(sent) : [];
  const onlyAdd = myTags.every(
    (tag, at) => tag === theirTags[at] || (sentTags[at] ?? (tag && theirTags[at])) === undefined,
  );
  const [kept, other] = theirs.approved ? [theirs, mine] : [mine, theirs];
  // Reopening takes the checks away, and a sentence that one side has reopened must not be approved unasked.
  const mayBeReopened = other.tokens.some(({ origin, checked }) => origin === 'linguist' && !checked);
  if (!onlyAdd || (kept.approved && (sent ? sent.approved : mayBeReopened))) return undefined;
  const tokens = kept.tokens.map((token, at): Token => {
    const { tag, origin, checked } = other.tokens[at];
    return token.origin !== 'linguist' && origin === 'linguist' ? { ...token, tag, origin, checked } : token;
  });
  return { ...kept, tokens };
}
