// What the output of morphological analysers has in common: a word may have several analyses, or none.
import type { Problem } from '../../corpus/problem';
import type { Token } from '../../corpus/sentence';
import { counted } from '../wording';
import { tokenOf } from './parsed';

export interface Analysis {
  lemma: string;
  /** The part of speech, then the features. */
  labels: string[];
}

/** A value is taken only where all the analyses agree on it. */
export function analysedToken(form: string, analyses: readonly Analysis[]): Token {
  const agreed = (valueOf: (analysis: Analysis) => string): string | undefined => {
    const values = new Set(analyses.map(valueOf));
    return values.size === 1 ? [...values][0] : undefined;
  };
  const token = tokenOf(form, agreed(({ labels }) => labels[0] ?? '') ?? '');
  const [lemma, features] = [agreed((analysis) => analysis.lemma), agreed(({ labels }) => labels.slice(1).join('|'))];
  if (lemma) token.lemma = lemma;
  if (features !== undefined && token.tag !== undefined) token.features = features;
  return token;
}

export function undecidedProblems(tokens: readonly Token[]): Problem[] {
  const count = tokens.filter(({ tag }) => tag === undefined).length;
  const message = `No tag is read for ${counted(count, 'word')} with no analysis, or with analyses that differ in their tag.`;
  return count > 0 ? [{ message }] : [];
}
