import { readFileSync } from 'node:fs';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { toTagged } from '../corpus/sentence';
import { readCorpus } from '../formats/read';
import { Random } from '../tagging/tables/random';
import { corpusPath, hasCorpora } from '../testing/corpora';
import { madeUpWord } from '../testing/experiments';
import { tagged } from '../testing/notation';
import { formsOfLine } from '../tokenizer/tokenize';
import { tagEnglish } from './english';
import { projectTags, PROJECTION_METHODS } from './project-tags';
import { scoreProjection } from './scores';
import { toDictionary, wordPairs } from './word-pairs';

/** A made-up language in another script, with no articles, the verb last, and adjectives after their nouns. */
function madeUpBitext(size: number) {
  const random = new Random(1);
  const inGreek = (word: string) => word.replace(/./g, (letter) => String.fromCharCode(letter.charCodeAt(0) + 848));
  const pick = (tag: string, first: number, ending: string) => {
    const word = madeUpWord(first + Math.floor(random.next() * 15));
    return { source: `${word}/${tag}`, target: `${inGreek(word + ending)}/${tag}` };
  };
  const pairs = Array.from({ length: size }, () => {
    const [subject, object, verb, quality] = [
      pick('NOUN', 0, 'a'),
      pick('NOUN', 20, 'a'),
      pick('VERB', 40, 'ek'),
      pick('ADJ', 60, 'ul'),
    ];
    return {
      source: tagged(`the/DET ${subject.source} ${verb.source} the/DET ${quality.source} ${object.source} ./PUNCT`),
      gold: tagged(`${subject.target} ${object.target} ${quality.target} ${verb.target} ·/PUNCT`),
    };
  });
  const gold = pairs.map((pair) => pair.gold);
  return { gold, target: gold.map((sentence) => sentence.forms), source: pairs.map((pair) => pair.source) };
}

describe('full', () => {
  const { gold, target, source } = madeUpBitext(150);

  it('learns links, tags and a dictionary from the bitext alone', () => {
    const sentences = projectTags({ target, source, method: 'full' });
    expect(sentences.map((tokens) => tokens.map((token) => token.tag))).toEqual(gold.map((sentence) => sentence.tags));
    expect(new Set(sentences.map((tokens) => tokens.map((token) => token.link.source).join()))).toEqual(
      new Set(['1,5,4,2,6']),
    );
    const pairs = wordPairs(
      target.map((forms, at) => ({ forms, source: source[at] })),
      sentences,
    );
    expect(pairs.map((pair) => pair.dice)).toEqual(Array(60).fill(1));
    expect(toDictionary(pairs)).toHaveLength(60);
  });

  it('overrules a wrong source tag, and tags an untranslated new word by its ending', () => {
    const slip = { ...source[0], tags: source[0].tags.with(2, 'NOUN') };
    const sentences = projectTags({
      target: [...target, [target[1][0], 'ξξξξ' + target[1][3].slice(-2)]],
      source: [slip, ...source.slice(1), { forms: [], tags: [] }],
      method: 'full',
    });
    expect(sentences[0][3]).toMatchObject({ tag: 'VERB', link: { source: 2 } });
    expect(sentences[150][1]).toEqual({ tag: 'VERB', link: { confidence: expect.any(Number) } });
  });

  it('maps tags through the table', () => {
    const tagTable = [
      { source: 'NOUN', tag: 'NN' },
      { source: 'ADJ', tag: 'NN' },
    ];
    const [tokens] = projectTags({ target, source, tagTable, method: 'full' });
    expect(tokens.map((token) => token.tag)).toEqual(['NN', 'NN', 'NN', 'VERB', 'PUNCT']);
  });

  it('tags a pair that is too long to align', () => {
    const long = { forms: source.flatMap((each) => each.forms), tags: source.flatMap((each) => each.tags) };
    const sentences = projectTags({
      target: [target.flat(), ...target],
      source: [long, ...source],
      method: 'full',
    });
    expect(sentences[0].map((token) => token.tag)).toEqual(gold.flatMap((sentence) => sentence.tags));
  });
});

describe.each(PROJECTION_METHODS)('project with %s', (method) => {
  it('gives every token a result in range, whatever the words', () => {
    const forms = fc.array(
      fc.oneof(fc.constantFrom('__proto__', '.', 'A', '7'), fc.string({ unit: 'binary', minLength: 1 })),
    );
    fc.assert(
      fc.property(fc.array(fc.tuple(forms, forms)), (pairs) => {
        const target = [['a'], ...pairs.map((pair) => pair[0])];
        const source = [['b'], ...pairs.map((pair) => pair[1])].map((words) => ({
          forms: words,
          tags: words.map((_, at) => ['NOUN', '', 'ADP'][at % 3]),
        }));
        projectTags({ target, source, method }).forEach((tokens, index) => {
          expect(tokens).toHaveLength(target[index].length);
          for (const { tag, link } of tokens) {
            expect(['NOUN', 'ADP', ...(method === 'mewa' ? [''] : [])]).toContain(tag);
            expect(link.confidence >= 0 && link.confidence <= 1).toBe(true);
            expect(link.source ?? -1).toBeLessThan(source[index].forms.length);
          }
        });
      }),
    );
  });

  it('refuses texts of different lengths, and a translation without tags', () => {
    expect(() => projectTags({ target: [['a'], ['b']], source: [tagged('a/N')], method })).toThrow('have 2 and 1');
    expect(() => projectTags({ target: [['a']], source: [tagged('a')], method })).toThrow('no tags');
  });
});

it.skipIf(!hasCorpora).each([
  ['ind', 0.85],
  ['hin', 0.73],
])('tags the %s parallel corpus at least %d right', { timeout: 60_000 }, async (language, least) => {
  const bytes = readFileSync(corpusPath(`parallel/${language}.gold.tsv`));
  const gold = (await readCorpus({ name: 'gold.tsv', bytes })).sentences.map(toTagged);
  const source = await tagEnglish(
    readFileSync(corpusPath('parallel/eng.txt'), 'utf8').trimEnd().split('\n').map(formsOfLine),
  );
  const sentences = projectTags({ target: gold.map((sentence) => sentence.forms), source, method: 'full' });
  const tags = sentences.map((tokens) => tokens.map((token) => token.tag));
  expect(
    scoreProjection(
      tags,
      gold.map((sentence) => sentence.tags),
    ).all.recall,
  ).toBeGreaterThan(least);
});
