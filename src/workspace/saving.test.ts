import 'fake-indexeddb/auto';
import { describe, expect, it } from 'vitest';
import { InputError } from '../corpus/problem';
import { elapse, openTab, Tab, useFakeClock } from '../testing/workspace';
import { approveAndGoOn } from './approval';
import { chooseValue } from './commands';
import { openSentenceOf } from './state';
import { splitSentenceHere } from './text-commands';
import { RETRY_MS } from './write-queue';

useFakeClock();

const FULL = Object.assign(new Error('No room'), { name: 'QuotaExceededError' });
const tagsShown = ({ workspace }) => openSentenceOf(workspace.state)!.tokens.map(({ tag }) => tag);

async function type(tab, ...tags) {
  for (const tag of tags) void tab.workspace.perform(chooseValue('tag', tag));
  await elapse();
}

describe('saving', () => {
  it('shows edits before a slow disk has them, and stores them in order', async () => {
    const tab = await openTab(['a b c']);
    tab.storage.writing.close();
    await type(tab, 'D', 'N', 'V');
    expect(tagsShown(tab)).toEqual(['D', 'N', 'V']);
    expect(await tab.stored()).toEqual(['a b c']);
    tab.storage.writing.open();
    await elapse();
    expect(await tab.stored()).toEqual(['a/D b/N c/V']);
    expect(tab.writes.store.getState()).toMatchObject({ queue: [], conflicts: [] });
  });

  it('keeps unsaved edits on screen when another tab writes something else', async () => {
    const tab = await openTab(['a b', 'c']);
    const other = await new Tab(tab.id).open();
    tab.storage.writing.close();
    await tab.workspace.navigation.moveWithinSentence(1);
    await tab.workspace.perform(splitSentenceHere);
    tab.workspace.edits.changePart('rename', 'name', () => 'Mine');
    other.workspace.edits.changePart('hide', 'blind', () => true);
    await elapse();
    expect(tab.workspace.state.parts).toMatchObject({ name: 'Mine', blind: true });
    expect(tab.workspace.list.ids).toHaveLength(3);
  });

  it('tries again by itself after a full disk, for as long as it takes', async () => {
    const tab = await openTab(['a']);
    tab.storage.failure = FULL;
    await type(tab, 'V');
    await elapse(RETRY_MS);
    expect(tab.writes.store.getState().failure).toMatch('disk is full');
    expect(await tab.writes.unsavedPatches(tab.id)).toMatchObject([{ sentences: [{ tokens: [{ tag: 'V' }] }] }]);
    tab.storage.failure = undefined;
    await elapse(RETRY_MS);
    expect(await tab.stored()).toEqual(['a/V']);
    expect(tab.writes.store.getState().failure).toBeUndefined();
  });

  it('keeps edits that could not be stored through closing and reopening', async () => {
    const tab = await openTab(['a b']);
    tab.storage.failure = FULL;
    await type(tab, 'V');
    tab.workspace.close();
    await tab.open();
    expect(tagsShown(tab)).toEqual(['V', undefined]);
    tab.storage.failure = undefined;
    await tab.workspace.navigation.moveWithinSentence(1);
    await type(tab, 'D');
    expect(await tab.stored()).toEqual(['a/V b/D']);
  });

  it('holds both versions when another tab got there first', async () => {
    const tab = await openTab(['a b']);
    const other = await new Tab(tab.id).open();
    tab.storage.writing.close();
    await type(tab, 'V', 'V');
    const everShown = new Set();
    tab.workspace.store.subscribe(() => everShown.add(tagsShown(tab).join(' ')));
    await type(other, 'D');
    expect([...everShown]).toEqual(['V V']);
    tab.storage.writing.open();
    await elapse();
    const { conflicts } = tab.writes.store.getState();
    expect(conflicts).toHaveLength(1);
    expect(tagsShown(tab)).toEqual(['D', undefined]);
    await tab.workspace.edits.keepOwnVersion(conflicts[0]);
    expect(await tab.stored()).toEqual(['a/V b/V']);
  });

  it('says why an edit was refused, and takes it from the screen and the tagger', async () => {
    const tab = await openTab(['a']);
    tab.storage.failure = new InputError('Too large.');
    await tab.workspace.perform(approveAndGoOn(tab.press()));
    await elapse();
    expect(tab.errors).toEqual(['Too large.']);
    expect(openSentenceOf(tab.workspace.state)!.approved).toBe(false);
    expect(tab.worker.tagger.known.size).toBe(0);
  });

  it('undoes only after the edits before it are stored', async () => {
    const tab = await openTab(['a b']);
    await type(tab, 'D');
    tab.storage.writing.close();
    await type(tab, 'V');
    void tab.workspace.undoOrRedo('undo');
    await elapse();
    tab.storage.writing.open();
    await elapse();
    expect(await tab.stored()).toEqual(['a/D b']);
    expect(tagsShown(tab)).toEqual(['D', undefined]);
  });
});

describe('reopening', () => {
  async function approveTwo() {
    const tab = await openTab(['a', 'b', 'c', 'd']);
    const early = new Map(tab.preferences);
    for (let count = 0; count < 2; count++) {
      await elapse(1000);
      await tab.workspace.perform(approveAndGoOn(tab.press()));
    }
    await elapse(1000);
    return { tab, early };
  }
  const openWord = ({ workspace }) => openSentenceOf(workspace.state)!.tokens[0].form;

  it('goes to where the work stopped, although a killed browser lost its latest preferences', async () => {
    const { tab, early } = await approveTwo();
    const next = new Tab(tab.id);
    early.forEach((value, name) => next.preferences.set(name, value));
    expect(openWord(await next.open())).toBe('c');
  });

  it('does not pass a sentence whose approval a killed browser never stored', async () => {
    const { tab } = await approveTwo();
    tab.storage.writing.close();
    const approving = tab.workspace.perform(approveAndGoOn(tab.press()));
    await elapse(1000);
    await approving;
    expect(openWord(tab)).toBe('d');
    const next = new Tab(tab.id);
    tab.preferences.forEach((value, name) => next.preferences.set(name, value));
    expect(openWord(await next.open())).toBe('c');
  });

  it('goes to a sentence that was visited after the last edit', async () => {
    const { tab } = await approveTwo();
    await tab.workspace.navigation.moveBySentence(1);
    tab.workspace.close();
    expect(openWord(await tab.open())).toBe('d');
  });
});
