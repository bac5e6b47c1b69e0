import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { UNIVERSAL_PRESET } from '../corpus/presets';
import { METHOD_NAMES } from './methods/labels';
import { tagged } from '../testing/notation';
import { rule, tagsOf, toTag, TOY_CORPUS, trained } from './testing/train';
import { loadTagger } from './train';

const UNIVERSAL = { tagset: UNIVERSAL_PRESET.tagset };

describe.each(METHOD_NAMES)('%s', (method) => {
  it('tags the words that it has learned', () => {
    expect(tagsOf(trained(method, TOY_CORPUS), 'the walk ends .')).toBe('D N V P');
  });

  it('starts from the Universal tags when there is no corpus', () => {
    expect(tagsOf(trained(method, [], UNIVERSAL), 'mana Kenya 42 .')).toBe('NOUN PROPN NUM PUNCT');
  });

  it('has a tag for every word with no corpus and no tagset, and drops it for the first real one', () => {
    const tagger = trained(method, []);
    expect(tagsOf(tagger, 'a b')).toBe('X X');
    tagger.learn(tagged('a/N b/N'));
    expect(tagsOf(tagger, 'a c')).toBe('N N');
  });

  it('copes with one tag, no words and 5,000 words', () => {
    expect(tagsOf(trained(method, ['a/N']), 'a b')).toBe('N N');
    const tagger = trained(method, TOY_CORPUS);
    expect(tagger.suggest({ forms: [] })).toEqual([]);
    const long = tagger.suggest(toTag('the zup ends . '.repeat(1250).trim()));
    expect(long.map(({ tag }) => tag).join('')).toBe('DNVP'.repeat(1250));
    expect(long.every(({ confidence }) => confidence > 0 && confidence < 1)).toBe(true);
  });

  it('keeps the known words after an unknown one at the start', () => {
    expect(tagsOf(trained(method, TOY_CORPUS), 'Zup the walk ends .')).toMatch(/ D N V P$/);
  });

  it('finds a word in any spelling of its accents and apostrophes, and at the start of a sentence', () => {
    const tagger = trained(method, [...TOY_CORPUS, "the/D bu'é/Q ends/V", "a/D bu'é/Q ends/V"]);
    expect(tagsOf(tagger, 'the bu’e\u0301 ends')).toBe('D Q V');
    expect(tagger.suggest(toTag('The walk'))[0]).toMatchObject({ tag: 'D', isNew: false });
  });

  it('uses a dictionary, with no corpus and with one', () => {
    const resources = { dictionary: [{ word: 'zup', tags: ['V', 'ADJ'] }] };
    expect(trained(method, [], { ...UNIVERSAL, resources }).suggest(toTag('Zup'))).toMatchObject([
      { tag: 'V', isNew: false },
    ]);
    expect(tagsOf(trained(method, TOY_CORPUS, { resources }), 'the walk zup .')).toBe('D N V P');
  });

  it('never changes a fixed point, even to a tag that it has not met, and still offers alternatives', () => {
    const tagger = trained(method, TOY_CORPUS, { resources: { ownRules: [rule('any -> V if word is the')] } });
    const [first] = tagger.suggest(toTag('the/ODD walk'));
    expect(first).toMatchObject({ tag: 'ODD', confidence: 1 });
    expect(first.alternatives.map(({ tag }) => tag)).toContain('D');
    expect(tagger.explain(toTag('the/ODD walk'), 0).steps).toEqual([{ stage: 'fixed', tag: 'ODD' }]);
  });

  it('lets own rules win over hints and over what it learned', () => {
    const tagger = trained(method, TOY_CORPUS);
    const hints = [undefined, [{ tag: 'T', weight: 1e6 }]];
    expect(tagger.tag({ forms: ['the', 'walk'], hints })).toEqual(['D', 'T']);
    tagger.setOwnRules([rule('any -> OWN if previous word is the')]);
    expect(tagger.tag({ forms: ['the', 'walk'], hints })).toEqual(['D', 'OWN']);
    expect(tagsOf(loadTagger(tagger.save()), 'the walk')).toBe('D OWN');
  });

  it('is not moved by a hint that changes nothing', () => {
    const tagger = trained(method, TOY_CORPUS);
    const forms = ['a', 'zuped', 'to', 'walk'];
    expect(tagger.tag({ forms, hints: forms.map(() => [{ tag: 'N', weight: 1 }]) })).toEqual(tagger.tag({ forms }));
  });

  it.each(['N', 'NEW'])(
    'gives a corrected new word its tag %s in the next sentence, against all other evidence',
    (tag) => {
      const tagger = trained(method, TOY_CORPUS);
      tagger.learn(tagged(`the/D walk/N zuped/${tag} ./P`));
      expect(tagsOf(tagger, 'a bim zuped .')).toBe(`D N ${tag} P`);
      expect(tagsOf(loadTagger(tagger.save()), 'Zuped ends .')).toBe(`${tag} V P`);
      expect(tagger.suggest(toTag('a bim zuped .'))[2].confidence).toBeLessThan(1);
    },
  );

  it('unlearns a sentence, and ignores one that it never had', () => {
    const tagger = trained(method, TOY_CORPUS);
    const before = [tagger.tokenCount, tagsOf(tagger, 'the zup ends .')];
    tagger.learn(tagged('the/D zup/NEW ends/V ./P'));
    tagger.unlearn(tagged('the/D zup/NEW ends/V ./P'));
    tagger.unlearn(tagged('the/D never/N'));
    expect([tagger.tokenCount, tagsOf(tagger, 'the zup ends .')]).toEqual(before);
    expect(tagger.counts('zup')).toEqual([]);
  });

  it('is modest after one sentence', () => {
    const [known, unknown] = trained(method, ['dogs/NOUN bark/VERB'], UNIVERSAL).suggest(toTag('dogs zup'));
    expect(known.confidence).toBeLessThan(0.8);
    expect(unknown.confidence).toBeLessThan(0.6);
  });

  it('tags, suggests and explains alike', () => {
    const tagger = trained(method, TOY_CORPUS, { resources: { ownRules: [rule('N -> OWN if word ends with x')] } });
    tagger.learn(tagged('the/D zup/NEW'));
    const sentence = { ...toTag('a zix/T vuped to walk the tox zup vim .'), hints: [[{ tag: 'V', weight: 1e6 }]] };
    const tags = tagger.tag(sentence);
    expect(tagger.suggest(sentence).map(({ tag }) => tag)).toEqual(tags);
    expect(tags.map((_, at) => tagger.explain(sentence, at).steps.at(-1)?.tag)).toEqual(tags);
  });

  it('makes the same model from the same corpus', () => {
    expect(Buffer.compare(trained(method, TOY_CORPUS).save(), trained(method, TOY_CORPUS).save())).toBe(0);
  });

  it('treats awkward strings as ordinary words and tags, also after saving', () => {
    const line = 'constructor/__proto__ __proto__/toString STAART/STAART <script>/constructor 𐐷𐐷/𐐷';
    const tagger = loadTagger(trained(method, [line, line, line]).save());
    expect(tagger.tag({ forms: tagged(line).forms })).toEqual(tagged(line).tags);
  });

  it('suggests and learns after loading just as it would have without', () => {
    const tagger = trained(method, TOY_CORPUS);
    const loaded = loadTagger(tagger.save());
    const summaries = [tagger, loaded].map((each) => {
      each.learn(tagged('a/D zuped/N wants/V the/D vim/N'));
      return each.suggest(toTag('the vuped to walk zop')).map(({ tag, confidence }) => [tag, confidence.toFixed(5)]);
    });
    expect(summaries[1]).toEqual(summaries[0]);
    expect([loaded.rules, loaded.cn2Rules()]).toEqual([tagger.rules, tagger.cn2Rules()]);
  });
});

