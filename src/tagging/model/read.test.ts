import { readFileSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import { tagged } from '../../testing/notation';
import { tagsOf, toTag } from '../testing/train';
import { loadTagger } from '../train';

// Users hold files like these, so they are never regenerated. They were trained on the model-labelled example.
const fixture = (name) => new Uint8Array(readFileSync(new URL(`fixtures/${name}`, import.meta.url)));
const WHEN_SAVED = JSON.parse(new TextDecoder().decode(fixture('format-1.json')));

describe.each(['blend', 'cn2'])('a %s model file of format 1', (method) => {
  const open = () => loadTagger(fixture(`format-1-${method}.model`));
  const { tokens, rules, sentences } = WHEN_SAVED[method];

  it('keeps its counts and its rules', () => {
    const tagger = open();
    const all = [tagger.rules.lexical, tagger.rules.contextual, ...tagger.cn2Rules().map((set) => set.rules)].flat();
    expect([tagger.tokenCount, all.length]).toEqual([tokens, rules]);
  });

  it('suggests what it did when it was saved', () => {
    const tagger = open();
    for (const { text, tags, confidences } of sentences) {
      expect(tagsOf(tagger, text)).toBe(tags);
      expect(tagger.suggest(toTag(text)).map(({ confidence }) => confidence)).toEqual(
        confidences.map((confidence) => expect.closeTo(confidence, 1)),
      );
    }
  });

  it('goes on learning', () => {
    const tagger = open();
    tagger.learn(tagged('the/DET snerk/IDEO'));
    expect(tagsOf(loadTagger(tagger.save()), 'a snerk')).toBe('DET IDEO');
  });
});
