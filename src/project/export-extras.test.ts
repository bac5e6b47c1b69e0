import { unzipSync } from 'fflate';
import { expect, it } from 'vitest';
import { textOf } from '../testing/files';
import { sentence } from '../testing/notation';
import { exportCorpusFile } from './export';
import { DEFAULT_PARTS } from './parts';
import type { Snapshot } from './snapshot';

const sentences = ['a|b/N go/V', 'go/V c d', 'e/N', 'f/N'].map((line, at) => ({
  ...sentence(line),
  id: `${at}`,
  textId: 't',
  order: `${at}`,
}));
Object.assign(sentences[1].tokens[0], { checked: 'here', note: '=why?' });
sentences[2].flagged = true;
const project: Snapshot = {
  parts: {
    ...DEFAULT_PARTS,
    name: 'Tales/1',
    tagset: { tags: [{ name: 'N', description: 'noun' }, { name: 'V' }] },
    metadata: { languageCode: 'orm', licence: '<CC BY>' },
    audit: { result: { at: 0, statement: 'Nine in ten were right.' } },
  },
  texts: [{ id: 't', name: 'One', role: 'training', order: 0, fingerprint: '', metadata: { genre: 'tale' } }],
  sentences,
};

async function exported(choices) {
  const suggestions = { tagsOf: ({ tokens }) => tokens.map(() => 'N'), layers: { names: [], suggest: () => ({}) } };
  const all = { format: 'conllu', textId: '', approvedOnly: false, exportedAt: 0, ...choices };
  const { file } = await exportCorpusFile(project, all, async () => suggestions);
  return Object.fromEntries(Object.entries(unzipSync(file.bytes)).map(([name, bytes]) => [name, textOf(bytes)]));
}

it('describes the corpus that was exported, and counts only checked tags', async () => {
  const files = await exported({ withReadme: true, includeUnapproved: true });
  expect(Object.keys(files)).toEqual(['Tales-1.conllu', 'README.md']);
  for (const line of [
    '- **Language code:** orm',
    '- **Licence:** \\<CC BY\\>',
    '4 sentences, 7 tokens, 6 different forms',
    '| One | 4 | 7 | tale |',
    'came from | 4 | 57.1% |',
    'other sentences | 1 | 14.3% |',
    'or a draft | 2 | 28.6% |',
    'Nine in ten were right.',
    '| N | noun | 3 | a\\|b, e, f |',
    '| V |  | 2 | go |',
  ]) {
    expect(files['README.md']).toContain(line);
  }
});

it('packs it beside the files of a split, and counts only what is in them', async () => {
  const files = await exported({ withReadme: true, approvedOnly: true, shares: [2, 0, 1] });
  expect(Object.keys(files)).toEqual(['Tales-1.train.conllu', 'Tales-1.test.conllu', 'README.md']);
  expect(files['README.md']).toContain('came from | 4 | 100.0% |');
});

it('lists notes and flags with their places, as text', async () => {
  expect((await exported({ withNotes: true }))['notes.csv'].trim().split('\r\n').slice(1)).toEqual([
    "One,2,1,go,V,,'=why?,go c d",
    'One,3,,,,yes,,e',
  ]);
});
