import 'fake-indexeddb/auto';
import { describe, expect, it } from 'vitest';
import { readProject } from '../storage/read';
import { elapse, newTab, openTab, useFakeClock } from '../testing/workspace';
import { approveAndGoOn, FRESH_WAIT_MS } from './approval';
import { chooseValue } from './commands';
import { RESTART_MS } from './learning-loop';
import { LONG_PAUSE_MS, MOST_CHANGES, MOST_CHANGES_KEPT_UP, PAUSE_MS, relearnDelay } from './relearn-delay';
import { shownTags } from './shown';
import { REST_MS } from './suggestions';

useFakeClock();

const shown = ({ workspace }) =>
  workspace.list.ids.map((id) => shownTags(workspace.state, workspace.sentences.get(id)).join(' '));
const cursorIndex = ({ workspace }) => workspace.list.cursorIndex;

async function approve(tab) {
  void tab.workspace.perform(approveAndGoOn(tab.press()));
  await elapse();
}

describe('suggestions', () => {
  it('open the next sentence with what an approval taught, without waiting for the disk', async () => {
    const tab = await openTab(['run', 'we run']);
    tab.storage.writing.close();
    await tab.workspace.perform(chooseValue('tag', 'V'));
    await approve(tab);
    expect([cursorIndex(tab), shown(tab)]).toEqual([1, ['V', 'N V']]);
  });

  it('are ready for the next sentence to do, although it is off screen', async () => {
    const tab = await openTab(['a', 'b/N', 'c']);
    tab.workspace.showSentences([]);
    tab.workspace.showSentences(tab.workspace.list.ids.slice(0, 1));
    await elapse();
    expect(shown(tab)).toEqual(['N', 'N', 'N']);
  });

  it('do not hold the cursor back when the tagger is slow, and are put right afterwards', async () => {
    const tab = await openTab(['run', 'run']);
    tab.worker.answers.close();
    await tab.workspace.perform(chooseValue('tag', 'V'));
    await approve(tab);
    expect([cursorIndex(tab), tab.workspace.state.leaving.approved]).toEqual([0, false]);
    await elapse(FRESH_WAIT_MS);
    expect([cursorIndex(tab), shown(tab), tab.workspace.state.leaving]).toEqual([1, ['V', 'N'], undefined]);
    tab.worker.answers.open();
    await elapse();
    expect(shown(tab)).toEqual(['V', 'V']);
  });

  it('follow an edit at once under the cursor, and elsewhere when the edits pause', async () => {
    const tab = await openTab(['run run', 'run']);
    await tab.workspace.perform(chooseValue('tag', 'V'));
    await elapse(REST_MS - 1);
    expect(shown(tab)).toEqual(['V V', 'N']);
    await elapse(1);
    expect(shown(tab)).toEqual(['V V', 'V']);
  });

  it('are asked for again when the tagger learned while its answer was on the way', async () => {
    const tab = await openTab(['a', 'b']);
    tab.workspace.showSentences([]);
    tab.worker.answers.close();
    tab.workspace.showSentences(tab.workspace.list.ids);
    await elapse();
    tab.workspace.learning.teach({ ids: [], forget: [], learn: [{ forms: ['a'], tags: ['V'] }] });
    tab.worker.answers.open();
    await elapse();
    expect(shown(tab)).toEqual(['V', 'N']);
  });

  it('change after a relearn everywhere but under the cursor, until it leaves', async () => {
    const tab = await openTab(['a', 'b']);
    tab.worker.tagger.guess = 'D';
    tab.workspace.learning.relearnNow();
    await elapse();
    expect(shown(tab)).toEqual(['N', 'D']);
    await tab.workspace.navigation.moveBySentence(1);
    await elapse();
    expect(shown(tab)).toEqual(['D', 'D']);
  });

  it('follow the relearn that an undo starts, also under the cursor', async () => {
    const tab = await openTab(['a', 'b']);
    await approve(tab);
    tab.relearning.close();
    await tab.workspace.undoOrRedo('undo');
    await elapse();
    expect([cursorIndex(tab), tab.worker.tagger.known.size]).toEqual([0, 0]);
    tab.worker.tagger.guess = 'D';
    tab.relearning.open();
    await elapse();
    expect(shown(tab)).toEqual(['D', 'D']);
  });

  it('stay under the cursor after an undo, once the linguist has gone on', async () => {
    const tab = await openTab(['a b', 'c']);
    await approve(tab);
    tab.relearning.close();
    await tab.workspace.undoOrRedo('undo');
    await tab.workspace.navigation.moveByToken(1);
    await elapse();
    tab.worker.tagger.guess = 'D';
    tab.relearning.open();
    await elapse();
    expect(shown(tab)).toEqual(['N N', 'D']);
  });

  it('show a failure once, and leave the keys working', async () => {
    const tab = await openTab(['a']);
    tab.worker.tagger.failure = new Error('Out of memory.');
    tab.workspace.showSentences([]);
    tab.workspace.showSentences(tab.workspace.list.ids);
    await elapse(1000);
    expect(tab.errors).toEqual(['The tagger could not make suggestions. Out of memory.']);
    await tab.workspace.perform(chooseValue('tag', 'V'));
    await elapse();
    expect(await tab.stored()).toEqual(['a/V']);
  });

  it('come from a restarted worker after a crash', async () => {
    const tab = await openTab(['a']);
    tab.workspace.showSentences([]);
    tab.worker.answers.close();
    tab.workspace.showSentences(tab.workspace.list.ids);
    await elapse();
    tab.worker.crash();
    tab.worker.answers.open();
    await elapse(RESTART_MS);
    expect([shown(tab), tab.errors, tab.worker.tagger.loads]).toEqual([['N'], [], 2]);
  });
});

