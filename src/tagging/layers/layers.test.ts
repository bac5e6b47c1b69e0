import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { WORD_LAYERS, type WordLayer } from '../../corpus/layers';
import type { TaggedSentence } from '../../corpus/sentence';
import { NO_RESOURCES, type Resources } from '../resources';
import { DEFAULT_TAGGER_SETTINGS } from '../settings';
import type { Tagger } from '../tagger';
import { loadTagger, trainTagger } from '../train';
import { applyScript, scriptBetween } from './edit-script';

/** `dogs/N/dog/Number=Plur/dog.PL`: a field that is left out or empty is not decided, and `_` is decided to be empty. */
function layered(line: string): TaggedSentence {
  const words = line.split(' ').map((word) => word.split('/'));
  const column = (at: number) => words.map((fields) => (fields[at] === '_' ? '' : fields[at] || undefined));
  const layers = { lemma: column(2), features: column(3), gloss: column(4) };
  return { forms: words.map(([form]) => form), tags: words.map(([, tag]) => tag), layers };
}

function trained(lines: string[], resources: Partial<Resources> = {}, layers: readonly WordLayer[] = WORD_LAYERS) {
  const settings = { ...DEFAULT_TAGGER_SETTINGS, method: 'hmm' as const };
  const setup = { tagset: { tags: [] }, settings, resources: { ...NO_RESOURCES, ...resources }, layers };
  return trainTagger({ goal: lines.map(layered) }, setup);
}

const values = (tagger: Tagger, layer: WordLayer, line: string) =>
  tagger.layers.suggest(layered(line))[layer]!.map(({ value }) => value);
const reason = (tagger: Tagger, layer: WordLayer, line: string, at = 0) =>
  tagger.layers.explain(layered(line), at)[layer];

const STEMS = ['bim', 'dor', 'fal', 'gux', 'hep', 'jiv', 'kol', 'lum', 'mab', 'nof', 'pir', 'quv', 'ros', 'taz'];
/** Nouns take -ek in the plural. The adjective never changes, but agrees with its noun. */
const NOUNS = STEMS.flatMap((stem) => [
  `nu/A/nu/Number=Sing/new ${stem}/N/${stem}/Number=Sing`,
  `nu/A/nu/Number=Plur/new ${stem}ek/N/${stem}/Number=Plur`,
]);

it('an edit script turns its own form into its lemma', () => {
  const spelling = fc.string({ unit: fc.constantFrom('a', 'b', 'c', '𞤢', '𞤣'), minLength: 1, maxLength: 8 });
  fc.assert(
    fc.property(spelling, spelling, (form, lemma) => {
      const script = scriptBetween(form, lemma);
      expect(applyScript(script, form)).toBe(script.kept > 0 ? lemma : undefined);
    }),
  );
});

