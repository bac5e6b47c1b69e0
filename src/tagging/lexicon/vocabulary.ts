import { lookupKey } from '../../corpus/key';
import { Interner } from '../tables/interner';

/** How a word is written. `opening` is a capital that the start of the sentence explains. */
export const Casing = { plain: 0, capital: 1, opening: 2, upper: 3, number: 4, mark: 5 } as const;
export type Casing = (typeof Casing)[keyof typeof Casing];

/** A word type. A capitalised word that opens a sentence is a type of its own, since its capital says little. */
export interface Word {
  /** Dense, so that anything computed for a word can be kept in an array. */
  readonly id: number;
  readonly key: string;
  readonly folded: string;
  /** The numbers of `key` and `folded` among the vocabulary's spellings. */
  readonly keyId: number;
  readonly foldedId: number;
  readonly casing: Casing;
  readonly capitalised: boolean;
  /** The code units at either end, as `letterAt` gives them. */
  readonly firstLetter: number;
  readonly lastLetter: number;
}

const CAPITAL_FIRST = /^[\p{Lu}\p{Lt}]/u;
const LETTER = /\p{L}/u;
const DIGIT = /\p{N}/u;

const FINAL_SIGMA = 0x3c2;
const SIGMA = 0x3c3;

/** A code unit of lower-case text. Greek sigma has two lower cases, which count as one. */
export function letterAt(folded: string, offset: number): number {
  const unit = folded.charCodeAt(offset) | 0;
  return unit === FINAL_SIGMA ? SIGMA : unit;
}

/** Backquotes alone are the Penn Treebank's opening quotation mark, and must not be taken for its closing one. */
export function keyOf(form: string): string {
  return form === '`' || form === '``' ? form : lookupKey(form);
}

function casingOf(key: string, folded: string, capitalised: boolean): Casing {
  if (capitalised) return key.length > 1 && key === folded.toUpperCase() ? Casing.upper : Casing.capital;
  if (LETTER.test(key)) return Casing.plain;
  return DIGIT.test(key) ? Casing.number : Casing.mark;
}

/** Every word that the tagger has been shown, whether to learn it or to tag it. */
export class Vocabulary {
  readonly words: Word[] = [];
  readonly spellings = new Interner();
  private readonly byForm = new Map<string, Word>();
  /** By the id of the same word inside a sentence. */
  private readonly openers = new Map<number, Word>();

  word(form: string, opensSentence = false): Word {
    const word = this.byForm.get(form) ?? this.add(form);
    return opensSentence && word.casing === Casing.capital ? this.opener(word) : word;
  }

  sentence(forms: readonly string[]): Word[] {
    const words: Word[] = [];
    let opening = true;
    for (const form of forms) {
      const word = this.word(form, opening);
      words.push(word);
      if (word.casing !== Casing.mark) opening = false;
    }
    return words;
  }

  private add(form: string): Word {
    const key = keyOf(form);
    const word = key === form ? this.create(key, false) : this.word(key);
    this.byForm.set(form, word);
    return word;
  }

  private create(key: string, opensSentence: boolean): Word {
    const folded = key.toLowerCase();
    const capitalised = folded !== key && CAPITAL_FIRST.test(key);
    const keyId = this.spellings.intern(key);
    const word: Word = {
      id: this.words.length,
      key,
      folded,
      keyId,
      foldedId: folded === key ? keyId : this.spellings.intern(folded),
      casing: opensSentence ? Casing.opening : casingOf(key, folded, capitalised),
      capitalised,
      firstLetter: letterAt(folded, 0),
      lastLetter: letterAt(folded, folded.length - 1),
    };
    this.words.push(word);
    return word;
  }

  private opener(word: Word): Word {
    let opener = this.openers.get(word.id);
    if (!opener) this.openers.set(word.id, (opener = this.create(word.key, true)));
    return opener;
  }
}
