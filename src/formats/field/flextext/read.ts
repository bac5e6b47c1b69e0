import type { XmlElement } from '@rgrove/parse-xml';
import { LAYERS, type Utterance, type Word } from '../interlinear';
import { oneLine, valueOf, type Morph, type Values } from '../morphemes';
import type { Interlinear } from '../parsed';
import { RoleChooser, type NamedTier } from '../role-chooser';
import { usefulness } from '../tier-values';
import type { TierRole, TierRoles } from '../tiers';
import { attributeOf, childrenOf } from '../xml/parse';

type Level = 'text' | 'phrase' | 'word' | 'morph';

/** The items of one type and writing system at one level, named as in `word-pos-en`. */
export interface ItemTier extends NamedTier {
  level: Level;
  type: string;
  lang: string;
}

/** For each level, its roles and the type of item that usually has each. */
export const ITEM_TYPES = {
  text: { title: 'title' },
  phrase: { text: 'txt', translation: 'gls', reference: 'segnum' },
  word: { word: 'txt', tag: 'pos', lemma: 'cf', features: 'features', gloss: 'gls' },
  morph: { morpheme: 'txt', tag: 'msa', lemma: 'cf', gloss: 'gls' },
} as const satisfies Record<Level, Partial<Record<TierRole, string>>>;

type LevelTiers = Partial<Record<TierRole, ItemTier>>;

export interface FlexWord extends Word {
  element: XmlElement;
  /** The item that has its form. */
  formItem: XmlElement;
}

export interface Phrase extends Utterance<FlexWord> {
  element: XmlElement;
  /** Its `interlinear-text`. */
  owner: XmlElement;
}

export interface Flextext extends Interlinear<Phrase> {
  roles: Record<Level, LevelTiers>;
}

/** Older versions of FieldWorks call a phrase `word`. */
function phrasesOf(text: XmlElement): XmlElement[] {
  const lists = childrenOf(text, 'paragraphs', 'paragraph', 'phrases');
  return lists.flatMap((list) => [...childrenOf(list, 'phrase'), ...childrenOf(list, 'word')]);
}

function collectTiers(texts: readonly XmlElement[]): ItemTier[] {
  const phrases = texts.flatMap(phrasesOf);
  const words = phrases.flatMap((phrase) => childrenOf(phrase, 'words', 'word'));
  const morphs = words.flatMap((word) => childrenOf(word, 'morphemes', 'morph'));
  const owners: Record<Level, readonly XmlElement[]> = { text: texts, phrase: phrases, word: words, morph: morphs };
  const tiers = new Map<string, ItemTier>();
  for (const level of Object.keys(owners) as Level[]) {
    for (const item of owners[level].flatMap((owner) => childrenOf(owner, 'item'))) {
      const { type = '', lang = '' } = item.attributes;
      if (type === 'punct') continue;
      const name = `${level}-${type}-${lang}`;
      const tier = tiers.get(name) ?? { name, level, type, lang, values: [] };
      tiers.set(name, tier);
      const value = valueOf(item.text);
      if (value !== undefined) tier.values.push(value);
    }
  }
  return [...tiers.values()];
}

function chooseRoles(tiers: readonly ItemTier[], chooser: RoleChooser<ItemTier>): Flextext['roles'] {
  const roles: Flextext['roles'] = { text: {}, phrase: {}, word: {}, morph: {} };
  for (const level of ['word', 'morph', 'phrase', 'text'] as const) {
    const candidates = tiers.filter((tier) => tier.level === level);
    for (const [role, type] of Object.entries(ITEM_TYPES[level]) as [TierRole, string][]) {
      roles[level][role] = chooser.take(role, candidates, (tier) => {
        if (tier.type !== type) return 0;
        if (type === 'gls' || role === 'tag') return usefulness(tier);
        return (1 + tier.values.length) * (tier.lang === roles.word.word?.lang ? 2 : 1);
      });
    }
  }
  return roles;
}

export function itemOf(owner: XmlElement, tier: Pick<ItemTier, 'type' | 'lang'> | undefined): XmlElement | undefined {
  if (!tier) return undefined;
  return childrenOf(owner, 'item').find(({ attributes: { type = '', lang = '' } }) => {
    return type === tier.type && lang === tier.lang;
  });
}

export function isGuess(element: XmlElement | undefined): boolean {
  return (attributeOf(element, 'analysisStatus') ?? 'humanApproved') !== 'humanApproved';
}

function valuesOf(owner: XmlElement, tiers: LevelTiers): Values {
  return Object.fromEntries(LAYERS.map((layer) => [layer, valueOf(itemOf(owner, tiers[layer])?.text)]));
}

function morphOf(element: XmlElement, tiers: LevelTiers): Morph {
  const type = attributeOf(element, 'type');
  return {
    form: valueOf(itemOf(element, tiers.morpheme)?.text) ?? '',
    values: valuesOf(element, tiers),
    isAffix: type ? /fix$|clitic$/.test(type) : undefined,
  };
}

function wordOf(element: XmlElement, roles: Flextext['roles']): FlexWord | [] {
  // A word from another language has only that language's writing system.
  const others = childrenOf(element, 'item').filter((item) => /^(txt|punct)$/.test(item.attributes.type));
  const formItem = [itemOf(element, roles.word.word), ...others].find((item) => item?.text.trim());
  if (!formItem) return [];
  const analysis = childrenOf(element, 'morphemes').at(0);
  const morphs = analysis ? childrenOf(analysis, 'morph') : [];
  const values = valuesOf(element, roles.word);
  const guessed = LAYERS.filter((layer) => {
    if (isGuess(analysis)) return true;
    if (values[layer] !== undefined) return isGuess(itemOf(element, roles.word[layer]));
    return morphs.some((morph) => isGuess(itemOf(morph, roles.morph[layer])));
  });
  const form = oneLine(formItem.text);
  return { element, formItem, form, values, guessed, morphs: morphs.map((morph) => morphOf(morph, roles.morph)) };
}

function phraseOf(element: XmlElement, owner: XmlElement, roles: Flextext['roles']): Phrase {
  const value = (role: TierRole): string | undefined => valueOf(itemOf(element, roles.phrase[role])?.text);
  return {
    element,
    owner,
    words: childrenOf(element, 'words', 'word').flatMap((word) => wordOf(word, roles)),
    text: value('text'),
    reference: value('reference'),
    translation: value('translation'),
    speaker: valueOf(attributeOf(element, 'speaker')),
  };
}

export function readFlextext(root: XmlElement, chosen?: TierRoles): Flextext {
  const owners = childrenOf(root, 'interlinear-text');
  const tiers = collectTiers(owners);
  const chooser = new RoleChooser(tiers, chosen);
  const roles = chooseRoles(tiers, chooser);
  const phrases = owners.map((owner) =>
    phrasesOf(owner)
      .map((element) => phraseOf(element, owner, roles))
      .filter(({ words, text }) => words.length > 0 || text !== undefined),
  );
  const texts = owners.map((owner, at) => {
    const titles = childrenOf(owner, 'item').filter((item) => item.attributes.type === 'title');
    const name = [itemOf(owner, roles.text.title), ...titles].map((item) => valueOf(item?.text)).find(Boolean);
    return { name, count: phrases[at].length };
  });
  const choices = ({ level }: ItemTier): TierRole[] => [...(Object.keys(ITEM_TYPES[level]) as TierRole[]), 'ignore'];
  return { utterances: phrases.flat(), texts, roles, ...chooser.report(choices) };
}
