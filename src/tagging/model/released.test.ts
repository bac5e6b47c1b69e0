import { existsSync, readFileSync } from 'node:fs';
import { gunzipSync } from 'node:zlib';
import { describe, expect, it } from 'vitest';
import { loadTagger } from '../train';

const FOLDER = new URL('../../../../shared/release-1/', import.meta.url);
const MODELS = ['blend', 'blend-own', 'brill', 'cn2', 'hmm', 'hmm-brill', 'lexicon'];

function sentencesOf(name) {
  const blocks = readFileSync(new URL(name, FOLDER), 'utf8').trim().split('\n\n');
  return blocks.map((block) => block.split('\n').map((line) => line.split('\t')));
}

describe.skipIf(!existsSync(FOLDER))('the models of release 1 (skipped without ../shared/release-1)', () => {
  it.each(MODELS)('%s tags as it did, also when saved again', (name) => {
    const opened = loadTagger(gunzipSync(readFileSync(new URL(`${name}.model.gz`, FOLDER))));
    const expected = sentencesOf(`${name}.tagged.tsv`);
    for (const tagger of [opened, loadTagger(opened.save())]) {
      const tags = expected.map((rows) => tagger.tag({ forms: rows.map(([form]) => form) }));
      expect(tags).toEqual(expected.map((rows) => rows.map(([, tag]) => tag)));
    }
  });

  it('keep the evidence of their rules, also when saved again', () => {
    const opened = loadTagger(gunzipSync(readFileSync(new URL('brill.model.gz', FOLDER))));
    const evidence = opened.ruleEvidence('contextual', 0);
    const { fixed } = opened.rules.contextual[0];
    expect(evidence.filter(({ outcome }) => outcome === 'fixed')).toHaveLength(Math.min(fixed, 100));
    expect(loadTagger(opened.save()).ruleEvidence('contextual', 0)).toEqual(evidence);
  });
});
