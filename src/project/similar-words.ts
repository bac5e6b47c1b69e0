import { foldedKeyIn } from '../corpus/key';
import { formsOf, type Sentence } from '../corpus/sentence';

/** How many of the tagged words with a shape have a tag. */
export interface ShapeEvidence {
  shape: 'prefix' | 'suffix' | 'capital';
  /** Empty for a capital. */
  affix: string;
  withTag: number;
  words: number;
}

// Choices of wording, not tuned: less than this is no reason worth giving.
const LONGEST_AFFIX = 5;
const FEWEST_WORDS = 3;
const LEAST_SHARE = 0.6;
/** As if this many more words spoke against it, so that 31 of 33 is preferred to 3 of 3. */
const DOUBT_WORDS = 3;

const CAPITAL = /^\p{Lu}/u;

function affixesOf(key: string): ShapeEvidence[] {
  const letters = key.match(/\P{M}\p{M}*/gu) ?? [];
  const lengths = Array.from({ length: Math.min(LONGEST_AFFIX, letters.length - 2) }, (_, at) => at + 1).reverse();
  return lengths.flatMap((length): ShapeEvidence[] => [
    { shape: 'prefix', affix: letters.slice(0, length).join(''), withTag: 0, words: 0 },
    { shape: 'suffix', affix: letters.slice(-length).join(''), withTag: 0, words: 0 },
  ]);
}

interface Uses {
  uses: number;
  usesWithTag: number;
  /** Somewhere after the start of a sentence. */
  isCapitalised: boolean;
}

function usesIn(counts: Map<string, Uses>, key: string): Uses {
  let uses = counts.get(key);
  if (!uses) counts.set(key, (uses = { uses: 0, usesWithTag: 0, isCapitalised: false }));
  return uses;
}

/** The shape of a new word that speaks most for `tag`, counted over the different words that the linguist has tagged. */
export function shapeEvidence(sentences: readonly Sentence[], form: string, tag: string): ShapeEvidence | undefined {
  const foldedKey = foldedKeyIn(sentences, formsOf);
  const shapes = affixesOf(foldedKey(form));
  if (CAPITAL.test(form)) shapes.push({ shape: 'capital', affix: '', withTag: 0, words: 0 });
  // Counted by form first, since a look-up key takes far longer to make than a count.
  const forms = new Map<string, Uses>();
  for (const { tokens, approved } of sentences) {
    tokens.forEach((token, at) => {
      if (!approved && !token.checked) return;
      const uses = usesIn(forms, token.form);
      uses.uses += 1;
      uses.usesWithTag += Number(token.tag === tag);
      uses.isCapitalised ||= at > 0 && CAPITAL.test(token.form);
    });
  }
  const types = new Map<string, Uses>();
  for (const [each, { uses, usesWithTag, isCapitalised }] of forms) {
    const type = usesIn(types, foldedKey(each));
    type.uses += uses;
    type.usesWithTag += usesWithTag;
    type.isCapitalised ||= isCapitalised;
  }
  for (const [key, { uses, usesWithTag, isCapitalised }] of types) {
    for (const each of shapes) {
      if (
        !(each.shape === 'capital'
          ? isCapitalised
          : key[each.shape === 'prefix' ? 'startsWith' : 'endsWith'](each.affix))
      )
        continue;
      each.words += 1;
      each.withTag += Number(usesWithTag * 2 > uses);
    }
  }
  const strength = ({ withTag, words }: ShapeEvidence): number => withTag / (words + DOUBT_WORDS);
  return shapes
    .filter(({ withTag, words }) => words >= FEWEST_WORDS && withTag >= words * LEAST_SHARE)
    .sort((first, second) => strength(second) - strength(first))[0];
}
