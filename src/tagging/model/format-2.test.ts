import { readFileSync } from 'node:fs';
import { gunzipSync } from 'node:zlib';
import { describe, expect, it } from 'vitest';
import { tagged } from '../../testing/notation';
import { tagsOf } from '../testing/train';
import { loadTagger } from '../train';
import { unpackSections } from './sections';

// Users hold files like these, so they are never regenerated. They were trained on sentences of an invented language,
// with a dictionary, a root, an affix and an own rule; `blend` also with layers, checked words and untagged text.
const fixture = (name) => readFileSync(new URL(`fixtures/${name}`, import.meta.url));
const modelFile = (method) => new Uint8Array(gunzipSync(fixture(`format-2-${method}.model.gz`)));
const WHEN_SAVED = JSON.parse(fixture('format-2.json').toString());

function expectAsSaved(tagger, { tokens, rules, sentences }) {
  const all = [tagger.rules.lexical, tagger.rules.contextual, ...tagger.cn2Rules().map((set) => set.rules)].flat();
  expect([tagger.tokenCount, all.length]).toEqual([tokens, rules]);
  for (const { text, tags, confidences, layers } of sentences) {
    const forms = text.split(' ');
    expect(tagsOf(tagger, text)).toBe(tags);
    expect(tagger.suggest({ forms }).map(({ confidence }) => confidence)).toEqual(
      confidences.map((confidence) => expect.closeTo(confidence, 3)),
    );
    const suggested = Object.entries(tagger.layers.suggest({ forms, tags: tags.split(' ') }));
    expect(suggested.map(([layer, values]) => [layer, values.map(({ value }) => value ?? null)])).toEqual(
      Object.entries(layers),
    );
  }
}

describe.each(Object.keys(WHEN_SAVED))('a %s model file of format 2', (method) => {
  it('suggests what it did when it was saved, also when saved again', () => {
    const tagger = loadTagger(modelFile(method));
    expectAsSaved(tagger, WHEN_SAVED[method]);
    const again = tagger.save();
    expectAsSaved(loadTagger(again), WHEN_SAVED[method]);
    expect(Object.keys(unpackSections(again))).toEqual(
      expect.arrayContaining(Object.keys(unpackSections(modelFile(method)))),
    );
  });

  it('goes on learning', () => {
    const tagger = loadTagger(modelFile(method));
    tagger.learn(tagged('mu/PRON snerk/IDEO'));
    expect(tagsOf(loadTagger(tagger.save()), 'mu snerk')).toBe('PRON IDEO');
  });
});
