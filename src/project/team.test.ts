import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { readCorpus } from '../formats/read';
import { parseRules, ruleText } from '../rules/text';
import { linesOf, patched, projectWith, withWord, wordIn } from '../testing/project';
import { layersPatch } from './layers';
import { mergePatch, mergePlan } from './merge-plan';
import { readProjectFile, backupFile } from './project-file';
import { openingPatch } from './restore';
import { sharedFile } from './share';
import { teamAgreement } from './team-agreement';
import { theirVersionOf } from './their-version';

let clock = 0;
const owned = (id, snapshot) => ({ ...snapshot, project: { id, createdAt: clock++ } });
const withParts = (project, parts) => patched(project, { parts });
const send = (project, choices = {}) =>
  readProjectFile(
    sharedFile(
      project,
      { textIds: ['training'], by: '', withTagger: true, blind: false, ...choices },
      { projectId: project.project.id, savedAt: clock++ },
    ).bytes,
  );
const open = (file) => owned('theirs', patched(projectWith({}), openingPatch(file, false)));
const plan = (mine, file, tagChoices = []) => mergePlan(mine, theirVersionOf(mine, file, tagChoices), tagChoices);
const merge = (mine, file, takeTheirs = [], tagChoices = []) =>
  patched(mine, mergePatch(mine, theirVersionOf(mine, file, tagChoices), { tagChoices, takeTheirs }));
const corpus = (text, options = {}) => readCorpus({ name: 'a.conllu', bytes: new TextEncoder().encode(text) }, options);
const TREE = '1\tcats\tcat\tNOUN\t_\tNumber=Plur\t0\troot\t_\tGloss=feline\n\n';

/** Our project, and a colleague's that was opened from it. */
function pair(lines, parts = {}, choices = {}) {
  const mine = owned('mine', projectWith({ training: lines }, parts));
  return [mine, open(send(mine, choices))];
}

const entries = (text) =>
  text
    .split(' ')
    .filter(Boolean)
    .map((item) => ({ word: item.split('/')[0], tags: item.split('/').slice(1) }));
const words = ({ parts }) => parts.dictionary.map(({ word, tags }) => [word, ...tags].join('/')).join(' ');
const withWords = (project, text) => withParts(project, { dictionary: entries(text) });
const withRules = (project, ...lines) => withParts(project, { ownRules: parseRules(lines.join('\n')).rules });
const rules = ({ parts }) => parts.ownRules.map(ruleText);

