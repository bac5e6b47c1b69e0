import { expect, it } from 'vitest';
import { PRESETS } from './presets';
import { parseTagList, withDefinitions } from './tag-list';

const shown = (text: string) =>
  parseTagList(text)
    .map(({ name, description }) => (description ? `${name}<${description}>` : name))
    .join(' ');

it.each([
  'N V ADJ',
  'N, V, ADJ',
  'N,V,ADJ,',
  'N; V; ADJ',
  'N | V | ADJ',
  'N / V / ADJ',
  'N\tV\tADJ',
  'N\r\nV\r\n\r\nADJ\r\nV\r\n',
  'N V\nADJ',
  'N,\nV, ADJ',
  'Tags:\n- N\n- V\n- ADJ',
  '1. N\n2. V\n3. ADJ',
  `['N', "V", 'ADJ']`,
])('reads the bare tags of %j', (text) => expect(shown(text)).toBe('N V ADJ'));

it.each([
  'N common noun\nV verb',
  'N\tcommon noun\nV\tverb',
  'N - common noun\nV – verb',
  'N: common noun\nV: verb',
  'N = common noun, V = verb',
  'N=common noun; V=verb',
  'N (common noun), V (verb)',
  'N common noun, V verb',
  'N,common noun\nV,verb',
  'tag;meaning\n"N";"common noun"\n"V";"verb"',
  'common noun (N)\nverb (V)',
  'common noun\tN\nverb\tV',
  'common noun N\nverb V',
  'No.\tTag\tMeaning\n1\tN\tcommon noun\n2\tV\tverb',
  '| Tag | Meaning |\n|---|---|\n| N | common noun |\n| V | verb |',
  '• N    common noun\n• V    verb',
])('reads the described tags of %j', (text) => expect(shown(text)).toBe('N<common noun> V<verb>'));

it.each([
  ['n v adj', 'n v adj'],
  ['N V Adj Adv', 'N V Adj Adv'],
  ['n.pl, v.tr, 3SG', 'n.pl v.tr 3SG'],
  ['n noun\nv.tr transitive verb', 'n<noun> v.tr<transitive verb>'],
  ['n,noun\nv,verb', 'n<noun> v<verb>'],
  ['NN Noun, singular or mass\n, comma\n: colon', 'NN<Noun, singular or mass> ,<comma> :<colon>'],
  ['संज्ञा, क्रिया', 'संज्ञा क्रिया'],
  ['N/A', 'N/A'],
  [',', ','],
  [' \n', ''],
])('reads %j', (text, expected) => expect(shown(text)).toBe(expected));

it.each(PRESETS.slice(0, 3))('reads every tag of $label, in a row and as a table', ({ tagset: { tags } }) => {
  const names = tags.map(({ name }) => name);
  const table = tags.map(({ name, description }) => `${name}\t${description}`).join('\n');
  for (const text of [names.join(' '), names.join('\n'), table, table.replaceAll('\t', ' ')]) {
    expect(parseTagList(text).map(({ name }) => name)).toEqual(names);
  }
});

it('takes examples and Universal tags, stated or plain from the description', () => {
  expect(parseTagList('NN\tname\tmana\tNOUN\nVV\tVerb\tdeeme')).toEqual([
    { name: 'NN', description: 'name', example: 'mana', universal: 'NOUN' },
    { name: 'VV', description: 'Verb', example: 'deeme', universal: 'VERB' },
  ]);
});

it('adds to a tagset without overwriting it', () => {
  const { tags } = withDefinitions({ tags: [{ name: 'N', description: 'name' }] }, parseTagList('V go\nN noun'));
  expect(tags).toEqual([
    { name: 'N', description: 'name', universal: 'NOUN' },
    { name: 'V', description: 'go' },
  ]);
});
