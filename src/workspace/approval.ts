import { approve, isComplete } from '../corpus/decisions';
import type { LayerValues } from '../corpus/layers';
import type { FirstApproval, StoredSentence } from '../project/stored-sentence';
import { isDecided, shownWords, type ShownWord } from './shown';
import type { SuggestionEntry } from './state';
import type { Command, Workspace } from './workspace';

/** How long an approval waits for the next sentence's fresh suggestions before it moves on with the old ones. */
export const FRESH_WAIT_MS = 40;

export interface Press {
  /** When the key or button went down, on the clock of `performance.now`. */
  time: number;
  /** It followed another Enter too closely for anything to have been read in between. */
  isDoubled?: boolean;
}

export function approvalNow({ services }: Workspace): StoredSentence['approval'] {
  return { by: services.recall('annotator') ?? '', at: Date.now() };
}

/** How the tagger did on a sentence that it had never seen. A blind one, or one begun in an earlier visit, is no such test. */
function firstApprovalOf({ state }: Workspace, tags: string[], entry?: SuggestionEntry): FirstApproval | undefined {
  if (entry?.unaided.length !== tags.length) return undefined;
  const changed = tags.filter((tag, at) => tag !== entry.unaided[at]).length;
  return { at: Date.now(), tokens: tags.length, changed, order: state.order };
}

/** A blank is approved as empty, unless it is blank because the tagger does not know the layer yet. */
function layerValuesOf({ state }: Workspace, words: ShownWord[], entry?: SuggestionEntry): LayerValues {
  const { layers, blind } = state.parts;
  const blankOf = (layer: keyof LayerValues): string | undefined => (blind || entry?.layers[layer] ? '' : undefined);
  return Object.fromEntries(
    layers.map((layer) => [layer, words.map(({ values }) => values[layer]?.value ?? blankOf(layer))]),
  );
}

/** Whoever types through to the end of a sentence may well press Enter twice on purpose. */
function hasJustFinished({ state }: Workspace, words: ShownWord[]): boolean {
  const { justSet } = state.cursor ?? {};
  const needsReading = ({ token, values }: ShownWord): boolean =>
    /\p{L}/u.test(token.form) && Object.values(values).some(({ isUnsure }) => isUnsure);
  return justSet !== undefined && !words.slice(justSet + 1).some(needsReading);
}

async function openNext(
  { store, state, suggestions, navigation }: Workspace,
  id: string,
  leaving: StoredSentence,
): Promise<void> {
  store.setState({ leaving });
  await suggestions.waitUntilFresh(id, FRESH_WAIT_MS);
  store.setState({ leaving: undefined });
  await navigation.moveTo(id, 0, state.incomplete.has(id) ? state.cursor?.layer : 'tag');
}

/** Stores exactly the values that were on screen at the press, and opens the next sentence to do. */
export function approveAndGoOn({ time, isDoubled }: Press): Command {
  return (workspace, sentence) => {
    const { state, services, navigation, screen } = workspace;
    if (isComplete(sentence, state.parts.layers)) return navigation.moveBySentence(1);
    const drawing = screen.drawingAt(time, sentence.id);
    const entry = drawing?.entry?.tokens.length === sentence.tokens.length ? drawing.entry : undefined;
    const words = shownWords(sentence, entry, state.parts);
    const values = words.flatMap((word) => Object.values(word.values));
    const wasDrawn = (entry || (drawing && state.parts.blind)) && !values.some(({ isOutdated }) => isOutdated);
    if (!wasDrawn && !values.every(isDecided))
      return services.showMessage('Not approved: the suggestions were not on screen yet.');
    if (isDoubled && !hasJustFinished(workspace, words))
      return services.showMessage('Not approved: Enter was pressed twice. Press it again to approve.');
    const untagged = words.find((word) => word.values.tag.value === undefined);
    if (untagged) {
      services.showMessage(`“${untagged.token.form}” needs one of the project’s tags first. Type one.`);
      return navigation.moveTo(sentence.id, untagged.at, 'tag');
    }
    const tags = words.map((word) => word.values.tag.value as string);
    const approved = {
      ...approve(sentence, tags, layerValuesOf(workspace, words, entry)),
      approval: approvalNow(workspace),
      firstApproval:
        sentence.firstApproval ?? (sentence.approved ? undefined : firstApprovalOf(workspace, tags, entry)),
    };
    const next = workspace.list.nextToDo();
    workspace.edits.replaceSentences('approve a sentence', [sentence], [approved]);
    if (next) return openNext(workspace, next, sentence);
    services.showMessage('That was the last sentence to do here. Add more text on the Texts page.');
  };
}
