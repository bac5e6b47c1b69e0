import { existsSync, readFileSync } from 'node:fs';
import { gunzipSync } from 'node:zlib';
import { describe, expect, it } from 'vitest';
import { patched, projectWith } from '../testing/project';
import { mergePatch, mergePlan } from './merge-plan';
import { readProjectFile, writeProjectFile } from './project-file';
import { openingPatch } from './restore';
import { theirVersionOf } from './their-version';

// Users hold files like these, so they are never regenerated. A shared file is a colleague's work on the backup's texts.
const fixture = (name) => readFileSync(new URL(`../../e2e/fixtures/${name}.brillig`, import.meta.url));
const RELEASE_1_BACKUP = new URL('../../../shared/release-1/backup.brillig.gz', import.meta.url);

const parsed = (bytes) => JSON.parse(new TextDecoder().decode(bytes));

function expectWhole(bytes) {
  expect(parsed(writeProjectFile(readProjectFile(bytes)))).toMatchObject({ ...parsed(bytes), version: 2 });
}

/** The format's backup, after its shared file has been merged into it with nothing to settle. */
function merged(format) {
  const backup = readProjectFile(fixture(format));
  const opened = patched(projectWith({}), openingPatch(backup, false));
  const mine = { ...opened, project: { id: backup.projectId, createdAt: 0 } };
  const theirs = theirVersionOf(mine, readProjectFile(fixture(`${format}-shared`)), []);
  expect(mergePlan(mine, theirs, []).toSettle).toEqual([]);
  return patched(mine, mergePatch(mine, theirs, { tagChoices: [], takeTheirs: [] }));
}

describe('released project files', () => {
  it.each(['format-1', 'format-1-shared', 'format-2', 'format-2-shared'])('%s loses nothing', (name) => {
    expectWhole(fixture(name));
  });

  it.skipIf(!existsSync(RELEASE_1_BACKUP))('a real backup loses nothing (skipped without ../shared/release-1)', () => {
    expectWhole(gunzipSync(readFileSync(RELEASE_1_BACKUP)));
  });

  it('a shared file of format 1 merges', () => {
    const [, , approved, begun] = merged('format-1').sentences;
    expect(approved).toMatchObject({
      approval: { by: 'Second' },
      tokens: [{ tag: 'NUM' }, { tag: 'NUM', note: 'a note on a word' }, { tag: 'NUM' }],
    });
    expect(begun).toMatchObject({
      approved: false,
      tokens: [
        { tag: 'PROPN', checked: 'here' },
        { tag: 'ADJ', origin: 'projected' },
      ],
    });
  });

  it('a shared file of format 2 merges, with its layers and its dictionary', () => {
    const { sentences, parts } = merged('format-2');
    expect(sentences[1]).toMatchObject({
      approval: { by: 'Second' },
      tokens: [{ lemma: 'yee', note: 'a word’s note' }, { tag: 'NOUN' }, { gloss: 'FUT.come' }, { tag: 'PUNCT' }],
    });
    expect(parts.dictionary.map(({ word }) => word).sort()).toEqual(['ahasu', 'wuggle']);
  });
});
