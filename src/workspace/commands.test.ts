import 'fake-indexeddb/auto';
import { describe, expect, it } from 'vitest';
import { elapse, newTab, openTab, useFakeClock } from '../testing/workspace';
import { approveAndGoOn } from './approval';
import { chooseValue, clearValue, moveToDoubt, pickChoice, reopenSentence } from './commands';
import { shownNow } from './shown';
import { openSentenceOf } from './state';

useFakeClock();

const open = ({ workspace }) => openSentenceOf(workspace.state)!;
const words = (tab) => shownNow(tab.workspace.state, open(tab));
const first = ({ workspace }) => workspace.sentences.get(workspace.list.ids[0]);

async function perform(tab, ...commands) {
  for (const command of commands) void tab.workspace.perform(command);
  await elapse(1);
}

describe('a command', () => {
  it('sets a tag and moves on within its key’s event, unless a task is ahead of it', async () => {
    const tab = await openTab(['a b c']);
    const shown = () => [
      open(tab)
        .tokens.map(({ tag }) => tag ?? '-')
        .join(''),
      tab.workspace.state.cursor.at,
    ];
    void tab.workspace.perform(chooseValue('tag', 'V'));
    void tab.workspace.perform(chooseValue('tag', 'D'));
    expect(shown()).toEqual(['V--', 1]);
    await elapse();
    expect(shown()).toEqual(['VD-', 2]);
  });
});

describe('approving', () => {
  it('stores what was on screen at the key, and not what came a moment later', async () => {
    const tab = await openTab(['a b']);
    const press = tab.press();
    await elapse(5);
    tab.worker.tagger.guess = 'D';
    tab.workspace.learning.setOwnRules([]);
    await elapse();
    tab.press();
    await perform(tab, approveAndGoOn(press));
    expect(await tab.stored()).toEqual(['a/N b/N']);
  });

  it('does nothing for a key that went down before the sentence was drawn', async () => {
    const tab = await openTab(['a', 'b']);
    const press = tab.press();
    await perform(tab, approveAndGoOn(press));
    tab.press();
    await perform(tab, approveAndGoOn(press));
    expect(await tab.stored()).toEqual(['a/N', 'b']);
    expect(tab.messages).toEqual(['Not approved: the suggestions were not on screen yet.']);
  });

  it('takes a doubled Enter only from someone who has typed through to the end', async () => {
    const tab = await openTab(['a b .']);
    const doubled = () => approveAndGoOn({ ...tab.press(), isDoubled: true });
    await perform(tab, doubled(), chooseValue('tag', 'V'), doubled());
    expect(open(tab).approved).toBe(false);
    await perform(tab, chooseValue('tag', 'D'), doubled());
    expect(await tab.stored()).toEqual(['a/V b/D ./N']);
  });

  it('counts the suggestions that were changed, at the first approval only', async () => {
    const tab = await openTab(['a b c']);
    await perform(tab, chooseValue('tag', 'V'), chooseValue('tag', 'N'));
    await perform(tab, approveAndGoOn(tab.press()), reopenSentence, chooseValue('tag', 'D'));
    await perform(tab, approveAndGoOn(tab.press()));
    expect(open(tab)).toMatchObject({ approved: true, firstApproval: { tokens: 3, changed: 1 } });
  });

  it('never stores a tag that the project lacks', async () => {
    const tab = await newTab(['a']);
    tab.worker.tagger.guess = 'X';
    await perform(await tab.open(), approveAndGoOn(tab.press()));
    expect(await tab.stored()).toEqual(['a']);
  });
});

