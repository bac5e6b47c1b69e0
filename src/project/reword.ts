// A sentence edited as plain text. The change is made word by word, so that a tree that it carries stays valid.
import { alignedPairs } from '../corpus/align';
import { deleteToken, editToken, insertToken, joinedRemarks, mergeTokens, splitSentence } from '../corpus/edits';
import { lookupKey } from '../corpus/key';
import { InputError } from '../corpus/problem';
import { formsOf, runningText, type Sentence, type Token } from '../corpus/sentence';
import { learnKnownForms } from '../tokenizer/known-forms';
import type { TokenizerSettings } from '../tokenizer/settings';
import { tokenize } from '../tokenizer/tokenize';
import { lossesOf, withoutRemarks, type Losses } from './losses';

/** The tokens between two spaces. A form with a space in it makes a stretch of several pieces. */
function stretchesOf(tokens: readonly Token[]): Token[][] {
  const stretches: Token[][] = [[]];
  tokens.forEach((token, at) => {
    stretches[stretches.length - 1].push(token);
    if (/\s/.test(token.after) && at + 1 < tokens.length) stretches.push([]);
  });
  return stretches;
}

const piecesOf = (stretch: readonly Token[]): string[] => runningText(stretch).split(/\s+/);

/** The typed tokens, except that text which was not touched keeps its division into words, however that came about. */
function keepingDivision(old: readonly Token[], typed: readonly Token[]): Token[] {
  const [before, after] = [stretchesOf(old), stretchesOf(typed)];
  const places = new Map(
    alignedPairs(
      before.flatMap(piecesOf),
      after.map((stretch) => runningText(stretch)),
    ),
  );
  let start = 0;
  for (const stretch of before) {
    const [first, count] = [places.get(start), piecesOf(stretch).length];
    const isWhole = piecesOf(stretch).every((_, at) => places.get(start + at) === (first ?? NaN) + at);
    start += count;
    if (first === undefined || !isWhole) continue;
    const spacing = after.slice(first, first + count).map((tokens) => tokens[tokens.length - 1].after);
    if (spacing.slice(0, -1).some((gap) => gap.includes('\n'))) continue;
    after.fill([], first, first + count);
    after[first] = stretch.map(({ form, after: gap }, at) => ({
      form,
      after: at + 1 < stretch.length ? gap : spacing[count - 1],
    }));
  }
  return after.flat();
}

function withTokenAt(sentence: Sentence, at: number, token: Token): Sentence {
  return editToken({ ...sentence, tokens: sentence.tokens.with(at, token) }, at, token.form);
}

/** Puts `added` in the place of the `count` words from `at`. The first of them inherits their notes, and no value. */
function replaceRun(sentence: Sentence, at: number, count: number, added: readonly Token[]): Sentence {
  let changed = sentence;
  if (added.length === 0) {
    for (let left = count; left > 0; left--) changed = deleteToken(changed, at + left - 1);
    return changed;
  }
  for (let left = count; left > added.length; left--) changed = mergeTokens(changed, at);
  added.forEach(({ form }, index) => {
    if (index >= count) changed = insertToken(changed, at + index, form);
    else {
      const old = changed.tokens[at + index];
      const bare = {
        form: old.form,
        after: old.after,
        ...joinedRemarks(old),
        ...(old.carried && { carried: old.carried }),
      };
      changed = editToken({ ...changed, tokens: changed.tokens.with(at + index, bare) }, at + index, form);
    }
  });
  return changed;
}

export interface Reworded {
  /** One for each line. */
  sentences: Sentence[];
  losses: Losses;
}

/** Words that are still there keep all that they had. `knownForms` are the project's. */
export function reword(
  sentence: Sentence,
  text: string,
  settings: TokenizerSettings,
  knownForms: readonly string[] = [],
): Reworded {
  const known = [...knownForms, ...learnKnownForms({ dictionary: formsOf(sentence) })].filter(
    (form) => !form.includes(' '),
  );
  const lines = tokenize(text, { ...settings, sentencePerLine: true }, known);
  if (lines.length === 0) throw new InputError('There are no words. To remove the sentence, delete it instead.');
  const typed = keepingDivision(
    sentence.tokens,
    lines.flatMap(({ tokens }) => tokens),
  );

  const keysOf = (tokens: readonly Token[]): string[] => tokens.map(({ form }) => lookupKey(form));
  const pairs = alignedPairs(keysOf(sentence.tokens), keysOf(typed));
  const gone: Token[] = [];
  let changed = sentence;
  let [from, to] = [0, 0];
  for (const [oldAt, newAt] of [...pairs, [sentence.tokens.length, typed.length]]) {
    const [removed, added] = [sentence.tokens.slice(from, oldAt), typed.slice(to, newAt)];
    gone.push(...(added.length > 0 ? removed.map(withoutRemarks) : removed));
    changed = replaceRun(changed, to, removed.length, added);
    [from, to] = [oldAt + 1, newAt + 1];
  }

  const lastSpacing = sentence.tokens[sentence.tokens.length - 1].after;
  typed.forEach(({ form, after: gap }, at) => {
    const token = changed.tokens[at];
    // The box shows any spacing as one space, so a line end in the stored text is not a change.
    const isSame = /\s/.test(gap)
      ? /^\s+$/.test(token.after) && !gap.includes('\n') && token.after !== lastSpacing
      : gap === token.after;
    const after = at === typed.length - 1 ? lastSpacing : isSame ? token.after : gap;
    if (form !== token.form || after !== token.after) changed = withTokenAt(changed, at, { ...token, form, after });
  });

  const sentences = [changed];
  for (let at = typed.length - 1; at > 0; at--) {
    if (typed[at - 1].after.includes('\n')) sentences.splice(0, 1, ...splitSentence(sentences[0], at));
  }
  return { sentences, losses: lossesOf(gone, sentence.approved && !changed.approved ? 1 : 0) };
}