describe('merging a colleague’s dictionary', () => {
  const start = () => pair(['a'], { dictionary: entries('a/X b/X c/X d/X') });

  it('takes what they added, changed and removed, and keeps what we did', () => {
    const [mine, theirs] = start();
    const ours = withWords(mine, 'a/ADJ b/X c/X m/X');
    const file = send(withWords(theirs, 'a/X b/VERB t/X d/X'));
    expect(plan(ours, file)).toMatchObject({ toSettle: [], lists: [{ label: 'Dictionary', automatic: 3 }] });
    expect(words(merge(ours, file))).toBe('a/ADJ b/VERB t/X m/X');
  });

  it('asks about an entry that both changed, and does not ask again about the same version', () => {
    const [mine, theirs] = start();
    const ours = withWords(mine, 'a/ADJ b/ADJ c/X d/X');
    const yours = withWords(theirs, 'a/VERB c/X d/X');
    const file = send(yours);
    expect(plan(ours, file).toSettle).toMatchObject([
      { kind: 'list', mine: ['a · ADJ'], theirs: ['a · VERB'] },
      { kind: 'list', mine: ['b · ADJ'], theirs: [] },
    ]);
    expect(words(merge(ours, file, [true, false]))).toBe('a/VERB b/ADJ c/X d/X');
    const merged = merge(ours, file, [false, true]);
    expect(words(merged)).toBe('a/ADJ c/X d/X');
    expect(plan(merged, send(yours))).toMatchObject({ toSettle: [], lists: [] });
    expect(words(merge(yours, send(merged)))).toBe('a/ADJ c/X d/X');
  });

  it('removes nothing for a file sent without the tagger or for a second opinion', () => {
    const [mine, theirs] = start();
    for (const choices of [{ withTagger: false }, { blind: true }])
      expect(words(merge(mine, send(theirs, choices)))).toBe(words(mine));
  });

  it('ignores a file older than one that is merged', () => {
    const [mine, theirs] = start();
    const older = send(theirs);
    const merged = merge(mine, send(withWords(theirs, 'a/X z/X')));
    expect(words(merge(merged, older))).toBe('a/X z/X');
  });

  it('only adds and asks when the file, like those of format 1, does not say what was sent', () => {
    const [mine, theirs] = start();
    const file = send(withParts(withWords(theirs, 'a/VERB t/X'), { receivedLists: [] }));
    expect(plan(mine, file).toSettle).toHaveLength(1);
    expect(words(merge(mine, file, [false]))).toBe('a/X t/X b/X c/X d/X');
  });

  it('needs to know what their new tag stands for', () => {
    const [mine, theirs] = start();
    const file = send(withWords(theirs, 'a/NEW b/X c/X d/X'));
    expect(plan(mine, file).foreignTags).toEqual([{ name: 'NEW' }]);
    expect(() => merge(mine, file)).toThrow('their tag NEW');
    expect(words(merge(mine, file, [], [['NEW', 'ADJ']]))).toBe('a/ADJ b/X c/X d/X');
  });

  it('agrees with a merge word by word, whatever both did', () => {
    const version = fc.array(fc.constantFrom('', 'X', 'ADJ'), { minLength: 4, maxLength: 4 });
    const listed = (tags) => tags.flatMap((tag, at) => (tag ? `w${at}/${tag}` : []));
    fc.assert(
      fc.property(version, version, version, fc.boolean(), (base, ours, yours, takeTheirs) => {
        const text = (tags) => ['always/X', ...listed(tags)].join(' ');
        const [mine, theirs] = pair(['a'], { dictionary: entries(text(base)) });
        const merged = merge(
          withWords(mine, text(ours)),
          send(withWords(theirs, text(yours))),
          Array(4).fill(takeTheirs),
        );
        const expected = base.map((was, at) =>
          yours[at] !== was && (ours[at] === was || takeTheirs) ? yours[at] : ours[at],
        );
        expect(words(merged).split(' ').sort()).toEqual(text(expected).split(' '));
      }),
      { seed: 1, numRuns: 60 },
    );
  });
});

describe('merging a colleague’s own rules', () => {
  const [A, B, C] = ['NOUN -> VERB if word is a', 'ADJ -> ADV if word is b', 'X -> SYM if word is c'];
  const start = () => pair(['a'], { ownRules: parseRules(`${A}\n${B}`).rules });

  it('puts their rule where they put it', () => {
    const [mine, theirs] = start();
    expect(rules(merge(mine, send(withRules(theirs, A, C, B))))).toEqual([A, C, B]);
    expect(rules(merge(mine, send(withRules(theirs, C, A))))).toEqual([C, A]);
  });

  it('takes their order if we kept ours', () => {
    const [mine, theirs] = start();
    expect(rules(merge(withRules(mine, A, B, C), send(withRules(theirs, B, A))))).toEqual([B, C, A]);
  });

  it('asks about a rule that both edited, or that both wrote for different tags', () => {
    const [mine, theirs] = start();
    const ours = withRules(mine, `${A} and next tag is DET`, B, C);
    const edits = ['NOUN -> VERB if word is z', B, 'X -> NUM if word is c'];
    const file = send(withRules(theirs, ...edits));
    expect(plan(ours, file).toSettle).toHaveLength(2);
    expect(rules(merge(ours, file, [true, true]))).toEqual(edits);
    expect(rules(merge(ours, file, [false, false]))).toEqual(rules(ours));
  });
});