describe('the lemma of a new form', () => {
  it.each<[string, (stem: string) => string, (stem: string) => string, string]>([
    ['a suffix', (stem) => `${stem}ek`, (stem) => `${stem}o`, 'wendul'],
    ['a prefix', (stem) => `wali${stem}`, (stem) => `ku${stem}`, 'wendul'],
    ['a circumfix', (stem) => `ge${stem}t`, (stem) => `${stem}en`, 'wendul'],
    ['an infix', (stem) => `${stem[0]}um${stem.slice(1)}ng`, (stem) => `${stem}ng`, 'wendul'],
    [
      'an accent on any vowel',
      (stem) => `x${stem.slice(0, 2)}\u0308n`.normalize(),
      (stem) => `x${stem.slice(0, 2)}n`,
      'wy',
    ],
    ['a capital', (stem) => `X${stem}s`, (stem) => `x${stem}`, 'wendul'],
    ['letters outside the basic plane', (stem) => `${stem}𞤢𞤣`, (stem) => `${stem}𞤤`, '𞤥𞤦𞤧'],
    ['a decomposed form', (stem) => `${stem}ek`, (stem) => stem, 'we\u0301n'],
    ['its own apostrophe', (stem) => `${stem}ek`, (stem) => stem, 'har’a'],
  ])('follows %s', (_, form, lemma, stem) => {
    const tagger = trained(STEMS.map((each) => `${form(each)}/V/${lemma(each)}`));
    expect(values(tagger, 'lemma', `${form(stem)}/V`)).toEqual([lemma(stem)]);
  });

  it("allows for a doubtful tag's rival, but not for that of a fixed point", () => {
    const tagger = trained(STEMS.map((stem, at) => `${stem}ed/V/${stem}${at % 2 ? 'e' : ''} x${stem}ed/A/x${stem}ed`));
    const chance = (confidence: number) => {
      const guess = { tag: 'V', confidence, alternatives: [{ tag: 'A', probability: 0.45 }] };
      const [best] = tagger.layers.suggest(layered('waned/V'), [guess]).lemma!;
      return best.value === 'waned'
        ? best.confidence
        : (best.alternatives.find(({ value }) => value === 'waned')?.probability ?? 0);
    };
    expect(chance(0.5)).toBeGreaterThan(chance(1) + 0.2);
  });

  it('goes by the tag, and prefers a known lemma', () => {
    const lines = STEMS.map((stem, at) => `${stem}ed/V/${stem}${at % 2 ? 'e' : ''} ${stem}ed/A/${stem}ed`);
    const tagger = trained([...lines, 'wak/V/wak sate/V/sate']);
    expect(values(tagger, 'lemma', 'waked/V sated/V sated/A')).toEqual(['wak', 'sate', 'sated']);
    expect(reason(tagger, 'lemma', 'sated/V')).toMatch(
      /^A new form: “-d” is dropped, as in “\w+ed”.*known from “sate”/,
    );
  });
});

describe('features', () => {
  const tagger = trained(NOUNS);

  it('follow the ending, and agree with a neighbour', () => {
    expect(values(tagger, 'features', 'nu/A wanek/N')).toEqual(['Number=Plur', 'Number=Plur']);
    expect(values(tagger, 'features', 'nu/A wan/N')).toEqual(['Number=Sing', 'Number=Sing']);
    expect(reason(tagger, 'features', 'nu/A wanek/N', 1)).toMatch(/forms ending in “-k”, 14 of 14 have/);
  });

  it('follow a fixed point, which keeps its alternatives', () => {
    const line = 'nu/A/nu wan/N//Number=Plur';
    const [adjective, noun] = tagger.layers.suggest(layered(line)).features!;
    const [free] = tagger.layers.suggest(layered('nu/A/nu wan/N')).features!;
    const plural = ({ value, confidence, alternatives }: typeof free) =>
      value === 'Number=Plur' ? confidence : (alternatives[0]?.probability ?? 0);
    expect(plural(adjective)).toBeGreaterThan(2 * plural(free));
    expect(noun).toMatchObject({ value: 'Number=Plur', confidence: 1, alternatives: [{ value: 'Number=Sing' }] });
  });

  it("are kept in CoNLL-U's order, and listed", () => {
    const one = trained(['a/N//NumType=Card|case=Nom|Number[psor]=Plur|Number=Sing b/V//Number=Sing']);
    expect(values(one, 'features', 'a/N')).toEqual(['case=Nom|Number=Sing|Number[psor]=Plur|NumType=Card']);
    expect(one.layers.featureInventory()[0]).toEqual({ feature: 'Number=Sing', count: 2, tags: ['N', 'V'] });
  });
});

it('looks a gloss up by form and tag, then lemma, then dictionary, and never invents one', () => {
  const dictionary = ['bim', 'dor', 'fal'].map((word) => ({ word, tags: ['N'], gloss: `listed ${word}` }));
  const glossed = 'bim/N/bim//dog bimek/N/bim//dogs bim/V/bim//follow dor/N/dor//cat falek/N/fal//_ ./P/.//_';
  const tagger = trained([...NOUNS, glossed], { dictionary });
  expect(values(tagger, 'gloss', 'bim/N bimek/N bim/V dorek/N falek/N guxek/N ./P')).toEqual([
    ...['dog', 'dogs', 'follow', 'cat', 'listed fal'],
    ...[undefined, ''],
  ]);
  expect(reason(tagger, 'gloss', 'dorek/N')).toBe('Other forms of “dor” have had this gloss once.');
});

