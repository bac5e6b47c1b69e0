import type { DictionaryEntry } from './word-lists';
import type { TagDefinition, Tagset, UniversalTag } from './tagset';

export interface Preset {
  id: string;
  label: string;
  tagset: Tagset;
  dictionary: DictionaryEntry[];
}

type TagRow = [name: string, universal: UniversalTag, description: string, example: string];

function define(rows: TagRow[]): TagDefinition[] {
  return rows.map(([name, universal, description, example]) => ({ name, universal, description, example }));
}

const UNIVERSAL = define([
  ['NOUN', 'NOUN', 'noun', 'river'],
  ['PROPN', 'PROPN', 'proper noun', 'Nairobi'],
  ['VERB', 'VERB', 'verb', 'walks'],
  ['AUX', 'AUX', 'auxiliary', 'will'],
  ['ADJ', 'ADJ', 'adjective', 'green'],
  ['ADV', 'ADV', 'adverb', 'slowly'],
  ['PRON', 'PRON', 'pronoun', 'she'],
  ['DET', 'DET', 'determiner', 'the'],
  ['ADP', 'ADP', 'adposition', 'under'],
  ['NUM', 'NUM', 'numeral', 'seven'],
  ['CCONJ', 'CCONJ', 'coordinator', 'and'],
  ['SCONJ', 'SCONJ', 'subordinator', 'because'],
  ['PART', 'PART', 'particle', 'not'],
  ['INTJ', 'INTJ', 'interjection', 'oh'],
  ['PUNCT', 'PUNCT', 'punctuation', ','],
  ['SYM', 'SYM', 'symbol', '%'],
  ['X', 'X', 'other word', 'etc.'],
]);

const PENN = define([
  ['NN', 'NOUN', 'singular noun', 'river'],
  ['NNS', 'NOUN', 'plural noun', 'rivers'],
  ['NNP', 'PROPN', 'proper noun', 'Nairobi'],
  ['NNPS', 'PROPN', 'plural proper noun', 'Alps'],
  ['VB', 'VERB', 'base verb', 'take'],
  ['VBD', 'VERB', 'past-tense verb', 'took'],
  ['VBG', 'VERB', 'present participle', 'taking'],
  ['VBN', 'VERB', 'past participle', 'taken'],
  ['VBP', 'VERB', 'present-tense verb', 'take'],
  ['VBZ', 'VERB', 'third-person verb', 'takes'],
  ['MD', 'AUX', 'modal', 'will'],
  ['JJ', 'ADJ', 'adjective', 'green'],
  ['JJR', 'ADJ', 'comparative adjective', 'greener'],
  ['JJS', 'ADJ', 'superlative adjective', 'greenest'],
  ['RB', 'ADV', 'adverb', 'slowly'],
  ['RBR', 'ADV', 'comparative adverb', 'sooner'],
  ['RBS', 'ADV', 'superlative adverb', 'soonest'],
  ['WRB', 'ADV', 'wh-adverb', 'where'],
  ['PRP', 'PRON', 'personal pronoun', 'she'],
  ['PRP$', 'PRON', 'possessive pronoun', 'our'],
  ['WP', 'PRON', 'wh-pronoun', 'who'],
  ['WP$', 'PRON', 'possessive wh-pronoun', 'whose'],
  ['EX', 'PRON', 'existential there', 'there'],
  ['DT', 'DET', 'determiner', 'the'],
  ['PDT', 'DET', 'predeterminer', 'all'],
  ['WDT', 'DET', 'wh-determiner', 'which'],
  ['IN', 'ADP', 'preposition or subordinator', 'under'],
  ['RP', 'ADP', 'verb particle', 'up'],
  ['CD', 'NUM', 'cardinal number', 'seven'],
  ['CC', 'CCONJ', 'coordinator', 'and'],
  ['TO', 'PART', 'the word to', 'to'],
  ['POS', 'PART', 'possessive ending', "'s"],
  ['UH', 'INTJ', 'interjection', 'oh'],
  ['.', 'PUNCT', 'sentence end', '?'],
  [',', 'PUNCT', 'comma', ','],
  [':', 'PUNCT', 'colon or dash', ';'],
  ['(', 'PUNCT', 'opening bracket', '('],
  [')', 'PUNCT', 'closing bracket', ')'],
  ['``', 'PUNCT', 'opening quote', '“'],
  ["''", 'PUNCT', 'closing quote', '”'],
  ['SYM', 'SYM', 'symbol', '+'],
  ['$', 'SYM', 'currency sign', '$'],
  ['#', 'SYM', 'pound sign', '#'],
  ['FW', 'X', 'foreign word', 'ibid.'],
  ['LS', 'X', 'list marker', 'a)'],
]);

