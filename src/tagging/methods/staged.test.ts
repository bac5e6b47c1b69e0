import { expect, it } from 'vitest';
import { setupFor } from '../../testing/experiments';
import { tagged } from '../../testing/notation';
import { unpackEvidence } from '../model/evidence';
import { emptyModel } from '../model/model';
import { Statistics } from '../statistics';
import { TOY_CORPUS, trained } from '../testing/train';
import { loadTagger } from '../train';
import { InitialTaggers } from './initial';
import { trainRules } from './staged';

it('gives the evidence of rules learned from a sample by its place in the whole corpus', () => {
  const statistics = new Statistics(setupFor('brill'));
  const examples = TOY_CORPUS.map((line) => statistics.intern(tagged(line)));
  statistics.addAll(examples);
  const model = emptyModel(statistics);
  const initial = new InitialTaggers(statistics, 'lexicon');
  trainRules({ model, initial, examples, partial: [], untagged: [] }, () => undefined, 3);
  const evidence = unpackEvidence(model.evidence.contextual[0]);
  expect(evidence.map(({ sentence }) => sentence)).toEqual([9, 21, 33, 45]);
  for (const { sentence, position } of evidence) expect(tagged(TOY_CORPUS[sentence]).forms[position]).toBe('walk');
});

it('keeps each rule’s evidence in the model file', () => {
  const tagger = trained('brill', TOY_CORPUS);
  const opened = loadTagger(tagger.save());
  for (const list of ['lexical', 'contextual'] as const) {
    expect(opened.ruleEvidence(list, 0)).toHaveLength(14);
    expect(opened.ruleEvidence(list, 0)).toEqual(tagger.ruleEvidence(list, 0));
  }
});
