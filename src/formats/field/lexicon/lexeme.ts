import type { Problem } from '../../../corpus/problem';
import type { DictionaryEntry } from '../../../corpus/word-lists';
import { counted } from '../../wording';
import { isBound } from '../morphemes';

export interface Sense {
  category?: string;
  gloss?: string;
}

/** An entry of another tool's lexicon. */
export interface Lexeme {
  /** The headword first, then its variants. Never empty. */
  forms: string[];
  citation?: string;
  senses: Sense[];
  /** As LIFT names it, such as `stem` or `suffix`. Without it, hyphens tell. */
  morphType?: string;
  /** An affix that makes a word of another class. */
  changesClass?: boolean;
  /** What other entries call it. */
  keys: string[];
  /** The key of the entry that it is a variant or an inflected form of. */
  main?: string;
}

export interface Affix {
  form: string;
  side: 'prefix' | 'suffix';
  /** Of the stems that it goes on. */
  category?: string;
}

export interface Lexicon {
  /** Clitics are among them, and those that change a word's class are not. */
  affixes: Affix[];
  /** Their tags are still the lexicon's categories. A word has an entry for each of its senses. */
  entries: DictionaryEntry[];
  problems: Problem[];
}

/** A clitic may be written as a word, and a star marks a stem that does not stand alone. */
function wordOf(form: string): string {
  return form.replace(/^[*=]+|=$/g, '').trim();
}

function affixesOf({ forms, morphType = '', senses, changesClass }: Lexeme): Affix[] {
  if (changesClass || /stem|root|phrase/.test(morphType)) return [];
  return forms.flatMap((written) => {
    const [, before, form, after] = /^([-=]?)([^-=\s]+)([-=]?)$/.exec(written) ?? [];
    const isPrefix = /^(prefix|proclitic)$/.test(morphType) || Boolean(after);
    const isSuffix = /^(suffix|enclitic)$/.test(morphType) || Boolean(before);
    if (!form || isPrefix === isSuffix) return [];
    // A clitic's category is its own, and not its host's.
    const hosts: Sense[] = senses.length === 0 || /=|clitic/.test(written + morphType) ? [{}] : senses;
    return hosts.map(({ category }): Affix => ({ form, side: isPrefix ? 'prefix' : 'suffix', category }));
  });
}

export function lexiconOf(lexemes: readonly Lexeme[]): Lexicon {
  const byKey = new Map(lexemes.toReversed().flatMap((lexeme) => lexeme.keys.map((key) => [key, lexeme])));
  const words = lexemes.filter(({ morphType, forms }) => !(morphType?.endsWith('fix') ?? isBound(wordOf(forms[0]))));
  const entries = words.map((lexeme) => {
    const main = lexeme.main === undefined ? undefined : byKey.get(lexeme.main);
    const senses = (lexeme.senses.some(({ category }) => category) ? lexeme : (main ?? lexeme)).senses;
    const lemma = wordOf(main?.citation ?? main?.forms[0] ?? lexeme.citation ?? lexeme.forms[0]);
    const forms = [...lexeme.forms, lexeme.citation ?? ''].map((form) => wordOf(form).replace(/^-|-$/g, ''));
    return [...new Set(forms)]
      .filter(Boolean)
      .flatMap((word) =>
        senses.flatMap(({ category, gloss }) =>
          category ? { word, tags: [category], lemma, ...(gloss && { gloss }) } : [],
        ),
      );
  });
  const leftOut: [number, string][] = [
    [lexemes.length - words.length, 'for an affix, which is not a word'],
    [entries.filter((each) => each.length === 0).length, 'with no category'],
  ];
  const problems = leftOut.flatMap(([count, reason]) =>
    count > 0 ? { message: `Not in the dictionary: ${counted(count, 'headword')} ${reason}.` } : [],
  );
  // A variant may be listed under its main entry and have an entry of its own.
  return {
    entries: [...new Map(entries.flat().map((entry) => [JSON.stringify(entry), entry])).values()],
    affixes: lexemes.flatMap(affixesOf),
    problems,
  };
}
