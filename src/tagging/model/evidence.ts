import type { RuleEvidence } from '../tagger';

/** Each token behind a rule is three numbers: its sentence, its position, and 1 if the rule broke it or else 0. */
export const EVIDENCE_NUMBERS = 3;

export function packEvidence(evidence: readonly RuleEvidence[]): Int32Array {
  const numbers = new Int32Array(evidence.length * EVIDENCE_NUMBERS);
  evidence.forEach(({ sentence, position, outcome }, index) => {
    numbers[index * EVIDENCE_NUMBERS] = sentence;
    numbers[index * EVIDENCE_NUMBERS + 1] = position;
    numbers[index * EVIDENCE_NUMBERS + 2] = outcome === 'broke' ? 1 : 0;
  });
  return numbers;
}

export function unpackEvidence(numbers: ArrayLike<number>): RuleEvidence[] {
  return Array.from({ length: numbers.length / EVIDENCE_NUMBERS }, (_, index) => {
    const at = index * EVIDENCE_NUMBERS;
    return { sentence: numbers[at], position: numbers[at + 1], outcome: numbers[at + 2] ? 'broke' : 'fixed' };
  });
}