describe('merging layers and checked words', () => {
  const layers = ['lemma', 'gloss'];
  const checked = (tag) => ({ tag, origin: 'linguist', checked: 'here' });

  it('joins values that each side set in one sentence', () => {
    const [mine, theirs] = pair(['cats/NOUN ran/VERB'], { layers });
    expect(theirs.parts.layers).toEqual(layers);
    const file = send(
      withWord(withWord(theirs, 'ran', { lemma: 'run', editedLayers: ['lemma'] }), 'cats', { gloss: '' }),
    );
    const ours = withWord(mine, 'ran', { gloss: 'go.PST', editedLayers: ['gloss'] });
    expect(plan(ours, file)).toMatchObject({ automatic: 1, toSettle: [] });
    const merged = merge(ours, file);
    expect(wordIn(merged, 'ran')).toMatchObject({ lemma: 'run', gloss: 'go.PST', editedLayers: layers });
    expect(wordIn(merged, 'cats').gloss).toBe('');
  });

  it('asks about a value that both set, and keeps the rest of both whichever is chosen', () => {
    const [mine, theirs] = pair(['cats/NOUN ran/VERB'], { layers });
    const file = send(withWord(theirs, 'ran', { lemma: 'run', gloss: 'theirs' }));
    const ours = withWord(withWord(mine, 'ran', { gloss: 'mine' }), 'cats', { lemma: 'cat' });
    expect(plan(ours, file).toSettle).toMatchObject([{ kind: 'both' }]);
    for (const [takeTheirs, gloss] of [
      [true, 'theirs'],
      [false, 'mine'],
    ])
      expect(merge(ours, file, [takeTheirs]).sentences[0].tokens).toMatchObject([
        { lemma: 'cat' },
        { lemma: 'run', gloss },
      ]);
  });

  it('asks when one side retagged a word that the other gave a value', () => {
    const [mine, theirs] = pair(['saw/NOUN'], { layers });
    const ours = withWord(mine, 'saw', { gloss: 'tool' });
    const file = send(withWord(theirs, 'saw', { tag: 'VERB', lemma: 'see' }));
    expect(plan(ours, file).toSettle).toHaveLength(1);
    expect(wordIn(merge(ours, file, [false]), 'saw')).toEqual(wordIn(ours, 'saw'));
    expect(wordIn(merge(mine, file), 'saw')).toMatchObject({ tag: 'VERB', lemma: 'see' });
  });

  it('joins the words that each side checked, and asks if they disagree', () => {
    const [mine, theirs] = pair(['cats ran far']);
    const ours = withWord(mine, 'cats', checked('NOUN'));
    const merged = merge(ours, send(withWord(theirs, 'ran', checked('VERB'))));
    expect(merged.sentences[0]).toMatchObject({
      approved: false,
      tokens: [checked('NOUN'), checked('VERB'), { form: 'far' }],
    });
    expect(plan(ours, send(withWord(theirs, 'cats', checked('VERB')))).toSettle).toHaveLength(1);
  });

  it('takes a check of a tag that was there already', () => {
    const [mine, theirs] = pair(['cats/NOUN ran']);
    expect(wordIn(merge(mine, send(withWord(theirs, 'cats', checked('NOUN')))), 'cats').checked).toBe('here');
  });

  it('does not take a value that a layer made editable for an edit', async () => {
    const [mine, theirs] = pair((await corpus(TREE)).sentences);
    const ours = patched(mine, layersPatch(mine, ['lemma']));
    const file = send(withWord(theirs, 'cats', { tag: 'PROPN' }));
    expect(plan(ours, file).toSettle).toEqual([]);
    expect(wordIn(merge(ours, file), 'cats')).toMatchObject({ tag: 'PROPN', lemma: 'cat' });
  });

  it('takes the values of a plain corpus file', async () => {
    const [mine] = pair(['cats/NOUN'], { layers });
    expect(wordIn(merge(mine, await corpus(TREE, { layers })), 'cats')).toMatchObject({
      lemma: 'cat',
      gloss: 'feline',
    });
  });

  it('sends none of our values for a second opinion, and measures agreement on each layer', async () => {
    const read = await corpus(TREE, { layers });
    const [mine, theirs] = pair(read.sentences, { layers }, { blind: true });
    expect(JSON.stringify(theirs.sentences)).not.toMatch(/NOUN|cat\b|feline/);
    const done = withWord(theirs, 'cats', { ...checked('NOUN'), lemma: 'cat', gloss: 'pet' });
    done.sentences[0].approved = true;
    expect(teamAgreement(mine, theirVersionOf(mine, send(done), [])).layers).toEqual([
      { layer: 'lemma', words: 1, same: 1 },
      { layer: 'gloss', words: 1, same: 0 },
    ]);
  });

  it('sends the layers of the sentences that come with the tagger', () => {
    const mine = owned('mine', withWord(projectWith({ training: ['cats/NOUN ran/VERB'] }), 'ran', { lemma: 'run' }));
    expect(send(mine, { textIds: [] }).parts.borrowed[0].layers).toStrictEqual({ lemma: [undefined, 'run'] });
  });
});

