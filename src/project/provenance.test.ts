// Whose a value is, followed through the operations that copy, rename or move it.
import { describe, expect, it } from 'vitest';
import { approve, setLayer, setTag } from '../corpus/decisions';
import { mergeTokens } from '../corpus/edits';
import { fixedLayers } from '../corpus/sentence';
import { readCorpus } from '../formats/read';
import { writeCorpus } from '../formats/write';
import { sentence, tagged } from '../testing/notation';
import { patched, projectWith, withWord } from '../testing/project';
import { extentOf, isEmptied } from './backup-extent';
import { deleteTagPatch, renameTagPatch } from './bulk-edits';
import { exportCorpusFile } from './export';
import { layersPatch } from './layers';
import { readProjectFile } from './project-file';
import { sharedFile } from './share';
import { compareCorpus } from './their-corpus';
import { trainingData } from './training-data';

const CHECKED = { tag: 'NOUN', origin: 'linguist', checked: 'here' };

describe('an audit under way', () => {
  const draw = { seed: 1, words: 1, unchecked: 1, sample: [{ id: 'training0', at: 0, form: 'a', tag: 'NOUN' }] };
  const project = projectWith({ training: ['a'] }, { audit: { draw } });

  it.each(['N', 'VERB'])('follows a tag that becomes %s, or right answers would count as wrong', (to) => {
    expect(patched(project, renameTagPatch(project, 'NOUN', to)).parts.audit.draw.sample[0].tag).toBe(to);
  });

  it('keeps its tags from being deleted, and no others', () => {
    expect(() => deleteTagPatch(project, 'NOUN')).toThrow('audit');
    expect(Object.keys(deleteTagPatch(project, 'VERB').parts)).toEqual(['tagset']);
  });
});

describe('checked words', () => {
  it('go to a colleague with the tagger, without the drafts beside them', () => {
    const drafted = withWord(projectWith({ training: ['a b', 'c/X'] }), 'b', { tag: 'VERB', origin: 'draft' });
    const project = withWord(drafted, 'a', CHECKED);
    const choices = { textIds: [], by: '', withTagger: true, blind: false };
    const { goal, partial } = trainingData(
      readProjectFile(sharedFile(project, choices, { projectId: 'mine', savedAt: 0 }).bytes),
    );
    expect({ goal, partial }).toEqual({
      goal: [{ forms: ['c'], tags: ['X'] }],
      partial: [{ forms: ['a', 'b'], tags: ['NOUN', ''] }],
    });
  });

  it('are work that a kept backup is not emptied of', () => {
    const project = projectWith({ training: Array(120).fill('a b') });
    expect(isEmptied(extentOf(withWord(project, 'a', CHECKED)), extentOf(project))).toBe(true);
  });

  it('joined to a draft with the same tag, give the whole their mark and their origin', () => {
    const pair = sentence('a b');
    Object.assign(pair.tokens[0], { tag: 'NOUN', origin: 'draft' });
    expect(mergeTokens(setTag(pair, 1, 'NOUN'), 0).tokens[0]).toMatchObject(CHECKED);
  });
});

it('a draft’s lemmas stay drafts when their layer is turned on after its tags were decided', async () => {
  const line = (id, form) => `${id}\t${form}\t${form}-lemma\tNOUN\t_\t_\t_\t_\t_\t_\n`;
  const bytes = new TextEncoder().encode(`${line(1, 'a')}${line(2, 'b')}\n`);
  const [imported] = (await readCorpus({ name: 'a.conllu', bytes })).sentences;
  const draft = { ...imported, approved: false, tokens: imported.tokens.map((each) => ({ ...each, origin: 'draft' })) };
  const project = projectWith({ training: [imported, setTag(draft, 0, 'X'), approve(draft, ['X', 'X'])] });
  project.sentences[2].firstApproval = { at: 1, tokens: 2, changed: 2, order: 'text' };
  const { sentences } = patched(project, layersPatch(project, ['lemma']));
  expect(sentences.map(({ tokens }) => tokens[0].lemma)).toEqual(Array(3).fill('a-lemma'));
  expect(sentences.map((each) => fixedLayers(each) !== undefined)).toEqual([true, false, false]);
});

it('a colleague’s other division into words keeps what our sentence is cited by', () => {
  const context = { reference: '1:2', speaker: 'A', freeTranslation: 'Both.' };
  const { sentences } = projectWith({ training: [{ ...sentence('ab c'), ...context }] });
  expect(compareCorpus(sentences, [sentence('a/X b/X c/X')]).differences[0].theirs[0]).toMatchObject(context);
});

it.each(['conllu', 'csv', 'xlsx', 'jsonl', 'vertical', 'flextext'])(
  'suggestions exported as %s are not read back as the linguist’s',
  async (format) => {
    const project = withWord(projectWith({ training: ['a/X b/X', 'c d'] }, { layers: ['lemma'] }), 'c', CHECKED);
    const suggestions = {
      tagsOf: ({ tokens }) => tokens.map(() => 'VERB'),
      layers: { names: ['lemma'], suggest: ({ forms }) => ({ lemma: forms.map(() => ({ value: 'guess' })) }) },
    };
    const choices = { format, textId: '', approvedOnly: false, includeUnapproved: true, exportedAt: 0 };
    const { file } = await exportCorpusFile(project, choices, async () => suggestions);
    const { sentences } = await readCorpus(file, { layers: ['lemma'] });
    expect(sentences.flatMap((each) => fixedLayers(each)?.lemma ?? [])).not.toContain('guess');
    expect(sentences[1].tokens[1].origin).not.toBe('linguist');
  },
);

it.each(['conllu', 'csv', 'tsv', 'jsonl', 'vertical'])(
  'a draft’s mark in %s lasts until it is decided',
  async (format) => {
    const through = async (each, layers) => {
      const { bytes } = await writeCorpus([each], { format, layers: ['lemma'] });
      return (await readCorpus({ name: `a.${format}`, bytes }, { layers })).sentences[0];
    };
    const mixed = setLayer(sentence('cats/NOUN ran/VERB'), 0, 'lemma', 'cat');
    Object.assign(mixed.tokens[1], { lemma: 'ran', draftLayers: ['lemma'] });
    const back = await through(await through(mixed, []), ['lemma']);
    expect([back.approved, fixedLayers(back)]).toEqual([true, { lemma: ['cat', undefined] }]);
    expect(fixedLayers(await through(setLayer(back, 1, 'lemma', 'run'), ['lemma']))).toEqual({ lemma: ['cat', 'run'] });
  },
);

it('a held-out text is not learned from through the copy that came with a colleague’s tagger', () => {
  const project = projectWith({ 'held-out': ['a b'] }, { borrowed: [tagged('a/X b/X'), tagged('a/X')] });
  expect(trainingData(project).goal).toEqual([tagged('a/X')]);
});