describe('the learning loop', () => {
  it('relearns once the linguist pauses, and tells the tagger when each change was stored', async () => {
    const tab = await openTab(['a', 'b']);
    await approve(tab);
    await elapse(PAUSE_MS - 100);
    await approve(tab);
    await elapse(PAUSE_MS - 100);
    expect(tab.relearns).toBe(0);
    await elapse(100);
    expect([tab.relearns, tab.workspace.state.learning.upToDate]).toEqual([1, true]);
    expect(tab.worker.tagger.settled.at(-1)).toBe((await readProject(tab.id)).clock);
  });

  it('relearns for someone who never pauses', async () => {
    const tab = await openTab(Array(MOST_CHANGES).fill('a'));
    for (let count = 0; count < MOST_CHANGES; count++) await approve(tab);
    expect(tab.relearns).toBe(1);
  });

  describe('when online learning keeps up', () => {
    async function afterSmallChange() {
      const tab = await openTab(['a', 'b', Array(500).fill('c/N').join(' ')]);
      await approve(tab);
      await elapse(2 * PAUSE_MS);
      expect(tab.relearns).toBe(0);
      return tab;
    }

    it('waits for a long pause', async () => {
      const tab = await afterSmallChange();
      await elapse(LONG_PAUSE_MS);
      expect(tab.relearns).toBe(1);
    });

    it('relearns once the sentences are left', async () => {
      const tab = await afterSmallChange();
      tab.workspace.showSentences([]);
      await elapse(PAUSE_MS);
      expect(tab.relearns).toBe(1);
    });

    it('relearns a change that the tagger was not taught', async () => {
      const tab = await afterSmallChange();
      tab.workspace.edits.changePart('add a tag', 'tagset', ({ tags }) => ({ tags: [...tags, { name: 'A' }] }));
      await elapse(1);
      await elapse(PAUSE_MS);
      expect(tab.relearns).toBe(1);
    });

    it('relearns such a change although one that it was taught follows, and then waits again', async () => {
      const tab = await openTab(['a', 'b', 'c', Array(500).fill('d/N').join(' ')]);
      tab.workspace.edits.changePart('add a tag', 'tagset', ({ tags }) => ({ tags: [...tags, { name: 'A' }] }));
      await elapse(1);
      for (const round of [1, 2]) {
        await approve(tab);
        await elapse(1);
        await elapse(PAUSE_MS);
        expect([round, tab.relearns]).toEqual([round, 1]);
      }
    });

    it('does not put off more than a reload can catch up with', () => {
      const backlog = { tokens: 1, approvedTokens: 1e6, isCovered: true };
      expect([1, 0].map((less) => relearnDelay({ ...backlog, changes: MOST_CHANGES_KEPT_UP - less }))).toEqual([
        LONG_PAUSE_MS,
        0,
      ]);
    });
  });

  it('does not learn from a held-out text', async () => {
    const tab = await openTab(['a']);
    tab.workspace.edits.changeTexts('hold out', (texts) => texts.map((text) => ({ ...text, role: 'held-out' })));
    await approve(tab);
    expect([await tab.stored(), tab.worker.tagger.known.size]).toEqual([['a/N'], 0]);
  });

  it('gives no answers from a model that lacks an import, unless the relearn is stopped', async () => {
    const tab = await newTab(['a', 'b/N']);
    tab.worker.tagger.modelClock = -1;
    tab.relearning.close();
    await tab.open();
    expect(tab.worker.tagger.asked).toEqual([]);
    tab.workspace.learning.cancel();
    tab.relearning.open();
    await elapse(PAUSE_MS);
    expect([tab.worker.tagger.asked, tab.relearns]).toEqual([['a'], 1]);
  });

  it('gives up a relearn that a change of the setup has overtaken', async () => {
    const tab = await openTab(['a']);
    tab.relearning.close();
    tab.workspace.learning.relearnNow();
    await elapse();
    tab.workspace.edits.changePart('add a layer', 'layers', () => ['lemma']);
    await elapse();
    tab.relearning.open();
    await elapse(1);
    // One load on opening, and one for the second relearn.
    expect([tab.relearns, tab.worker.tagger.loads]).toEqual([2, 2]);
  });

  it('does not relearn for ever when the new model cannot be read back', async () => {
    const tab = await openTab(['a']);
    tab.worker.tagger.load = () => ({ clock: -1, standIn: false });
    tab.workspace.learning.relearnNow();
    await elapse(PAUSE_MS);
    expect([tab.relearns, tab.workspace.state.learning.failure]).toEqual([1, 'The new model could not be read back.']);
  });

  it('says that the model would not load, and loads it when asked again', async () => {
    const tab = await newTab(['a']);
    tab.worker.tagger.failure = new Error('No memory.');
    await tab.open();
    expect(tab.workspace.state.learning.failure).toBe('No memory.');
    tab.worker.tagger.failure = undefined;
    tab.workspace.learning.relearnNow();
    await elapse();
    expect([tab.workspace.state.learning.failure, shown(tab)]).toEqual([undefined, ['N']]);
  });

  it('leaves nothing running and shows no error when it is closed in mid-work', async () => {
    const tab = await openTab(['a', 'b']);
    tab.worker.answers.close();
    await approve(tab);
    tab.worker.crash();
    tab.workspace.close();
    await elapse(2 * PAUSE_MS);
    expect([tab.worker.isRunning, tab.relearns, tab.errors]).toEqual([false, 0, []]);
    expect(await tab.stored()).toEqual(['a/N', 'b']);
  });
});