describe.each(METHOD_NAMES.filter((method) => method !== 'lexicon'))('%s', (method) => {
  it('goes by context, and by the affixes of a new word', () => {
    const tagger = trained(method, TOY_CORPUS);
    expect(tagsOf(tagger, 'a bimo wants to walk .')).toBe('D N V T V P');
    expect(tagsOf(tagger, 'the zup zuped .')).toBe('D N V P');
  });

  it('decodes the rest of the sentence around a fixed point', () => {
    const tagger = trained(method, TOY_CORPUS);
    expect(tagsOf(tagger, 'zup/T walk')).toBe('T V');
    expect(tagsOf(tagger, 'zup/D walk')).toBe('D N');
  });
});

it('gives an unknown word the commonest tag among words seen once when the tagset names no noun', () => {
  expect(tagsOf(trained('lexicon', ['a/D a/D a/D b/Q c/Q d/R']), 'zup')).toBe('Q');
});

it('gives under blend the tags of the full vote, although it runs the rules only for close calls', () => {
  const token = fc.tuple(fc.constantFrom(...'abcdef'), fc.constantFrom(...'NVD')).map((pair) => pair.join('/'));
  const lines = fc.array(
    fc.array(token, { minLength: 1, maxLength: 4 }).map((tokens) => tokens.join(' ')),
    { minLength: 60, maxLength: 80 },
  );
  fc.assert(
    fc.property(lines, (corpus) => {
      const tagger = trained('blend', corpus, { settings: { contextualThreshold: 1 } });
      for (const { forms } of corpus.map(tagged)) {
        expect(tagger.tag({ forms })).toEqual(forms.map((_, at) => tagger.explain({ forms }, at).steps.at(-1)!.tag));
      }
    }),
    { numRuns: 10 },
  );
});

it('has an HMM that reads prefixes, and the tag two places back', () => {
  const stems = ['bim', 'dor', 'fal', 'gux', 'hep', 'jiv'];
  const byPrefix = trained(
    'hmm',
    stems.flatMap((stem) => [`ku${stem}/V`, `ma${stem}/N`]),
  );
  expect(['kuzop', 'mazop'].map((word) => tagsOf(byPrefix, word))).toEqual(['V', 'N']);
  const byTrigram = trained('hmm', [
    ...new Array(30).fill('up/P so/A bat/N'),
    ...new Array(36).fill('on/Q so/A bat/V'),
  ]);
  expect(['up so bat', 'on so bat'].map((line) => tagsOf(byTrigram, line))).toEqual(['P A N', 'Q A V']);
});

it('lists the alternatives likeliest first', () => {
  const lines = ['a/N', 'a/N', 'a/N', 'a/N', 'a/V', 'a/D', 'a/D'];
  const [{ tag, alternatives }] = trained('hmm', lines).suggest(toTag('a'));
  expect([tag, ...alternatives.map((choice) => choice.tag)]).toEqual(['N', 'D', 'V']);
});

it('takes a capital inside a sentence for another word, but not one at its start', () => {
  const suggestions = trained('lexicon', ['the/D walk/N']).suggest(toTag('Walk the Walk'));
  expect(suggestions.map(({ isNew }) => isNew)).toEqual([false, false, true]);
});
