// Changes to a sentence's text. Each returns new objects, or throws an InputError that says why it cannot be made.
import { mergeAnnotated, rangeFormOfPair, spliceAnnotated, splitAnnotated, type Annotated } from './conllu-edits';
import { WORD_LAYERS } from './layers';
import { InputError } from './problem';
import type { Remarks, Sentence, Token } from './sentence';

function checkedForm(typed: string): string {
  const form = typed.trim().replace(/ {2,}/g, ' ');
  if (form === '') throw new InputError('A word cannot be empty.');
  if (/[\t\r\n]/.test(form)) throw new InputError('A word cannot hold a tab or a line break.');
  return form;
}

function tokenAt(sentence: Sentence, at: number): Token {
  const token: Token | undefined = sentence.tokens[at];
  if (!token) throw new InputError(`The sentence has no word ${at + 1}.`);
  return token;
}

const NOTE_SEPARATOR = ' | ';

/** On one line, as notes are edited, and with each part once, so that joining the same notes again adds nothing. */
export function joinedNotes(first = '', second = ''): string {
  const parts = [first, second].flatMap((note) => note.split(NOTE_SEPARATOR));
  return [...new Set(parts)].filter(Boolean).join(NOTE_SEPARATOR);
}

export function joinedRemarks(first: Remarks, second: Remarks = {}): Remarks {
  const note = joinedNotes(first.note, second.note);
  return { ...((first.flagged || second.flagged) && { flagged: true }), ...(note && { note }) };
}

function rebuilt(original: Sentence, { tokens, conllu }: Pick<Annotated, 'tokens'> & Partial<Annotated>): Sentence {
  const carried = conllu ? { ...original.carried, conllu } : original.carried;
  return {
    tokens,
    approved: original.approved && tokens.every((token) => token.origin === 'linguist'),
    ...joinedRemarks(original),
    ...(original.reference && { reference: original.reference }),
    ...(original.speaker && { speaker: original.speaker }),
    ...(original.freeTranslation && { freeTranslation: original.freeTranslation }),
    ...(original.translation && { translation: original.translation }),
    ...(carried && { carried }),
  };
}

function splice(sentence: Sentence, at: number, count: number, added: Token[]): Sentence {
  const conllu = sentence.carried?.conllu;
  if (conllu) return rebuilt(sentence, spliceAnnotated(sentence, conllu, { at, count, added }));
  return rebuilt(sentence, { tokens: sentence.tokens.toSpliced(at, count, ...added) });
}

function withSpacing(sentence: Sentence, at: number, after: string): Sentence {
  return { ...sentence, tokens: sentence.tokens.map((token, index) => (index === at ? { ...token, after } : token)) };
}

/** Respells a token, which keeps its tag. */
export function editToken(sentence: Sentence, at: number, form: string): Sentence {
  return splice(sentence, at, 1, [{ ...tokenAt(sentence, at), form: checkedForm(form) }]);
}

/** The first part keeps the token's tag and remarks. Parts stay as close together as they stood in the token. */
export function splitToken(sentence: Sentence, at: number, parts: string[]): Sentence {
  const token = tokenAt(sentence, at);
  const forms = parts.map(checkedForm);
  if (forms.length < 2) throw new InputError('A word must be split into at least two parts.');
  let rest = token.form;
  const added = forms.map((form, index): Token => {
    const isSpelledSo = rest.startsWith(form);
    const remainder = isSpelledSo ? rest.slice(form.length) : '';
    rest = remainder.trimStart();
    const gap = isSpelledSo ? remainder.slice(0, remainder.length - rest.length) : ' ';
    const after = index === forms.length - 1 ? token.after : gap;
    return index === 0 ? { ...token, form, after } : { form, after };
  });
  return splice(sentence, at, 1, added);
}

/** A value that the two words do not share describes neither their whole, so it is left to the tagger. */
function joinedValues(first: Token, second: Token): Token {
  const joined = { ...second, ...first };
  if (first.tag !== second.tag) {
    delete joined.tag;
    delete joined.origin;
    delete joined.checked;
  } else if (joined.checked) joined.origin = 'linguist';
  for (const layer of WORD_LAYERS) if (first[layer] !== second[layer]) Reflect.deleteProperty(joined, layer);
  for (const marks of ['draftLayers', 'editedLayers'] as const) {
    joined[marks] &&= joined[marks].filter((layer) => layer in joined);
    if (!joined[marks]?.length) Reflect.deleteProperty(joined, marks);
  }
  if (joined.morphemes) joined.morphemes = [first, second].map((token) => token.morphemes ?? token.form).join(' ');
  return joined;
}

