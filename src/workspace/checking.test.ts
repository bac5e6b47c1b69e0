import 'fake-indexeddb/auto';
import { describe, expect, it } from 'vitest';
import { StorageError } from '../storage/failure';
import { elapse, openTab, Tab, useFakeClock } from '../testing/workspace';
import { Checking } from './checking';
import { chooseValue } from './commands';
import { RESTART_MS } from './learning-loop';

useFakeClock();

async function start(lines = ['na baba', 'na sisi na', 'mama']) {
  const tab = await openTab(lines);
  const checking = new Checking(tab.workspace);
  const leave = checking.show();
  await elapse();
  const state = () => checking.store.getState();
  return { tab, checking, leave, state, asked: () => state().question?.word.form };
}

describe('an answer', () => {
  it('is stored for the ticked uses as one step, and Undo returns to its word', async () => {
    const { tab, checking, state, asked } = await start();
    const { word, uses } = state().question;
    void checking.answer('D', uses);
    await elapse();
    expect(await tab.stored()).toEqual(['na/D baba', 'na/D sisi na/D', 'mama']);
    expect([asked() === 'na', state().totals.unchecked]).toEqual([false, 3]);
    void tab.workspace.undoOrRedo('undo');
    await elapse();
    expect([state().question.word, state().totals.unchecked]).toEqual([word, 6]);
  });

  it('is taken once, although an earlier request is answered in between', async () => {
    const { tab, checking } = await start(['na']);
    void checking.showMoreUses();
    void checking.answer('D');
    const stop = tab.writes.store.subscribe(() => {
      stop();
      void checking.answer('V');
    });
    await elapse();
    expect([await tab.stored(), tab.messages]).toEqual([['na/D'], []]);
  });

  it('never replaces a tag that was set elsewhere after the word was shown', async () => {
    const { tab, checking, state } = await start(['na', 'na']);
    const other = await new Tab(tab.id).open();
    const { uses } = state().question;
    await other.workspace.navigation.moveTo(uses[0].id, 0);
    tab.worker.answers.close();
    await other.workspace.perform(chooseValue('tag', 'V'));
    await elapse();
    void checking.answer('D', uses);
    tab.worker.answers.open();
    await elapse();
    expect((await tab.stored()).toSorted()).toEqual(['na', 'na/V']);
    expect(tab.messages).toEqual([expect.stringContaining('nothing was stored')]);
  });
});

describe('when the worker has been started again', () => {
  it('the answers that could not be saved are not asked for again', async () => {
    const { tab, checking, state } = await start(['a', 'b', 'c']);
    tab.storage.failure = new StorageError('full');
    void checking.answer('D');
    await elapse();
    tab.worker.crash();
    await elapse(RESTART_MS);
    void checking.answer('D');
    await elapse();
    expect(state().totals.unchecked).toBe(1);
  });

  it('the errors left are still counted', async () => {
    const tab = await openTab(['a b']);
    const checking = new Checking(tab.workspace);
    checking.store.subscribe((state, old) => state.question && !old.question && tab.worker.crash());
    checking.show();
    for (const ms of [RESTART_MS, RESTART_MS, RESTART_MS]) await elapse(ms);
    expect(checking.store.getState().isCounted).toBe(true);
  });
});

it('a failure is not taken for the end of the words, and can be tried again', async () => {
  const { tab, checking, state, asked } = await start();
  tab.worker.tagger.failure = new Error('Out of memory');
  void checking.answer('D');
  await elapse();
  expect([asked(), state().failure]).toEqual([undefined, 'Out of memory']);
  tab.worker.tagger.failure = undefined;
  void checking.retry();
  await elapse();
  expect([state().failure, state().totals.unchecked]).toEqual([undefined, 5]);
});

describe('an audit', () => {
  const auditOf = async (tab) => (await tab.storage.readParts(['audit'])).audit;

  it('is drawn from the project as it is, even if the page is left meanwhile', async () => {
    const { tab, checking, leave } = await start();
    leave();
    void tab.workspace.perform(chooseValue('tag', 'V'));
    void checking.startAudit(10);
    await elapse();
    expect((await auditOf(tab)).draw).toMatchObject({ words: 6, unchecked: 5 });
  });

  it('counts the answer that was given just before it is finished', async () => {
    const { tab, checking, leave } = await start();
    void checking.startAudit(3);
    await elapse();
    leave();
    checking.show((await auditOf(tab)).draw);
    await elapse();
    void checking.answer('D');
    void checking.finishAudit();
    await elapse();
    expect((await auditOf(tab)).result?.statement).toContain('random sample of 1 ');
  });
});
