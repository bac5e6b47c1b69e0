import { describe, expect, it } from 'vitest';
import { UNIVERSAL_PRESET } from '../../../corpus/presets';
import { tagsOf, trained } from '../../../tagging/testing/train';
import { textFile } from '../../../testing/files';
import { readDictionary, type DictionaryOptions } from '../../lists/dictionary';
import { readCorpus } from '../../read';

async function rows(text: string, options?: DictionaryOptions): Promise<string[]> {
  const { entries } = await readDictionary(textFile(text), options);
  return entries.map(({ word, tags, lemma, gloss }) => [word, tags.join('+'), lemma, gloss].join(' / '));
}

const form = (text: string, lang = 'xx'): string => `<form lang="${lang}"><text>${text}</text></form>`;
const sense = (category: string, gloss: string): string =>
  `<sense><grammatical-info value="${category}"/><gloss lang="fr"><text>autre</text></gloss><gloss lang="en"><text>${gloss}</text></gloss></sense>`;

const LIFT = `<?xml version="1.0"?><lift version="0.13">
  <entry id="e1"><lexical-unit>${form('k.wav', 'xx-Zxxx-x-audio')}${form('kala')}</lexical-unit><citation>${form('kalaa')}</citation>
    <variant>${form('kal')}</variant>${sense('Transitive verb', 'eat')}${sense('Noun', '<span lang="en">food</span>')}</entry>
  <entry><lexical-unit>${form('gala')}</lexical-unit><relation type="_component-lexeme" ref="e1"><trait name="variant-type" value="Dialect"/></relation></entry>
  <entry><lexical-unit>${form('ñi')}</lexical-unit><trait name="morph-type" value="suffix"/>${sense('Verb', 'PST')}</entry>
  <entry dateDeleted="2020-01-01"><lexical-unit>${form('old')}</lexical-unit>${sense('Noun', 'gone')}</entry>
  <entry><lexical-unit>${form('zuzu')}</lexical-unit></entry>
</lift>`;

describe('LIFT', () => {
  it('gives every form of a word its lemma, glosses and tags', async () => {
    const { tags } = UNIVERSAL_PRESET.tagset;
    expect(await rows(LIFT, { tags })).toEqual(
      ['kala', 'kalaa', 'kal', 'gala'].map((word) => `${word} / VERB+NOUN / kalaa / eat; food`),
    );
  });

  it('gives the analyser its affixes, each for the stems of its class', async () => {
    const { inflection } = await readDictionary(textFile(LIFT), { tags: [{ name: 'v' }, { name: 'n' }] });
    expect(inflection?.affixes.map(({ suffix, tag }) => `-${suffix}/${tag}`)).toEqual(['-/v', '-ñi/v']);
    const tagger = trained('blend', [], { tagset: { tags: [{ name: 'n' }, { name: 'v' }] }, resources: inflection });
    expect(tagsOf(tagger, 'kalañi zuzuñi')).toBe('v n');
  });

  it('says what it left out', async () => {
    const { problems } = await readDictionary(textFile(LIFT));
    expect(problems.map(({ message }) => message)).toEqual([
      expect.stringContaining('1 headword for an affix'),
      expect.stringContaining('1 headword with no category'),
    ]);
  });

  it.each<[string[], DictionaryOptions['categories'], string]>([
    [['v', 'vi', 'vt', 'n'], [], 'vt+n'],
    [['vi', 'v', 'nprop', 'noun'], [], 'v+noun'],
    [['x'], [], 'Transitive verb+Noun'],
    [
      ['v', 'n'],
      [
        ['Noun', ''],
        ['Transitive verb', 'n'],
      ],
      'n',
    ],
  ])('matches categories with the tags %j', async (names, categories, tags) => {
    const [first] = await rows(LIFT, { tags: names.map((name) => ({ name })), categories });
    expect(first.split(' / ')[1]).toBe(tags);
  });
});

const MDF = String.raw`\_sh v3.0  400  MDF 4.0
\lx kala
\hm 2
\va kal, kalu
\ps v
\sn 1
\ge eat
\sn 2
\de use
up
\ps n
\ge food
\se kalamo
\ps n
\ge eater

\lx gala
\mn kala 2

\lx -ñi
\ps sfx`;

describe('MDF', () => {
  it('gives senses, variants and subentries', async () => {
    const kala = (word: string): string => `${word} / v+n / kala / eat; use up; food`;
    expect(await rows(MDF)).toEqual([
      kala('kala'),
      kala('kal'),
      kala('kalu'),
      'kalamo / n / kalamo / eater',
      kala('gala'),
    ]);
  });

  it('reads the markers that FieldWorks writes', async () => {
    const text = [
      '\\lx *sopo',
      '\\lx_Xx sopo',
      '\\sn 1',
      '\\ps_Fr Nom',
      '\\ps_Eng Noun',
      '\\g_Fr poisson',
      '\\g_Eng fish',
    ].join('\r\n');
    expect(await rows(text)).toEqual(['sopo / Noun / sopo / fish']);
  });

  it('refuses a lexicon with no categories', async () => {
    await expect(rows('\\lx sopo\n\\ge fish')).rejects.toThrow('No word of the lexicon has a category');
  });
});

it.each([LIFT, MDF])('a lexicon is not read as a text', async (text) => {
  await expect(readCorpus(textFile(text))).rejects.toThrow('import it as the dictionary');
});
