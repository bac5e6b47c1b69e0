import { isCapitalised, lookupKey, lowerCase, type CaseFolding } from '../../corpus/key';
import { Substrings } from '../tables/substrings';
import { lettersOf, type Letters } from './letters';

/** How a word is written. `opening` is a capital that the start of the sentence explains. */
export const Casing = { plain: 0, capital: 1, opening: 2, upper: 3, number: 4, mark: 5 } as const;
export type Casing = (typeof Casing)[keyof typeof Casing];

/** A word type. A capitalised word that opens a sentence is a type of its own, since its capital says little. */
export interface Word extends Letters {
  /** Dense, so that anything computed for a word can be kept in an array. */
  readonly id: number;
  readonly key: string;
  readonly folded: string;
  /** The numbers of `key` and `folded` among the vocabulary's spellings. */
  readonly keyId: number;
  readonly foldedId: number;
  readonly casing: Casing;
  readonly capitalised: boolean;
}

/** `unicode` is that of model format 1, in which `İ` folds to `i` with a second dot and `I` always to `i`. */
export type VocabularyFolding = CaseFolding | 'unicode';

const LETTER = /\p{L}/u;
const DIGIT = /\p{N}/u;

/** Backquotes alone are the Penn Treebank's opening quotation mark, and must not be taken for its closing one. */
export function keyOf(form: string): string {
  return form === '`' || form === '``' ? form : lookupKey(form);
}

function casingOf(key: string, upper: string, capitalised: boolean): Casing {
  if (capitalised) return key.length > 1 && key === upper ? Casing.upper : Casing.capital;
  if (LETTER.test(key)) return Casing.plain;
  return DIGIT.test(key) ? Casing.number : Casing.mark;
}

/** Every word that the tagger has been shown, whether to learn it or to tag it. */
export class Vocabulary {
  readonly words: Word[] = [];
  readonly spellings = new Substrings(1024);
  private readonly byForm = new Map<string, Word>();
  /** By the id of the same word inside a sentence. */
  private readonly openers = new Map<number, Word>();

  constructor(readonly folding: VocabularyFolding = 'dotted') {}

  fold(key: string): string {
    return this.folding === 'unicode' ? key.toLowerCase() : lowerCase(key, this.folding);
  }

  word(form: string, opensSentence = false): Word {
    const word = this.byForm.get(form) ?? this.add(form);
    return opensSentence && word.casing === Casing.capital ? this.opener(word) : word;
  }

  sentence(forms: readonly string[]): Word[] {
    // `map` gives another kind of array once it is optimised, and all that reads the array is then compiled again.
    const words = new Array<Word>(forms.length);
    for (let at = 0, opening = true; at < forms.length; at++) {
      words[at] = this.word(forms[at], opening);
      if (words[at].casing !== Casing.mark) opening = false;
    }
    return words;
  }

  private add(form: string): Word {
    const spelling = this.spellings.intern(form);
    const key = keyOf(form);
    const word = key === form ? this.create(key, spelling, false) : this.word(key);
    this.byForm.set(form, word);
    return word;
  }

  private create(key: string, keyId: number, opensSentence: boolean): Word {
    const folded = this.fold(key);
    const capitalised = folded !== key && isCapitalised(key);
    const upper = capitalised ? (this.folding === 'unicode' ? folded : key).toUpperCase() : '';
    const { firstLetters, lastLetters, letterSet } = lettersOf(folded);
    const word: Word = {
      id: this.words.length,
      key,
      folded,
      keyId,
      foldedId: folded === key ? keyId : this.spellings.intern(folded),
      casing: opensSentence ? Casing.opening : casingOf(key, upper, capitalised),
      capitalised,
      firstLetters,
      lastLetters,
      letterSet,
    };
    this.words.push(word);
    return word;
  }

  private opener(word: Word): Word {
    let opener = this.openers.get(word.id);
    if (!opener) this.openers.set(word.id, (opener = this.create(word.key, word.keyId, true)));
    return opener;
  }
}
