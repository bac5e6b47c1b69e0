import { describe, expect, it } from 'vitest';
import type { Sentence } from '../corpus/sentence';
import { trainTagger } from '../tagging/train';
import { madeUpCorpus, setupFor } from '../testing/experiments';
import { sentence, tagged } from '../testing/notation';
import { projectionHints, suggestWithProjection, trainProjectedModel, type ProjectedModel } from './hints';

function projected(line: string, chosen = false): Sentence {
  const link = { confidence: 0.8, chosen };
  return { approved: false, tokens: sentence(line).tokens.map((token) => ({ ...token, origin: 'projected', link })) };
}

function suggested(text: Sentence, goal: string[], model: ProjectedModel | null = null): string[] {
  const tagger = trainTagger({ goal: goal.map(tagged) }, setupFor('blend'));
  return tagger.tag({ forms: text.tokens.map((token) => token.form), hints: projectionHints(text, tagger, model) });
}

describe('projectionHints', () => {
  const goal = Array<string>(5).fill('we/P go/V');

  it('leads a cold tagger', () => {
    expect(suggested(projected('we/D go/V'), [])).toEqual(['D', 'V']);
  });

  it('yields on a word that the linguist has tagged otherwise, unless they chose its link', () => {
    expect(suggested(projected('we/D go/V'), goal)).toEqual(['P', 'V']);
    expect(suggested(projected('we/D go/V', true), goal)).toEqual(['D', 'V']);
  });

  it('weakens as the goal corpus grows', () => {
    const weightAt = (tokenCount: number) =>
      projectionHints(projected('go/V'), { tokenCount, counts: () => [] }, null)![0][0].weight;
    expect(weightAt(0)).toBeGreaterThan(100 * weightAt(5000));
    expect(weightAt(5000)).toBeGreaterThan(1);
  });

  it('helps a sentence with no translation, through a model that can be cloned', () => {
    const drafts = madeUpCorpus(30).map(({ forms, tags }) =>
      projected(forms.map((form, at) => `${form}/${tags[at]}`).join(' ')),
    );
    const model = structuredClone(trainProjectedModel(drafts));
    expect(suggested(sentence('we can vaporize it'), [], model)).toEqual(['P', 'A', 'V', 'P']);
  });

  it('makes a cold tagger as sure as each link is', () => {
    const text = projected('we/P go/V');
    text.tokens[1].link = { confidence: 0.4 };
    const [sure, unsure] = suggestWithProjection(text, trainTagger({ goal: [] }, setupFor('blend')), null);
    expect([sure.tag, unsure.tag]).toEqual(['P', 'V']);
    expect([sure.confidence, unsure.confidence]).toEqual([expect.closeTo(0.64), expect.closeTo(0.44)]);
  });

  it('is no less sure of a projected tag for its having been approved once', () => {
    const [before, after] = [[], ['go/V']].map((goal) => {
      const tagger = trainTagger({ goal: goal.map(tagged) }, setupFor('blend'));
      return suggestWithProjection(projected('go/V'), tagger, null)[0].confidence;
    });
    expect(after).toBeGreaterThanOrEqual(before);
  });

  it('takes no notice of tags that are not projected', () => {
    expect(trainProjectedModel([sentence('we/P go/V')])).toBeNull();
    expect(projectionHints(sentence('we/P go'), { tokenCount: 0, counts: () => [] }, null)).toBeUndefined();
  });
});
