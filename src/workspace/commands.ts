import { clearLayers, clearTag, reopen, setLayer, setTag, withToken } from '../corpus/decisions';
import type { Layer, WordLayer } from '../corpus/layers';
import type { Token } from '../corpus/sentence';
import type { StoredSentence } from '../project/stored-sentence';
import { approvalNow } from './approval';
import type { Onward } from './navigation';
import { shownNow } from './shown';
import type { Command, Workspace } from './workspace';

/** How many sentences a search for a doubtful word passes before it gives up. */
const DOUBT_RANGE = 50;

function store(workspace: Workspace, label: string, sentence: StoredSentence, changed: StoredSentence): void {
  const approval = changed.approved ? approvalNow(workspace) : undefined;
  workspace.edits.replaceSentences(label, [sentence], [{ ...changed, approval }]);
}

/** The word's accepted or imported values that a new tag may call into question. What the linguist typed stays. */
function layersAtStake({ state }: Workspace, token: Token, tag: string): WordLayer[] {
  if (token.tag === tag || state.parts.blind) return [];
  return state.parts.layers.filter((layer) => token[layer] !== undefined && !token.editedLayers?.includes(layer));
}

/** Of those, the ones for which the tagger would now suggest something else. What the tag has no bearing on stays. */
async function layersToSuggestAgain(
  workspace: Workspace,
  sentence: StoredSentence,
  at: number,
  tag: string,
): Promise<WordLayer[]> {
  const token = sentence.tokens[at];
  const stored = layersAtStake(workspace, token, tag);
  const cleared = clearLayers(sentence, at, stored);
  try {
    const [before, after] = await workspace.learning.ask((tagger) =>
      tagger.suggest([cleared, setTag(cleared, at, tag)]),
    );
    return stored.filter((layer) => {
      const value = after.layers[layer]?.[at].value;
      return value !== undefined && value !== token[layer] && value !== before.layers[layer]?.[at].value;
    });
  } catch (error) {
    workspace.showTaggerError(error);
    return [];
  }
}

function storeTag(workspace: Workspace, sentence: StoredSentence, at: number, tag: string, again: WordLayer[]): void {
  const { form, tag: stored, checked } = sentence.tokens[at];
  if (stored === tag && checked === 'here') return;
  store(workspace, `tag “${form}” as ${tag}`, sentence, setTag(clearLayers(sentence, at, again), at, tag));
  if (sentence.approved && again.length > 0)
    workspace.services.showMessage(`Suggested anew for “${form}”: ${again.join(', ')}. Enter approves.`);
}

/** Sets or confirms one value of the word under the cursor, and moves on. */
export function chooseValue(layer: Layer, value: string, onward: Onward = 'next-word'): Command {
  return async (workspace, sentence, at) => {
    const token = sentence.tokens[at];
    if (layer === 'tag') {
      // Without a wait, the new tag and the move are drawn together.
      const mustAsk = layersAtStake(workspace, token, value).length > 0;
      storeTag(
        workspace,
        sentence,
        at,
        value,
        mustAsk ? await layersToSuggestAgain(workspace, sentence, at, value) : [],
      );
    } else if (token[layer] !== value || !token.editedLayers?.includes(layer)) {
      store(workspace, `set the ${layer} of “${token.form}”`, sentence, setLayer(sentence, at, layer, value));
    }
    workspace.navigation.moveOnAfterSetting(onward);
  };
}

/** Choice 1 is the value shown; the alternatives follow. */
export function pickChoice(choice: number, ifNone: () => void): Command {
  return async (workspace, sentence, at) => {
    await workspace.suggestions.whenAvailable(sentence);
    const layer = workspace.state.cursor?.layer ?? 'tag';
    const shown = shownNow(workspace.state, sentence)[at].values[layer];
    const picked = choice === 1 ? shown?.value : shown?.alternatives[choice - 2]?.value;
    if (picked === undefined) ifNone();
    else await chooseValue(layer, picked)(workspace, sentence, at);
  };
}

/** Clears the value under the cursor, so that the tagger chooses again. */
export const clearValue: Command = (workspace, sentence, at) => {
  const layer = workspace.state.cursor?.layer ?? 'tag';
  const token = sentence.tokens[at];
  const label = `clear the ${layer} of “${token.form}”`;
  if (layer === 'tag') {
    if (token.origin === 'linguist' || token.origin === 'draft')
      store(workspace, label, sentence, clearTag(sentence, at));
  } else if (token[layer] !== undefined) {
    store(workspace, label, sentence, clearLayers(sentence, at, [layer]));
  }
};

export const reopenSentence: Command = (workspace, sentence) => {
  if (sentence.approved) store(workspace, 'reopen a sentence', sentence, reopen(sentence));
};

export const flagToken: Command = ({ edits }, sentence, at) => {
  const { flagged, form } = sentence.tokens[at];
  const changed = withToken(sentence, at, { flagged: !flagged });
  edits.replaceSentences(`${flagged ? 'unflag' : 'flag'} “${form}”`, [sentence], [changed]);
};

export const flagSentence: Command = ({ edits }, sentence) => {
  const { flagged } = sentence;
  edits.replaceSentences(`${flagged ? 'unflag' : 'flag'} a sentence`, [sentence], [{ ...sentence, flagged: !flagged }]);
};

/** Goes to the next or the previous value that the tagger is unsure of, in any layer. */
export function moveToDoubt(step: 1 | -1): Command {
  return async (workspace, open, cursorAt) => {
    const { list, sentences, suggestions, navigation, services } = workspace;
    const { layers } = navigation;
    const cursorLayer = layers.indexOf(workspace.state.cursor?.layer ?? 'tag');
    const ahead = step === 1 ? list.ids.slice(list.cursorIndex) : list.ids.slice(0, list.cursorIndex + 1).reverse();
    for (const id of ahead.filter((other) => list.needsWork(other)).slice(0, DOUBT_RANGE)) {
      await sentences.load([id]);
      const sentence = sentences.get(id);
      if (!sentence) continue;
      await suggestions.whenAvailable(sentence);
      const isAhead = (at: number, index: number): boolean =>
        id !== open.id || (at - cursorAt || index - cursorLayer) * step > 0;
      const doubts = shownNow(workspace.state, sentence).flatMap(({ at, values }) =>
        layers.flatMap((layer, index) => (values[layer]?.isUnsure && isAhead(at, index) ? { at, layer } : [])),
      );
      const doubt = doubts.at(step === 1 ? 0 : -1);
      if (doubt) return navigation.moveTo(id, doubt.at, doubt.layer);
      // Passing on would leave a sentence that has been read unapproved behind the linguist's back.
      if (id === open.id && step === 1)
        return services.showMessage('No more doubtful words in this sentence. Enter approves it.');
    }
    services.showMessage('No doubtful word nearby.');
  };
}
