import { joinFeatures, splitFeatures } from '../corpus/features';
import { foldedKeyIn, lookupKey } from '../corpus/key';
import { fixedLayers, formsOf, type Sentence } from '../corpus/sentence';

interface ParadigmForm {
  /** In lower case, if it has ever been written so. */
  form: string;
  /** Those that tell it from the lemma's other forms. */
  features: string;
  uses: number;
}

/** A lemma with one tag. */
export interface LemmaRow {
  lemma: string;
  tag: string;
  uses: number;
  /** Commonest first. */
  glosses: string[];
  /** The features that all its forms have, such as a noun's gender. */
  features: string;
  /** In the order of their features. */
  forms: ParadigmForm[];
}

interface Gathered {
  lemma: string;
  tag: string;
  glosses: Map<string, number>;
  /** By folded form, and then by features, which are absent where they are not decided. */
  forms: Map<string, { form: string; uses: Map<string | undefined, number> }>;
}

function increment<Key>(counts: Map<Key, number>, key: Key): void {
  counts.set(key, (counts.get(key) ?? 0) + 1);
}

function rowOf({ lemma, tag, glosses, forms }: Gathered): LemmaRow {
  const cells = [...forms.values()].flatMap(({ form, uses }) =>
    [...uses].map(([bundle, count]) => ({
      form,
      uses: count,
      features: bundle === undefined ? bundle : splitFeatures(bundle),
    })),
  );
  const [first = [], ...others] = cells.flatMap(({ features }) => (features ? [features] : []));
  // With a single form, there is no telling what would stay the same.
  const shared = others.length === 0 ? [] : first.filter((feature) => others.every((other) => other.includes(feature)));
  const paradigm = cells.map(({ form, uses, features = [] }) => ({
    form,
    uses,
    features: joinFeatures(features.filter((feature) => !shared.includes(feature))),
  }));
  const size = (features: string): number => splitFeatures(features).length;
  return {
    lemma,
    tag,
    uses: cells.reduce((sum, { uses }) => sum + uses, 0),
    glosses: [...glosses].sort((one, other) => other[1] - one[1]).map(([gloss]) => gloss),
    features: joinFeatures(shared),
    forms: paradigm.sort(
      (one, other) =>
        size(one.features) - size(other.features) ||
        one.features.localeCompare(other.features) ||
        other.uses - one.uses,
    ),
  };
}

/** The lemmas of the approved sentences and checked words, commonest first, each with its paradigm. */
export function listLemmas(sentences: readonly Sentence[]): LemmaRow[] {
  const folded = foldedKeyIn(sentences, formsOf);
  const lemmas = new Map<string, Gathered>();
  for (const sentence of sentences) {
    const layers = fixedLayers(sentence);
    sentence.tokens.forEach(({ form, tag, checked }, at) => {
      const [lemma, features, gloss] = [layers?.lemma?.[at], layers?.features?.[at], layers?.gloss?.[at]];
      if (!lemma || tag === undefined || !(sentence.approved || checked)) return;
      const key = `${tag}\t${lookupKey(lemma)}`;
      const gathered: Gathered = lemmas.get(key) ?? { lemma, tag, glosses: new Map(), forms: new Map() };
      lemmas.set(key, gathered);
      if (gloss) increment(gathered.glosses, gloss);
      const spelling = folded(form);
      const entry = gathered.forms.get(spelling) ?? { form, uses: new Map() };
      gathered.forms.set(spelling, entry);
      if (lookupKey(form) === spelling) entry.form = form;
      increment(entry.uses, features && joinFeatures(splitFeatures(features)));
    });
  }
  return [...lemmas.values()].map(rowOf).sort((one, other) => other.uses - one.uses);
}
