import type { XmlElement } from '@rgrove/parse-xml';
import { commonest } from '../../table/delimited';
import { categoryOf } from '../categories';
import { valueOf } from '../morphemes';
import { attributeOf, childrenOf, openXml } from '../xml/parse';
import { lexiconOf, type Lexeme, type Lexicon, type Sense } from './lexeme';

/** A recording's file name is stored as a form. */
const AUDIO = /-x-audio/i;

function textOf(form: XmlElement): string | undefined {
  return valueOf((childrenOf(form, 'text').at(0) ?? form).text);
}

/** The texts of the forms, with those in the preferred language first. */
function textsOf(forms: readonly XmlElement[], preferred: string | undefined): string[] {
  const written = forms.filter((form) => !AUDIO.test(form.attributes.lang));
  const isPreferred = (form: XmlElement): number => Number(form.attributes.lang === preferred);
  return written
    .toSorted((first, second) => isPreferred(second) - isPreferred(first))
    .flatMap((form) => textOf(form) ?? []);
}

function traitOf(element: XmlElement, name: string): string | undefined {
  return attributeOf(
    childrenOf(element, 'trait').find((trait) => trait.attributes.name === name),
    'value',
  );
}

function sensesOf(owner: XmlElement, inheritedCategory?: string): Sense[] {
  return [...childrenOf(owner, 'sense'), ...childrenOf(owner, 'subsense')].flatMap((sense) => {
    const category = valueOf(attributeOf(childrenOf(sense, 'grammatical-info').at(0), 'value')) ?? inheritedCategory;
    const gloss =
      textsOf(childrenOf(sense, 'gloss'), 'en').at(0) ?? textsOf(childrenOf(sense, 'definition', 'form'), 'en').at(0);
    return [{ category, gloss }, ...sensesOf(sense, category)];
  });
}

function changesClass(info: XmlElement): boolean {
  const [from, to] = [traitOf(info, 'from-part-of-speech'), attributeOf(info, 'value')];
  return from !== undefined && categoryOf(from)?.universal !== categoryOf(to ?? '')?.universal;
}

function lexemeOf(entry: XmlElement, vernacular: string | undefined): Lexeme | [] {
  const texts = (name: string): string[] => textsOf(childrenOf(entry, name, 'form'), vernacular);
  const citation = texts('citation').at(0);
  const forms = [...texts('lexical-unit'), ...texts('citation'), ...texts('variant')];
  if (forms.length === 0) return [];
  const relation = childrenOf(entry, 'relation').find((each) => traitOf(each, 'variant-type') !== undefined);
  return {
    forms,
    citation,
    senses: sensesOf(entry),
    morphType: traitOf(entry, 'morph-type'),
    changesClass: childrenOf(entry, 'sense', 'grammatical-info').some(changesClass),
    keys: [entry, ...childrenOf(entry, 'sense')]
      .flatMap(({ attributes }) => [attributes.id, attributes.guid])
      .filter(Boolean),
    main:
      attributeOf(relation, 'ref') ??
      childrenOf(entry, 'variant')
        .map((each) => attributeOf(each, 'ref'))
        .find(Boolean),
  };
}

export async function readLift(bytes: Uint8Array, encoding?: string): Promise<Lexicon> {
  const { root, problems } = await openXml(bytes, 'lift', encoding);
  const entries = childrenOf(root, 'entry').filter((entry) => attributeOf(entry, 'dateDeleted') === undefined);
  const languages = entries
    .flatMap((entry) => childrenOf(entry, 'lexical-unit', 'form'))
    .map((form) => form.attributes.lang);
  const vernacular = commonest(languages.filter((lang) => !AUDIO.test(lang)));
  const lexicon = lexiconOf(entries.flatMap((entry) => lexemeOf(entry, vernacular)));
  return { ...lexicon, problems: [...problems, ...lexicon.problems] };
}
