// What the name of a tier or a marker suggests. The names are those of the tools' own templates, and their
// translations into the languages that field work is often done in.
import type { TierRole } from './tiers';

/** `phonetic` is a second transcription, and `language` the name of one that people translate into. */
export type Hint = TierRole | 'phonetic' | 'language';

// The first that matches any part of a name wins, so that `word-pos` is a tag and `morph-type` is nothing.
const PARTS: [Hint, RegExp][] = [
  ['speaker', /^(elanparticipant|participant)$/],
  ['ignore', /^(notes?|nt|nq|not|notas?|comm?|comments?|comm?entai?r.*|kommentar.*|cm|cmt|remarks?|lit|literal|hn)$/],
  ['ignore', /^(variant.*|gest.*|gaze|graid|refind|isnref|elan.+|date|dt|sound|media|source|phones?|syll.*|punct)$/],
  [
    'tag',
    /^(w?pos|w?ps|[ux]pos|msa|tags?|postags?|cat|categor.*|class|wordclass|wortart.*|partofspeech|clase|classe|часть|词性)$/,
  ],
  ['lemma', /^(lemm?as?|lemmes?|lemmata|cf|lx|lexemes?|citation)$/],
  ['features', /^(features|feats)$/],
  ['gloss', /^(w?gloss?[aei]?[ns]?|glossing|glose|gls|gl|g[enr]|wg|mgl?|глосс.*)$/],
  ['translation', /^(ft[a-z]?|f[eng]|tf|t[len]|free|transl.*|trad.*|[uü]bersetzung|terjemahan|перевод|翻译)$/],
  ['reference', /^(ref|reference|segnum|id|block)$/],
  ['title', /^(title|titre|titulo)$/],
  ['morpheme', /^(mb|mph|mor|morph.*|morf.*|морф.*)$/],
  ['word', /^(wd|words?|mots?|wort|worter|palabras?|palavras?|kata|tokens?|слов.*)$/],
  ['phonetic', /^(ipa|ph|phon.*|fonet.*)$/],
  ['text', /^(tx\d?|txt|text[eo]?|trs|transcri.*|transkri.*|utt?|utter.*|spch|speech|sentences?|phrases?|frases?)$/],
  ['text', /^(po|orth.*|ortog.*|vernacular|au(ß|ss)erung|enonce|句子|текст|транскр.*|предложени.*)$/],
  ['speaker', /^(speaker|spkr?|locuteur|hablante)$/],
  [
    'language',
    /^(en|eng|english|ingles|anglais|french|francais|spanish|espanol|portugu.*|russian|indonesian?|german)$/,
  ],
];

// Too short to mean anything as a part of a name, where a letter is often a speaker's initial.
const WHOLE = new Map<string, Hint>([
  ['t', 'text'],
  ['or', 'text'],
  ['w', 'word'],
  ['m', 'morpheme'],
  ['g', 'gloss'],
  ['p', 'tag'],
  ['f', 'translation'],
  ['e', 'translation'],
  ['sp', 'speaker'],
]);

function hintOfPart(parts: readonly string[]): Hint | undefined {
  return PARTS.find(([, pattern]) => parts.some((part) => pattern.test(part)))?.[0];
}

function partsOf(name: string): string[] {
  const plain = name.replace(/@.*/s, '').normalize('NFD').replace(/\p{M}/gu, '');
  const spaced = plain.replace(/(\p{Ll})(\p{Lu})/gu, '$1 $2').toLowerCase();
  return spaced.replace(/parts?[ _-]of[ _-]speech/, 'pos').split(/[^\p{L}]+/u);
}

/** The tiers of a file that ELAN took from FieldWorks: speaker, level, item type and writing system. */
export const FIELDWORKS_TIER = /^(.*?)(phrase|word|morph)-([a-zA-Z]+)(?:-(.*))?$/;

export function hintOf(name: string): Hint | undefined {
  const [, , level, type] = FIELDWORKS_TIER.exec(name) ?? [];
  // A writing system's code may spell anything.
  if (type === 'txt') return hintOfPart([level]);
  if (type === 'type') return 'ignore';
  const parts = partsOf(name);
  return (type ? hintOfPart([type]) : undefined) ?? WHOLE.get(name.replace(/@.*/s, '')) ?? hintOfPart(parts);
}

export function namesEnglish(name: string): boolean {
  return partsOf(name).some((part) => /^(en|eng|english|ge|fe|fte)$/.test(part));
}

/** What is left of a name without the words for its role, which is often the speaker: `K` of `K-Spch`. */
export function withoutRoleWords(name: string): string {
  const rest = name.split(/[\s_-]+/).filter((part) => hintOfPart(partsOf(part)) === undefined);
  return rest.join(' ') || name;
}
