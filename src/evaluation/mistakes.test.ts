import { describe, expect, it } from 'vitest';
import { madeUpCorpus, setupFor } from '../testing/experiments';
import { tagged } from '../testing/notation';
import { likelyMistakes } from './mistakes';

const setup = setupFor('blend');

describe('likelyMistakes', () => {
  it('finds nothing in a consistent corpus', () => {
    expect(likelyMistakes({ goal: madeUpCorpus(40) }, setup)).toEqual([]);
  });

  it('finds slips, even on a word that occurs once, and says why', () => {
    const goal = madeUpCorpus(40);
    goal[4].tags[4] = 'A';
    goal[9].tags[2] = 'D';
    const found = likelyMistakes({ goal }, setup).sort((first, second) => first.sentence - second.sentence);
    expect(found).toMatchObject([
      {
        sentence: 4,
        position: 4,
        proposed: 'N',
        reasons: [{ kind: 'disputed' }, { kind: 'inconsistent', count: 19, ownCount: 1 }],
      },
      { sentence: 9, position: 2, proposed: 'V', reasons: [{ kind: 'disputed' }] },
    ]);
  });

  it('doubts both sides of a tie, but less than a lone exception', () => {
    const goal = [...madeUpCorpus(40), tagged('oh/N well/R'), tagged('oh/R well/R')];
    goal[0].tags[0] = 'D';
    const clashes = likelyMistakes({ goal }, setup).filter(({ reasons }) => reasons.at(-1)?.kind === 'inconsistent');
    expect(clashes[0].sentence).toBe(0);
    expect(
      clashes
        .slice(1)
        .map((mistake) => mistake.sentence)
        .sort(),
    ).toEqual([40, 41]);
  });

  it('refuses too little text', () => {
    expect(() => likelyMistakes({ goal: madeUpCorpus(5) }, setup)).toThrow('too little');
  });
});