/** Joins a token to the next, with a space if there was one. The two words of a range take its spelling. */
export function mergeTokens(sentence: Sentence, at: number): Sentence {
  const first = tokenAt(sentence, at);
  if (at === sentence.tokens.length - 1) throw new InputError('The last word of a sentence has no next word to join.');
  const second = sentence.tokens[at + 1];
  const form = rangeFormOfPair(sentence, at) ?? first.form + (first.after === '' ? '' : ' ') + second.form;
  const joined = { ...joinedValues(first, second), ...joinedRemarks(first, second), form, after: second.after };
  return splice(sentence, at, 2, [joined]);
}

/** The new token stands at `at`, which may be the sentence's length. */
export function insertToken(sentence: Sentence, at: number, form: string): Sentence {
  if (at !== sentence.tokens.length) tokenAt(sentence, at);
  const token = { form: checkedForm(form), after: at > 0 ? sentence.tokens[at - 1].after : ' ' };
  return splice(withSpacing(sentence, at - 1, ' '), at, 0, [token]);
}

export function deleteToken(sentence: Sentence, at: number): Sentence {
  const { after } = tokenAt(sentence, at);
  if (sentence.tokens.length === 1) throw new InputError('This is the only word: delete the sentence instead.');
  // Deleting an opening bracket must not glue its neighbours together, nor deleting a word strand its full stop.
  const next = sentence.tokens.at(at + 1);
  const keepsOwnGap = after === '' && next !== undefined && /^[\p{L}\p{N}]/u.test(next.form);
  return splice(keepsOwnGap ? sentence : withSpacing(sentence, at - 1, after), at, 1, []);
}

/** The token at `at` starts the second sentence. Both keep the translation; the remarks stay with the first. */
export function splitSentence(sentence: Sentence, at: number): [Sentence, Sentence] {
  tokenAt(sentence, at);
  if (at === 0) throw new InputError('This word already starts its sentence.');
  const conllu = sentence.carried?.conllu;
  const [first, second] = conllu
    ? splitAnnotated(sentence, conllu, at)
    : [{ tokens: sentence.tokens.slice(0, at) }, { tokens: sentence.tokens.slice(at) }];
  return [rebuilt(sentence, first), rebuilt({ ...sentence, flagged: false, note: '' }, second)];
}

/** The translations joined, and the second sentence with its links moved along to match. */
function joinedTranslations(first: Sentence, second: Sentence): Pick<Sentence, 'translation' | 'tokens'> {
  const { translation: left } = first;
  const { translation: right, tokens } = second;
  if (!left || !right) return { translation: left ?? right, tokens };
  // The two halves of a split sentence share one translation, even after either has been joined to a neighbour.
  const shorter = Math.min(left.forms.length, right.forms.length);
  const isShared = left.forms.slice(left.forms.length - shorter).every((form, at) => form === right.forms[at]);
  const kept = left.forms.length - (isShared ? shorter : 0);
  return {
    translation: {
      forms: [...left.forms.slice(0, kept), ...right.forms],
      tags: [...left.tags.slice(0, kept), ...right.tags],
    },
    tokens: tokens.map((token) =>
      token.link?.source === undefined
        ? token
        : { ...token, link: { ...token.link, source: token.link.source + kept } },
    ),
  };
}

/** The halves of a split sentence both have the whole's value, which joining them must not double. */
function joinedOnce(first: string | undefined, second: string | undefined, separator: string): string {
  return [...new Set([first, second])].filter(Boolean).join(separator);
}

export function mergeSentences(first: Sentence, second: Sentence): Sentence {
  const { translation, tokens } = joinedTranslations(first, second);
  const carried = first.carried || second.carried ? { ...second.carried, ...first.carried } : undefined;
  const approved = first.approved && second.approved;
  const whole: Sentence = {
    tokens,
    approved,
    ...joinedRemarks(first, second),
    reference: first.reference ?? second.reference,
    speaker: joinedOnce(first.speaker, second.speaker, ', '),
    freeTranslation: joinedOnce(first.freeTranslation, second.freeTranslation, ' '),
    translation,
    carried,
  };
  if (carried?.conllu) return rebuilt(whole, mergeAnnotated(first, { ...second, tokens }, carried.conllu));
  return rebuilt(whole, { tokens: [...first.tokens, ...tokens] });
}
