import type { KeyboardEvent } from 'react';
import type { Layer } from '../../../corpus/layers';
import { chooseValue, pickChoice } from '../../../workspace/commands';
import type { Onward } from '../../../workspace/navigation';
import { gridActionFor } from '../../actions/keys';
import { workspace } from '../../project/store';
import { DOUBLED_MS } from '../../ui/keyboard';
import { inTurn, perform } from '../commands';
import { openDialog, setDraft, useAnnotate } from '../store';
import { choiceOf, substituteLetter, tagWithKey } from './keys';
import { LAYER_INPUTS } from './layer-inputs';
import type { Option, OptionContext } from './options';

// Safari ends a composition before the keydown that ends it, and marks that key with this code alone.
const COMPOSING_KEY_CODE = 229;

/** The cursor's box, as it is drawn. */
export interface Box extends OptionContext {
  layer: Layer;
  options: Option[];
}

export function chooseOption(layer: Layer, option: Option | undefined, onward?: Onward): void {
  setDraft(undefined);
  if (option?.isNewTag) inTurn(() => openDialog({ kind: 'new-tag', tag: option.value }));
  else if (option) perform(chooseValue(layer, option.value, onward));
}

export function openList({ layer, shown }: Box): void {
  const { prefill } = LAYER_INPUTS[layer];
  setDraft(prefill?.(shown) ?? '', prefill !== undefined);
}

function moveByLayer(step: 1 | -1): boolean {
  if (!workspace().navigation.layerBeside(step)) return false;
  perform(({ navigation }, { id }, at) => navigation.moveTo(id, at, navigation.layerBeside(step)));
  return true;
}

function handleListKey({ key, shiftKey }: KeyboardEvent, { layer, options }: Box): boolean {
  const { draft, highlighted, isPrefilled } = useAnnotate.getState();
  const step = key === 'ArrowDown' ? 1 : -1;
  if (key === 'Tab' && draft === '' && highlighted === 0 && !isPrefilled) setDraft(undefined);
  else if (key === 'Tab') chooseOption(layer, options[highlighted], shiftKey ? 'next-word' : 'next-layer');
  else if (key === 'Enter') chooseOption(layer, options[highlighted]);
  else if (key === 'Escape') setDraft(undefined);
  else if (key !== 'ArrowDown' && key !== 'ArrowUp') return false;
  else useAnnotate.setState({ highlighted: (highlighted + step + options.length) % Math.max(1, options.length) });
  return true;
}

function handleClosedKey(event: KeyboardEvent, box: Box): boolean {
  const action = gridActionFor(event);
  const choice = choiceOf(event, box.layer, box.tagset);
  const isDoubled = event.timeStamp - useAnnotate.getState().enterTime < DOUBLED_MS;
  if (action) perform(action.command({ time: event.timeStamp, isDoubled }));
  else if (choice) perform(pickChoice(choice, () => event.altKey || setDraft(String(choice))));
  else if (event.key === 'Tab') return moveByLayer(event.shiftKey ? -1 : 1);
  else if (event.key === ' ') openList(box);
  else return false;
  return true;
}

/** Where the values come from a list, letters of another script can stand for Latin ones. */
function valuesListed({ layer, tagset, inventory }: Box): string[] {
  if (layer === 'features') return inventory.map(({ feature }) => feature);
  return layer === 'tag' ? tagset.tags.map(({ name, description = '' }) => `${name} ${description}`) : [];
}

/** What a key does in the cursor's box. Returns whether it was used; one that is not, types. */
export function handleKey(event: KeyboardEvent, box: Box): boolean {
  const { draft, isPrefilled } = useAnnotate.getState();
  // Before the check for composing: on a Mac, Alt with N, E, I or U is a dead key, which starts a composition.
  const keyedTag = box.layer === 'tag' && draft === undefined ? tagWithKey(event, box.tagset) : undefined;
  if (keyedTag !== undefined) {
    if (event.key === 'Dead') useAnnotate.setState({ deadKeyTime: performance.now() });
    perform(chooseValue('tag', keyedTag));
    return true;
  }
  if (event.nativeEvent.isComposing || event.keyCode === COMPOSING_KEY_CODE) return false;
  // A held Enter would approve sentences that nobody has read.
  if (event.key === 'Enter' && event.repeat) return true;
  const isUsed = draft === undefined ? handleClosedKey(event, box) : handleListKey(event, box);
  useAnnotate.setState({ enterTime: event.key === 'Enter' ? event.timeStamp : -Infinity });
  const letter = isUsed || isPrefilled ? undefined : substituteLetter(event, valuesListed(box));
  if (letter) setDraft((draft ?? '') + letter);
  return isUsed || letter !== undefined;
}