describe('what is shown', () => {
  it('marks three doubtful words at most', async () => {
    const tab = await openTab(['a b/N c d e f']);
    expect(words(tab).map(({ values }) => Number(values.tag.isMarked ?? 0))).toEqual([1, 0, 1, 1, 0, 0]);
  });

  it('has no figures, choices or marks while nothing is learned', async () => {
    const tab = await newTab(['a'], { tagset: { tags: [{ name: 'N' }, { name: 'V' }], noun: 'N' } });
    tab.worker.tagger.learnedTokens = 0;
    expect(words(await tab.open())[0].values.tag).toEqual({
      value: 'N',
      source: 'guess',
      alternatives: [],
      isUnsure: true,
    });
  });

  it('calls a tag yours only if it was set or confirmed here, until the sentence is reopened', async () => {
    const tab = await openTab(['a b c/D']);
    const sources = () => words(tab).map(({ values }) => values.tag.source);
    await perform(
      tab,
      pickChoice(1, () => undefined),
    );
    await perform(tab, approveAndGoOn(tab.press()));
    expect(sources()).toEqual(['yours', 'decided', 'decided']);
    await perform(tab, reopenSentence);
    expect(open(tab).tokens.map(({ tag, checked }) => [tag, checked])).toEqual([
      ['N', undefined],
      ['N', undefined],
      ['D', undefined],
    ]);
  });
});

describe('layers', () => {
  const layers = ['lemma', 'gloss'] as ('lemma' | 'gloss')[];

  it('are suggested anew for a changed tag, and not approved before that is on screen', async () => {
    const tab = await openTab(['runs'], { layers });
    tab.worker.answers.close();
    await perform(tab, chooseValue('tag', 'V'));
    await perform(tab, approveAndGoOn(tab.press()));
    expect(open(tab).approved).toBe(false);
    tab.worker.answers.open();
    await elapse();
    await perform(tab, approveAndGoOn(tab.press()));
    expect(first(tab).tokens[0]).toMatchObject({ tag: 'V', lemma: 'r', gloss: '' });
  });

  it('keep what was typed, and what a new tag has no bearing on', async () => {
    const tab = await openTab(['runs walks'], { layers });
    await perform(tab, chooseValue('lemma', 'run'));
    await perform(tab, approveAndGoOn(tab.press()));
    await perform(
      tab,
      ({ navigation }) => navigation.moveWithinSentence(0),
      chooseValue('tag', 'V'),
      chooseValue('tag', 'V'),
    );
    expect(open(tab).tokens.map(({ lemma, gloss }) => [lemma, gloss])).toEqual([
      ['run', ''],
      [undefined, ''],
    ]);
    expect([open(tab).approved, tab.workspace.list.needsWork(open(tab).id)]).toEqual([true, true]);
  });

  it('are completed in sentences that were approved without them', async () => {
    const tab = await openTab(['a/N', './D', 'b/N', 'c'], { layers });
    tab.workspace.list.choose({ filter: 'incomplete' });
    await tab.workspace.navigation.keepCursorListed();
    await elapse();
    expect(tab.workspace.list.ids).toHaveLength(2);
    await perform(tab, approveAndGoOn(tab.press()));
    expect(first(tab).tokens[0].lemma).toBe('a');
    expect([...tab.workspace.state.incomplete]).toEqual([open(tab).id]);
  });

  it('stay undecided while the tagger does not have the layer', async () => {
    const tab = await openTab(['a'], { layers: ['features'] });
    await perform(tab, approveAndGoOn(tab.press()));
    expect(first(tab)).toMatchObject({ approved: true });
    expect(first(tab).tokens[0]).not.toHaveProperty('features');
  });

  it('are reached as doubts, cleared and undone like tags', async () => {
    const tab = await openTab(['a b'], { layers });
    await perform(tab, moveToDoubt(1));
    expect(tab.workspace.state.cursor).toMatchObject({ at: 0, layer: 'gloss' });
    await perform(tab, chooseValue('gloss', 'one', 'next-layer'));
    expect(tab.workspace.state.cursor).toMatchObject({ at: 1, layer: 'tag', justSet: 0 });
    await perform(tab, moveToDoubt(-1), ({ navigation }, { id }) => navigation.moveTo(id, 0, 'gloss'), clearValue);
    expect(open(tab).tokens[0]).toEqual({ form: 'a', after: ' ' });
    await perform(tab, ({ navigation }, { id }) => navigation.moveTo(id, 1, 'tag'));
    await tab.workspace.undoOrRedo('undo');
    expect([open(tab).tokens[0].gloss, tab.workspace.state.cursor]).toMatchObject(['one', { at: 0, layer: 'gloss' }]);
  });
});