// The 26 tags of Ayana (2013). ON is the ordinal and JN the cardinal, whatever the examples in that table suggest.
const OROMO = define([
  ['NN', 'NOUN', 'noun', 'nyaata'],
  ['NPROP', 'PROPN', 'proper noun', 'Caalaa'],
  ['NC', 'NOUN', 'noun with conjunction', 'nyaataafi'],
  ['NP', 'NOUN', 'noun with adposition', 'Arsiitti'],
  ['PP', 'PRON', 'pronoun', 'isaan'],
  ['PS', 'PRON', 'pronoun with adposition', 'isiitti'],
  ['PC', 'PRON', 'pronoun with conjunction', 'isiifi'],
  ['PREF', 'PRON', 'reflexive pronoun', 'ofii'],
  ['PD', 'PRON', 'demonstrative', 'kuni'],
  ['PDPR', 'PRON', 'demonstrative with adposition', 'sanatti'],
  ['VV', 'VERB', 'verb', 'beekti'],
  ['AX', 'AUX', 'auxiliary', "ta'e"],
  ['VC', 'VERB', 'verb with conjunction', 'kennuufi'],
  ['JJ', 'ADJ', 'adjective', 'guddaa'],
  ['JC', 'ADJ', 'adjective with conjunction', 'qaloofii'],
  ['JP', 'ADJ', 'adjective with adposition', 'guddatti'],
  ['ADV', 'ADV', 'adverb', 'dilbata'],
  ['ADVPREP', 'ADV', 'adverb with adposition', 'dilbatarraa'],
  ['ADVC', 'ADV', 'adverb with conjunction', 'dilbataafii'],
  ['PR', 'ADP', 'adposition', 'gara'],
  ['CC', 'CCONJ', 'conjunction', 'fi'],
  ['JN', 'NUM', 'cardinal number', 'lama'],
  ['ON', 'ADJ', 'ordinal number', 'tokkoffaa'],
  ['PUNC', 'PUNCT', 'punctuation', '.'],
  ['II', 'INTJ', 'interjection', 'ishoo'],
  ['NG', 'PART', 'negation', 'hin'],
]);

/** `word=gloss` items, separated by commas. */
function entries(tag: string, items: string): DictionaryEntry[] {
  return items.split(', ').map((item) => {
    const [word, gloss] = item.split('=');
    return { word, tags: [tag], gloss };
  });
}

const OROMO_WORDS = [
  ...entries('PP', "ani=I, na=me, nuti=we, nu'i=we, nu=us, ati=you, si=you, isin=you (plural), isini=you (plural)"),
  ...entries('PP', 'inni=he, isa=him, isheen=she, ishee=her, isii=her, isaan=they, isaani=them'),
  ...entries('PREF', 'ofii=oneself, walii=each other'),
  ...entries('PD', 'kuni=this, suni=that'),
  ...entries('PR', 'ala=outside, bira=beside, booda=after, cinaa=next to, dur=before, dura=before, duuba=behind'),
  ...entries('PR', 'irra=on, irraa=from, itti=to, jala=under, jidduu=between, keessa=in, malee=without, gara=towards'),
  ...entries('PR', "eega=since, erga=since, haga=until, hanga=until, hamma=up to, akka=like, waa'ee=about"),
  ...entries('CC', 'fi=and, fii=and, garuu=but, moo=or, yookiin=or, yookan=or, kanaafuu=therefore'),
  ...entries('NG', 'hin=not'),
];

export const UNIVERSAL_PRESET: Preset = {
  id: 'universal',
  label: 'Universal Dependencies (17 tags)',
  tagset: { tags: UNIVERSAL, noun: 'NOUN', properNoun: 'PROPN' },
  dictionary: [],
};

export const OWN_PRESET: Preset = { id: 'own', label: 'My own tags', tagset: { tags: [] }, dictionary: [] };

export const PRESETS: Preset[] = [
  UNIVERSAL_PRESET,
  {
    id: 'penn',
    label: 'Penn Treebank (45 tags)',
    tagset: { tags: PENN, noun: 'NN', properNoun: 'NNP' },
    dictionary: [],
  },
  {
    id: 'oromo',
    label: 'Afaan Oromo (26 tags)',
    tagset: { tags: OROMO, noun: 'NN', properNoun: 'NPROP' },
    dictionary: OROMO_WORDS,
  },
  OWN_PRESET,
];

/** Other spellings of a preset's tags that occur in published data, and the tags that they stand for. */
export const TAG_ALIASES: ReadonlyMap<string, string> = new Map([
  ['AD', 'ADV'],
  ['NNP', 'NPROP'],
  ['PN', 'PUNC'],
]);