describe('merging sentences', () => {
  const withState = (project, state) => patched(project, { sentences: [{ ...project.sentences[0], ...state }] });
  const set = (tag) => ({ tag, origin: 'linguist' });

  it('deletes a sentence that they deleted only if theirs is taken', () => {
    const [mine, theirs] = pair(['a', 'b']);
    const file = send(patched(theirs, { removeSentences: ['training1'] }));
    expect([true, false].map((answer) => linesOf(merge(mine, file, [answer])))).toEqual([['a'], ['a', 'b']]);
  });

  it('does not approve unasked a sentence that we reopened', () => {
    const [mine, theirs] = pair(['a/DET']);
    const retagged = withWord(theirs, 'a', set('X'));
    const reopened = withState(withWord(mine, 'a', set('X')), { approved: false });
    expect(plan(reopened, send(retagged)).toSettle).toHaveLength(1);
  });

  it('brings back work that we sent and then lost by restoring an older backup', () => {
    const [old] = pair(['a b']);
    const theirs = open(send(withWord(old, 'a', set('DET'))));
    expect(linesOf(merge(owned('mine', old), send(theirs)))).toEqual(['a/DET b']);
    expect(linesOf(merge(old, send(theirs)))).toEqual(['a b']);
  });

  it('measures a copy of this project against no version that a colleague once sent', () => {
    const [, theirs] = pair(['a/DET']);
    const copy = readProjectFile(backupFile(withWord(theirs, 'a', set('X')), 'theirs', clock++).bytes);
    expect(plan(theirs, copy).toSettle).toHaveLength(1);
  });
});

describe('sharing', () => {
  it('keeps back how the tagger did for us', () => {
    const [mine] = pair(['a/DET']);
    mine.sentences[0].firstApproval = { at: 1, tokens: 1, changed: 0, order: 'text' };
    expect(send(mine).sentences[0]).not.toHaveProperty('firstApproval');
  });

  it('teaches a colleague’s tagger nothing from a held-out text, and sends only the chosen texts', () => {
    const mine = owned('mine', projectWith({ training: ['a/X'], 'held-out': ['b/X'], ignored: ['c'] }));
    const file = send(mine, { textIds: ['ignored'] });
    expect(file.parts.borrowed).toEqual([{ forms: ['a'], tags: ['X'] }]);
    expect(linesOf(file)).toEqual(['c']);
  });
});

describe('merging a backup of the same project', () => {
  const backup = (project) => readProjectFile(backupFile(project, 'mine', clock++).bytes);

  it('never takes what an older copy lacks for a deletion', () => {
    const [old] = pair(['a b', 'c']);
    const worked = withWords(withWord(old, 'a', { tag: 'DET', origin: 'linguist' }), 'a/DET');
    const merged = merge(old, backup(worked));
    const again = merge(merged, backup(withWords(withWord(old, 'c', { tag: 'X', origin: 'linguist' }), 'c/X')));
    expect([linesOf(again), words(again)]).toEqual([['a/DET b', 'c/X'], 'a/DET c/X']);
  });

  it('brings back the texts of a project that was emptied', () => {
    const [full] = pair(['a/DET b/NOUN']);
    expect(linesOf(merge({ ...full, texts: [], sentences: [] }, backup(full)))).toEqual(['a/DET b/NOUN']);
  });
});
