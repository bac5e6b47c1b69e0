import { unzipSync, gzipSync, strToU8 } from 'fflate';
import { describe, expect, it } from 'vitest';
import { editToken, mergeTokens, splitSentence } from '../corpus/edits';
import { readCorpus } from '../formats/read';
import { eafFile, glossed, GLOSSED_EAF, GLOSSED_FLEXTEXT } from '../testing/field';
import { textFile, textOf } from '../testing/files';
import { linesOf, patched, projectWith, withWord } from '../testing/project';
import { exportCorpusFile } from './export';
import { freeTranslationPatch } from './free-translations';
import { importPatch } from './import';
import { readProjectFile, backupFile } from './project-file';
import { sharedFile } from './share';
import type { Snapshot } from './snapshot';
import { writeBackWarning } from './write-back-warning';

async function imported(text: string, name: string, into = projectWith({})): Promise<Snapshot> {
  let count = 0;
  const item = { name: 'new', role: 'training' as const, options: {}, result: await readCorpus(textFile(text, name)) };
  const patch = importPatch(into, [item], () => `id${count++}-`);
  return { ...patched(into, patch), sources: patch.sources };
}

function exported(project: Snapshot, format: string, textId = '') {
  return exportCorpusFile(project, { format, textId, approvedOnly: true, exportedAt: 0 }, () =>
    Promise.reject(new Error()),
  );
}

describe('a text from another tool', () => {
  it('goes back with the other texts of its file, also from a backup', async () => {
    const project = await imported(GLOSSED_FLEXTEXT, 'dog.flextext');
    expect(project.texts.map(({ name }) => name)).toEqual(['The dog', 'The fish']);
    const edited = withWord(project, 'Timu', { tag: 'nprop' });
    const restored = readProjectFile(backupFile(edited, 'p', 0).bytes);
    const { file, warnings } = await exported(restored, 'flextext', project.texts[1].id);
    expect([file.name, warnings]).toEqual(['dog.flextext', []]);
    expect(textOf(file.bytes)).toBe(GLOSSED_FLEXTEXT.replace(' guid="w1"', '').replace('>n<', '>nprop<'));
  });

  it('keeps the spelling of tags that the project would respell', async () => {
    const text = eafFile('tx: timu na sopo', 'wd < tx: timu na sopo', 'pos = wd: NOUN | CONJ | NOUN');
    expect(textOf((await exported(await imported(text, 'a.eaf'), 'eaf')).file.bytes)).toBe(text);
  });

  it('comes in an archive with the texts that are written anew', async () => {
    const project = await imported(GLOSSED_EAF, 'story.eaf', projectWith({ training: ['timu/NOUN', 'sopo'] }));
    const files = unzipSync((await exported(project, 'eaf')).file.bytes);
    expect(textOf(files['story.eaf'])).toBe(GLOSSED_EAF);
    expect(glossed((await readCorpus({ name: '', bytes: files['training.eaf'] })).sentences)).toEqual(['timu/NOUN']);
  });

  it('is counted whole in the README, as it goes back whole', async () => {
    const project = await imported(GLOSSED_FLEXTEXT, 'dog.flextext');
    const choices = { format: 'flextext', textId: project.texts[1].id, approvedOnly: true, withReadme: true };
    const { file } = await exportCorpusFile(project, { ...choices, exportedAt: 0 });
    expect(file.name).toBe('dog.zip');
    expect(textOf(unzipSync(file.bytes)['README.md'])).toContain(`${project.sentences.length} sentences`);
  });

  it('does not share a name in the archive with one that differs only in case', async () => {
    const project = await imported(GLOSSED_EAF, 'Training.eaf', projectWith({ training: ['timu/NOUN'] }));
    expect(Object.keys(unzipSync((await exported(project, 'eaf')).file.bytes))).toEqual([
      'Training.eaf',
      'training 2.eaf',
    ]);
  });

  it('is not written from a copy that has changed', async () => {
    const project = await imported(GLOSSED_EAF, 'story.eaf');
    const zipped = Buffer.from(gzipSync(strToU8(GLOSSED_EAF), { level: 0 }));
    zipped[zipped.indexOf('TIER_ID="') + 9]++;
    project.sources[0].packed = zipped.toString('base64');
    await expect(exported(project, 'eaf')).rejects.toThrow('damaged');
  });

  it('is shared with its file, unless it is sent blind', async () => {
    const project = await imported(GLOSSED_EAF, 'story.eaf');
    const sent = (blind: boolean) => {
      const choices = { textIds: [project.texts[0].id], by: '', withTagger: false, blind };
      return readProjectFile(sharedFile(project, choices, { projectId: 'p', savedAt: 0 }).bytes).sources;
    };
    expect([sent(false), sent(true)]).toEqual([project.sources, undefined]);
  });

  it('brings a warning for just the changes that cannot go back', async () => {
    const {
      texts: [text],
      sentences: [analysed, bare],
    } = await imported(GLOSSED_EAF, 'story.eaf');
    expect(writeBackWarning(text, [analysed], [mergeTokens(analysed, 0)])).toContain('will not go back to ELAN');
    expect(writeBackWarning(text, [analysed], splitSentence(analysed, 1))).toContain('division into sentences');
    expect(writeBackWarning(text, [analysed], [editToken(analysed, 0, 'Tiimu')])).toBeUndefined();
    expect(writeBackWarning(text, [bare], [mergeTokens(bare, 0)])).toBeUndefined();
    expect(writeBackWarning({ ...text, source: undefined }, [analysed], [mergeTokens(analysed, 0)])).toBeUndefined();
  });
});

describe('free translations', () => {
  async function projected(translations: string): Promise<string[]> {
    const project = await imported(
      eafFile('tx: timu kala | timu veka | sopo kala | sopo veka', `ft = tx: ${translations}`),
      'a.eaf',
    );
    return linesOf(patched(project, await freeTranslationPatch(project, project.texts[0].id, () => {})));
  }

  it('give tags when they are in English', async () => {
    const lines = await projected('she ate | she swam | they ate | they swam');
    expect(lines[0]).toBe('timu/PRON kala/VERB');
  });

  it('are refused in another language, or when there are none', async () => {
    await expect(projected('el perro come | el perro nada')).rejects.toThrow('not seem to be in English');
    await expect(projected('')).rejects.toThrow('no free translations');
  });
});
