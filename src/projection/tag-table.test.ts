import { expect, it } from 'vitest';
import { PRESETS } from '../corpus/presets';
import type { Tagset } from '../corpus/tagset';
import { defaultTagTable } from './tag-table';

const preset = (id: string) => PRESETS.find((each) => each.id === id)!.tagset;

function mapped(tags: string, tagset: Tagset, sourceTagset?: Tagset): string[] {
  return defaultTagTable(tags.split(' '), tagset, sourceTagset).map((row) => row.tag);
}

it.each([
  ['NOUN PROPN SCONJ DET X', 'oromo', ['NN', 'NPROP', 'CC', 'PP', '']],
  ['NNS VBD -LRB- odd', 'universal', ['NOUN', 'VERB', 'PUNCT', '']],
  ['NNS VERB', 'penn', ['NNS', 'VB']],
  ['NNS odd NNS', 'own', ['NNS', 'odd']],
])('maps %s to the %s tagset', (tags, id, expected) => expect(mapped(tags, preset(id))).toEqual(expected));

it('goes by meaning where one name means two things', () => {
  expect(mapped('PP', preset('oromo'), { tags: [{ name: 'PP', universal: 'ADP' }] })).toEqual(['PR']);
});