describe.each([
  ['nothing', []],
  ['a corpus', NOUNS],
])('after learning from %s', (_, lines) => {
  it('the dictionary and the analyser supply a new word', () => {
    const tagger = trained(lines, {
      dictionary: [{ word: 'mice', tags: ['N'], lemma: 'mouse', features: 'Number=Plur|Gender=Fem', gloss: 'mice' }],
      roots: [{ root: 'goose', paradigm: 'oo', tag: 'N' }],
      affixes: [{ paradigm: 'oo', prefix: '', suffix: 'eese', replacement: 'oose', tag: 'N', features: 'Number=Plur' }],
    });
    expect(values(tagger, 'lemma', 'Mice/N geese/N')).toEqual(['mouse', 'goose']);
    expect(values(tagger, 'features', 'Mice/N geese/N')).toEqual(['Gender=Fem|Number=Plur', 'Number=Plur']);
    expect(reason(tagger, 'lemma', 'geese/N')).toBe('The affix rules lead to this root.');
  });

  it('one approval is followed at once and after a retrain, and can be taken back', () => {
    const line = 'wanek/N/__proto__/Case=Odd/constructor';
    const said = (tagger: Tagger) => WORD_LAYERS.flatMap((layer) => values(tagger, layer, 'wanek/N'));
    const tagger = trained(lines);
    const before = said(tagger);
    tagger.learn(layered(line));
    for (const taught of [tagger, trained([...lines, line])]) {
      expect(said(taught)).toEqual(['__proto__', 'Case=Odd', 'constructor']);
    }
    tagger.unlearn(layered(line));
    expect(said(tagger)).toEqual(before);
  });
});

it('learns nothing from an absent value or an untagged word, but does from an empty value', () => {
  const tagger = trained(['a/N', 'a/N', 'a/N//X=1', 'b/V//_']);
  tagger.learn(layered('c//d/Y=2/e'));
  expect(values(tagger, 'features', 'a/N b/V c/')).toEqual(['X=1', '', undefined]);
  expect(values(tagger, 'gloss', 'a/N c/')).toEqual([undefined, undefined]);
});

it('has only the layers that are on', () => {
  expect(Object.keys(trained(NOUNS, {}, ['features']).layers.suggest(layered('nu/A')))).toEqual(['features']);
  const bare = NOUNS.map((line) => line.replace(/(\w+\/\w)\S*/g, '$1'));
  expect(trained(NOUNS, {}, []).save()).toEqual(trained(bare, {}, []).save());
});

it('suggests and explains the same after saving and loading, whatever it has learned and unlearned', () => {
  const field = (...items: string[]) => fc.constantFrom('', '_', ...items);
  const word = fc.tuple(
    fc.constantFrom('a', 'A', 'ab', 'abs', 'bs', 'İ'),
    fc.constantFrom('N', 'V'),
    field('a', 'ab', 'b'),
    field('X=1', 'X=2', 'X=1|Y=1'),
    field('one', 'two'),
  );
  const line = fc
    .array(word, { minLength: 1, maxLength: 4 })
    .map((words) => words.map((each) => each.join('/')).join(' '));
  fc.assert(
    fc.property(fc.array(line, { maxLength: 6 }), line, line, (lines, learned, asked) => {
      const tagger = trained(lines);
      tagger.learn(layered(learned));
      tagger.unlearn(layered(lines[0] ?? learned));
      const loaded = loadTagger(tagger.save());
      const rounded = (each: Tagger) =>
        JSON.stringify(each.layers.suggest(layered(asked)), (_, value) =>
          typeof value === 'number' ? value.toFixed(6) : value,
        );
      expect(rounded(loaded)).toBe(rounded(tagger));
      expect(Object.values(loaded.layers.explain(layered(asked), 0))).toEqual(
        WORD_LAYERS.map(() => expect.stringMatching(/\.$/)),
      );
    }),
    { numRuns: 25 },
  );
});
